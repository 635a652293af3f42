'use strict';

// Draws each chart with uPlot, from the figures that Chart.json gives.
(() => {
  const HEIGHT = 220;
  const WIDEST_BAR = 48;
  const colour = name => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();
  const compact = new Intl.NumberFormat('en', {notation: 'compact', maximumSignificantDigits: 4});
  const day = new Intl.DateTimeFormat('en-GB', {day: 'numeric', month: 'short'});
  const month = new Intl.DateTimeFormat('en-US', {month: 'short', year: 'numeric'});
  const hour = new Intl.DateTimeFormat('en-GB', {hour: '2-digit', minute: '2-digit'});

  /** The bars of a group share up to seven tenths of its width. */
  function barsOf(index, count) {
    const width = plot => Math.min(0.7 / count, WIDEST_BAR * devicePixelRatio * plot.data[0].length / plot.bbox.width);
    return uPlot.paths.bars({
      radius: 0.08,
      disp: {
        x0: {unit: 1, values: plot => plot.data[0].map(x => x + (index - count / 2) * width(plot))},
        size: {unit: 1, values: plot => plot.data[0].map(() => width(plot) * 0.92)},
      },
    });
  }

  function seriesOf(chart, label, index) {
    const stroke = colour(`series-${index % 4}`);
    const style = chart.kind === 'bars'
      ? {fill: stroke, width: 0, paths: barsOf(index, chart.series.length)}
      : {fill: index === 0 ? `${stroke}22` : undefined, width: 2, ...chart.kind === 'steps' && {paths: uPlot.paths.stepped({align: 1})}};
    const value = (plot, number, series, point) => point == null ? '' : chart.points[point].values[index][1];
    return {label, stroke, points: {show: chart.kind !== 'bars' && chart.points.length === 1}, value, ...style};
  }

  function bottomAxis(chart) {
    if (chart.axis === 'percent') return {values: (plot, ticks) => ticks.map(tick => `${tick}%`)};
    if (chart.axis === 'time') {
      const format = step => step >= 28 * 86400 ? month : step >= 86400 ? day : hour;
      return {space: 80, values: (plot, ticks, axis, space, step) => ticks.map(tick => format(step).format(tick * 1000))};
    }
    const room = 14 + 6.5 * Math.max(...chart.points.map(point => point.label.length));
    return {
      splits: plot => plot.data[0].filter(x => x % Math.ceil(chart.points.length * room * devicePixelRatio / plot.bbox.width) === 0),
      values: (plot, ticks) => ticks.map(tick => chart.points[tick].label),
    };
  }

  function drawFlags({ctx, bbox, ...plot}, flags) {
    ctx.save();
    ctx.strokeStyle = ctx.fillStyle = colour('soft');
    ctx.lineWidth = devicePixelRatio;
    ctx.setLineDash([4, 4]);
    ctx.font = `${11 * devicePixelRatio}px ${getComputedStyle(document.body).fontFamily}`;
    ctx.textBaseline = 'top';
    flags.forEach((flag, index) => {
      const x = plot.valToPos(flag.x, 'x', true);
      const side = x > bbox.left + bbox.width * 0.7 ? -1 : 1;
      ctx.beginPath();
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
      ctx.textAlign = side < 0 ? 'right' : 'left';
      ctx.fillText(flag.text, x + 5 * side * devicePixelRatio, bbox.top + index % 3 * 14 * devicePixelRatio);
    });
    ctx.restore();
  }

  function draw(place) {
    const chart = JSON.parse(place.dataset.chart);
    const axis = {stroke: colour('soft'), font: `12px ${getComputedStyle(place).fontFamily}`, ticks: {show: false}};
    const plot = new uPlot({
      width: place.clientWidth,
      height: HEIGHT,
      cursor: {y: false, drag: {x: false}, ...chart.kind === 'bars' && {points: {show: false}}},
      legend: {markers: {width: 0, fill: (plot, index) => colour(`series-${(index - 1) % 4}`)}},
      scales: {
        x: {time: chart.axis === 'time', ...chart.kind === 'bars' && {range: () => [-0.5, chart.points.length - 0.5]}},
        y: {range: (plot, least, most) => [Math.min(0, least * 1.12), most > 0 ? most * 1.12 : 1]},
      },
      axes: [
        {...axis, size: 28, grid: {show: false}, ...bottomAxis(chart)},
        {...axis, size: 52, grid: {stroke: colour('line'), width: 1}, values: (plot, ticks) => ticks.map(tick => compact.format(tick) + (chart.percent ? '%' : ''))},
      ],
      series: [
        {label: ' ', value: (plot, x, series, point) => point == null ? '' : chart.points[point].label},
        ...chart.series.map((label, index) => seriesOf(chart, label, index)),
      ],
      hooks: {draw: [plot => drawFlags(plot, chart.flags)]},
    }, [chart.points.map(point => point.x), ...chart.series.map((label, index) => chart.points.map(point => point.values[index][0]))], place);
    new ResizeObserver(() => plot.setSize({width: place.clientWidth, height: HEIGHT})).observe(place);
    return plot;
  }

  const drawAll = () => [...document.querySelectorAll('[data-chart]')].map(draw);
  let plots = drawAll();
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => {
    plots.forEach(plot => plot.destroy());
    plots = drawAll();
  });
})();

@import dev.bursar.core.console.screen.*
@param Part part
@param Html.Tokens tokens
@if(part instanceof Paragraph paragraph)
<p class="paragraph">${paragraph.text()}</p>
@elseif(part instanceof Callout callout)
@template.callout(callout)
@elseif(part instanceof Figures figures)
@template.figures(figures)
@elseif(part instanceof DataTable<?> table)
@template.table(table, tokens)
@elseif(part instanceof Form form)
@template.form(form, tokens)
@elseif(part instanceof Facts facts)
<dl class="facts">
  @for(Facts.Fact fact : facts.all())
  <div>
    <dt>${fact.label()}</dt>
    <dd><span class="held">@template.shown(fact.value())</span>@if(fact.change() != null && fact.change().isPresent())@template.action(fact.change(), "plain", tokens)@endif</dd>
  </div>
  @endfor
</dl>
@elseif(part instanceof Meter meter)
<label class="meter ${meter.tone().style()}"><span>${meter.label()}</span> <span class="amount">${meter.words()}</span><progress max="1000" value="${meter.thousandths()}"></progress></label>
@elseif(part instanceof Milestones milestones)
<ol class="milestones">
  @for(Milestones.Milestone step : milestones.all())
  <li data-state="${step.state()}">
    <span class="mark" role="img" aria-label="${step.state() == Milestones.State.DONE ? "Done" : step.state() == Milestones.State.FAILED ? "Failed" : "Not done"}"></span>
    <div><strong>${step.title()}</strong>@if(!step.detail().isEmpty()) <small>${step.detail()}</small>@endif</div>
    @if(step.action() != null && step.action().isPresent())@template.action(step.action(), "button small", tokens)@endif
  </li>
  @endfor
</ol>
@elseif(part instanceof Tasks tasks)
<ul class="tasks">
  @for(Task task : tasks.all())
  <li class="${task.tone().style()}">
    <div class="what"><a href="${Address.of(task.path())}">${task.title()}</a> <small>${task.detail()}</small></div>
    <div class="worth">@if(task.amount() != null)@template.shown(task.amount())@endif @if(task.heldUntil() != null)<small>${task.heldUntil()}</small>@endif</div>
    @if(task.action() != null && task.action().isPresent())<div class="do">@template.action(task.action(), "button small", tokens)</div>@endif
  </li>
  @endfor
</ul>
@elseif(part instanceof Chart chart)
<div class="chart">
  <div class="drawing" role="img" aria-label="${chart.description()}" data-chart="${chart.json()}"></div>
  <details><summary>Exact figures</summary>@template.table(chart.table(), tokens)</details>
</div>
@elseif(part instanceof QrCode code)
<figure class="qr">
  <svg viewBox="0 0 ${code.size()} ${code.size()}" role="img" aria-label="QR code" shape-rendering="crispEdges"><path d="${code.path()}"></path></svg>
  <figcaption>${code.caption()}</figcaption>
</figure>
@endif

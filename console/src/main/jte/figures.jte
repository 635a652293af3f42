@import dev.bursar.core.console.screen.*
@param Figures figures
<dl class="figures">
  @for(Figures.Headline figure : figures.all())
  <div><dt>${figure.label()}</dt><dd>@template.shown(figure.value())</dd></div>
  @endfor
</dl>

@import dev.bursar.core.console.screen.*
@param Screen screen
@param Html.Tokens tokens
<div class="heading">
  <div class="words">
    @if(screen.above() != null)<a class="above" href="${screen.above().href()}"><i class="bi bi-chevron-left" aria-hidden="true"></i>${screen.above().text()}</a>@endif
    <div class="title"><h1>${screen.title()}</h1>@if(screen.status() != null)@template.shown(screen.status())@endif</div>
    @if(!screen.state().isEmpty())<p class="state">${screen.state()}</p>@endif
  </div>
  <div class="actions">
    @if(screen.primary() != null)@template.action(screen.primary(), "button primary", tokens)@endif
    @for(Action action : screen.secondary())@template.action(action, "button", tokens)@endfor
    @if(screen.isPrintable())<button class="button" type="button" data-print><i class="bi bi-printer" aria-hidden="true"></i>Print</button>@endif
    @if(!screen.more().isEmpty())
    <details class="more">
      <summary class="button">More<i class="bi bi-chevron-down" aria-hidden="true"></i></summary>
      <ul>@for(Action action : screen.more())<li>@template.action(action, "item", tokens)</li>@endfor</ul>
    </details>
    @endif
  </div>
</div>
@if(!screen.closed().isEmpty())
<ul class="not-now">@for(Action action : screen.closed())<li>@template.action(action, "button small", tokens)</li>@endfor</ul>
@endif

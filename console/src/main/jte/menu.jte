@import dev.bursar.core.console.screen.*
@param Frame frame
@param Html.Tokens tokens
<form class="search" action="/console/search">
  <i class="bi bi-search" aria-hidden="true"></i>
  <input type="search" name="q" placeholder="Search" aria-label="Search" maxlength="200" required>
</form>
<nav aria-label="Menu">
  @for(Frame.Section section : frame.sections())
    @if(!section.name().isEmpty())<p class="section">${section.name()}</p>@endif
  <ul>@for(Frame.Item item : section.items())@template.item(item)@endfor</ul>
  @endfor
  @if(!frame.unused().isEmpty())
  <details open="${frame.unused().stream().anyMatch(Frame.Item::current)}">
    <summary class="section">Start something new</summary>
    <ul>@for(Frame.Item item : frame.unused())@template.item(item)@endfor</ul>
  </details>
  @endif
</nav>
<form class="me" method="post" action="/console/sign-out">
  <input type="hidden" name="_csrf" value="${tokens.csrf()}">
  <span class="who">@template.shown(frame.me())</span>
  <button class="button small">Sign out</button>
</form>

@import dev.bursar.core.console.screen.*
@param Screen screen
@param Frame frame = null
@param Callout notice = null
@param Html.Tokens tokens
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${screen.title()} · Bursar</title>
<link rel="icon" href="/console-files/icon.svg">
<link rel="stylesheet" href="/webjars/bootstrap-icons/font/bootstrap-icons.min.css">
@if(screen.hasCharts())
<link rel="stylesheet" href="/webjars/uplot/dist/uPlot.min.css">
<script src="/webjars/uplot/dist/uPlot.iife.min.js" defer></script>
<script src="/console-files/charts.js" defer></script>
@endif
<link rel="stylesheet" href="/console-files/frame.css">
<link rel="stylesheet" href="/console-files/parts.css">
<link rel="stylesheet" href="/console-files/forms.css">
<script src="/console-files/page.js" defer></script>
<script src="/console-files/forms.js" defer></script>
<script src="/console-files/upload.js" defer></script>
</head>
<body class="${frame == null ? "alone" : "framed"}">
<a class="skip" href="#main">Skip to the content</a>
<header class="side">
  <a class="brand" href="/"><img src="/console-files/icon.svg" alt="" width="26" height="26">Bursar</a>
  @if(frame != null)
  <details class="phone-menu"><summary class="button"><i class="bi bi-list" aria-hidden="true"></i>Menu</summary><div class="sheet">@template.menu(frame, tokens)</div></details>
  <div class="desk-menu">@template.menu(frame, tokens)</div>
  @endif
</header>
<main id="main" tabindex="-1" class="${screen.isNarrow() ? "narrow" : null}">
  @if(frame != null)
    @if(frame.customer())
  <form class="banner" method="post" action="/console/work-as">
    <input type="hidden" name="_csrf" value="${tokens.csrf()}">
    <span><i class="bi bi-person-badge" aria-hidden="true"></i> You are working as your customer <strong>${frame.me().text()}</strong>.</span>
    <button class="button small">Back to your own account</button>
  </form>
    @endif
    @for(Callout banner : frame.banners())@template.callout(banner)@endfor
  @endif
  @if(notice != null)<div class="notice" role="status">@template.callout(notice)</div>@endif
  @template.heading(screen, tokens)
  @for(Callout alert : screen.alerts())@template.callout(alert)@endfor
  @if(!screen.figures().isEmpty())<div class="headline">@template.figures(screen.figures())</div>@endif
  @if(!screen.tabs().isEmpty())
  <nav class="tabs" aria-label="Views">
    @for(Action tab : screen.tabs())
    <a href="${tab.href()}" aria-current="${frame != null && tab.equals(frame.currentTab()) ? "page" : null}">${tab.text()}</a>
    @endfor
  </nav>
  @endif
  <div class="${screen.aside().isEmpty() ? "columns" : "columns two"}">
    <div class="stack">@template.cards(screen.cards(), tokens)</div>
    @if(!screen.aside().isEmpty())<div class="stack aside">@template.cards(screen.aside(), tokens)</div>@endif
  </div>
  @if(frame != null)<p class="zone">Times are in ${frame.zone()}.</p>@endif
</main>
</body>
</html>

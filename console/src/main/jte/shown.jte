@import dev.bursar.core.console.screen.*
@param Shown value
<span class="value ${value.styles()}">@if(value.href() != null)<a href="${value.href()}">${value.text()}</a>@elseif(value.style() == Shown.Style.CODE)<code>${value.text()}</code><button type="button" class="copy" data-copy aria-label="Copy"><i class="bi bi-copy" aria-hidden="true"></i></button>@elseif(value.unit().isEmpty())${value.text()}@else${value.withoutUnit()}<span class="unit">${value.unit()}</span>@endif</span>@if(!value.note().isEmpty()) <small>${value.note()}</small>@endif

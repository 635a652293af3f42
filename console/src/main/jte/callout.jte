@import dev.bursar.core.console.screen.*
@param Callout callout
<p class="callout ${callout.tone().style()}"><i class="bi bi-${callout.icon()}" aria-hidden="true"></i><span>${callout.text()}</span></p>

@import dev.bursar.core.console.screen.*
@param Frame.Item item
<li><a href="${item.href()}" aria-current="${item.current() ? "page" : null}"><i class="bi bi-${item.icon()}" aria-hidden="true"></i>${item.text()}</a></li>

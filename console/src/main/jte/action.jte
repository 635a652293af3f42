@import dev.bursar.core.console.screen.*
@param Action action
@param String style
@param Html.Tokens tokens
!{String styles = action.isDangerous() ? style + " danger" : style;}
@if(action.whyNot() != null)
<span class="closed"><button class="${style}" type="button" disabled>${action.text()}</button> <small>${action.whyNot()}</small></span>
@elseif(action.once() != null)
<form class="at-once" method="post" action="${action.href()}">
  <input type="hidden" name="_csrf" value="${tokens.csrf()}">
  <input type="hidden" name="_as" value="${tokens.sender()}">
  <input type="hidden" name="_once" value="${action.once()}">
  @for(var value : action.parameters().entrySet())<input type="hidden" name="${value.getKey()}" value="${value.getValue()}">@endfor
  <button class="${styles}">${action.text()}</button>
</form>
@else
<a class="${styles}" href="${action.href()}">${action.text()}</a>
@endif

@import dev.bursar.core.console.screen.*
@param Card card
@param Html.Tokens tokens
<div class="content">
  @for(Part part : card.parts())@template.part(part, tokens)@endfor
  @if(!card.footer().isEmpty())<div class="card-foot">@for(Action action : card.footer())@template.action(action, "plain", tokens)@endfor</div>@endif
</div>

@import dev.bursar.core.console.screen.*
@param Form form
@param Html.Tokens tokens
!{boolean filters = form.purpose() == Form.Purpose.FILTER;}
<form class="form" data-purpose="${form.purpose()}" method="${filters ? "get" : "post"}" action="${form.action()}">
  @if(!filters)
  <%-- Enter presses a form's first button. --%>
  <button class="unseen" tabindex="-1" aria-hidden="true" name="${form.purpose() == Form.Purpose.UPLOAD ? Form.PREVIEW : form.purpose() == Form.Purpose.CONFIRM ? Form.SURE : null}" value="true"></button>
  <input type="hidden" name="_csrf" value="${tokens.csrf()}">
  <input type="hidden" name="_as" value="${tokens.sender()}">
  @endif
  @if(form.refusal() != null)<div class="refusal" role="alert">@template.callout(new Callout(Tone.BAD, form.refusal()))</div>@endif
  @for(Form.Group group : form.groups())
    @if(group.legend().isEmpty())
      @for(var row : group.rows())@for(Input input : row)@template.input(input, !filters)@endfor@endfor
    @else
  !{boolean saysOptional = group.grows() == null;}
  <fieldset class="group">
    <legend>${group.legend()}</legend>
      <%-- The focus lands on a new row, by its id. --%>
      @for(int number = 1; number <= group.rows().size(); number++)
    !{String id = group.grows() != null && number == group.rows().size() ? "last-of-" + group.grows() : null;}
    <div class="row" id="${id}" tabindex="${id == null ? null : "-1"}">@for(Input input : group.rows().get(number - 1))@template.input(input, saysOptional)@endfor</div>
      @endfor
      @if(group.grows() != null)<button class="button small" name="_grow" value="${group.grows()}" formaction="${form.action() + "#last-of-" + group.grows()}" formnovalidate><i class="bi bi-plus-lg" aria-hidden="true"></i>Add a row</button>@if(group.rows().size() > 1)<p class="hint">An empty row is left out.</p>@endif@endif
  </fieldset>
    @endif
  @endfor
  @if(filters)<button class="button">${form.submit()}</button>@endif
  @if(!form.folded().isEmpty())
  <details class="folded" open="${form.isUnfolded()}">
    <summary>${filters ? "More filters" : "More options"}</summary>
    <div>@for(Input input : form.folded())@template.input(input, false)@endfor</div>
  </details>
  @endif
  @if(!filters)
  <div class="outlook" aria-live="polite">@for(Part part : form.outlook())@template.part(part, tokens)@endfor</div>
  <div class="actions">
    @if(form.purpose() == Form.Purpose.CONFIRM)
    <button class="button primary danger" name="_sure" value="true">${form.submit()}</button>
    <button class="button" name="_preview" value="true">Go back</button>
    @elseif(form.purpose() == Form.Purpose.UPLOAD)
    <button class="button primary" name="_preview" value="true">Check the file</button>
    <button class="button" data-confirm disabled>${form.submit()}</button>
    @else
    <button class="button primary">${form.submit()}</button>
      @if(form.purpose() == Form.Purpose.COMMAND)<noscript><button class="button" name="_preview" value="true">Preview</button></noscript>@endif
    @endif
    @if(form.cancel() != null)<a class="plain" href="${form.cancel()}">Back</a>@endif
  </div>
  @endif
</form>

@import dev.bursar.core.console.screen.*
@param Input input
@param boolean saysOptional
!{String name = input.name(); String invalid = input.error() == null ? null : "true";}
@if(input.control() == Input.Control.HIDDEN)
<input type="hidden" name="${name}" value="${input.value()}">
@else
<div class="field" data-control="${input.control()}">
  @if(input.control() == Input.Control.CHECKBOX)
  <input id="in-${name}" type="checkbox" name="${name}" value="true" checked="${input.value().startsWith("true")}" aria-describedby="${input.describedBy()}">
  <label for="in-${name}">${input.label()}</label>
  <input type="hidden" name="${name}" value="false">
  @elseif(input.control() == Input.Control.CHECKBOXES)
  <fieldset aria-describedby="${input.describedBy()}">
    <legend>${input.label()}</legend>
    @for(Choice choice : input.choices())<label><input type="checkbox" name="${name}" value="${choice.value()}" checked="${input.has(choice)}"> ${choice.text()}</label>@endfor
  </fieldset>
  @else
  <label for="in-${name}">${input.label()}@if(saysOptional && !input.required()) <span class="optional">optional</span>@endif</label>
    @if(input.control() == Input.Control.SELECT)
  <select id="in-${name}" name="${name}" required="${input.required()}" aria-invalid="${invalid}" aria-describedby="${input.describedBy()}">
    @for(Choice choice : input.choices())<option value="${choice.value()}" selected="${input.value().equals(choice.value())}">${choice.text()}</option>@endfor
  </select>
    @elseif(input.control() == Input.Control.AREA)
  <textarea id="in-${name}" name="${name}" rows="3" required="${input.required()}" aria-invalid="${invalid}" aria-describedby="${input.describedBy()}">${input.value()}</textarea>
    @elseif(input.control() == Input.Control.DURATION)
  <div class="joined">
    <input id="in-${name}" name="${name}" value="${input.count()}" inputmode="decimal" autocomplete="off" required="${input.required()}" aria-invalid="${invalid}" aria-describedby="${input.describedBy()}">
    <select name="${name + Input.UNIT}" aria-label="Unit of ${input.label()}">
      @for(Choice choice : input.choices())<option value="${choice.value()}" selected="${input.has(choice)}">${choice.text()}</option>@endfor
    </select>
  </div>
    @else
  <div class="joined">
    <input id="in-${name}" type="${input.control().type}" name="${name}" value="${input.value()}" autocomplete="off" inputmode="${input.control() == Input.Control.DECIMAL ? "decimal" : null}" list="${input.control() == Input.Control.SEARCH ? name + "-choices" : null}" data-look-up="${input.lookUp()}" required="${input.required()}" aria-invalid="${invalid}" aria-describedby="${input.describedBy()}">
      @if(input.control() == Input.Control.SEARCH)
    <datalist id="${name}-choices">@for(Choice choice : input.choices())<option value="${choice.value()}">${choice.text()}</option>@endfor</datalist>
      @elseif(!input.unit().isEmpty() || input.lookUp() != null)
    <span class="unit">${input.unit()}</span>
      @endif
  </div>
    @endif
  @endif
  @if(input.error() != null)<p class="error" id="${name}-error" role="alert">${input.error()}</p>@endif
  @if(!input.hint().isEmpty())<p class="hint" id="${name}-hint">${input.hint()}</p>@endif
</div>
@endif

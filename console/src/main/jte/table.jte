@import dev.bursar.core.console.screen.*
@param DataTable<?> table
@param Html.Tokens tokens
@if(table.size() == 0)
<p class="empty">${table.ifEmpty()}</p>
@else
!{boolean hasActions = table.hasActions();}
<div class="table">
<table>
  <thead><tr>
    @for(DataTable.TableColumn column : table.columns())<th scope="col" class="${column.styles()}">${column.label()}</th>@endfor
    @if(hasActions)<th scope="col"><span class="unseen">Actions</span></th>@endif
  </tr></thead>
  <tbody>
  @for(int row = 0; row < table.size(); row++)
  <tr>
    @for(DataTable.TableColumn column : table.columns())<td class="${column.styles()}" data-label="${column.label()}">@template.shown(column.cells().get(row))</td>@endfor
    @if(hasActions)<td class="actions-cell"><div class="actions">@for(Action action : table.actionsOf(row))@template.action(action, "button small", tokens)@endfor</div></td>@endif
  </tr>
  @endfor
  </tbody>
  @if(!table.totals().isEmpty())
  <tfoot><tr>
    @for(DataTable.TableColumn column : table.columns())
    <td class="${column.styles()}" data-label="${column.label()}">@if(table.totals().containsKey(column.label()))@template.shown(table.totals().get(column.label()))@elseif(column.role() == DataTable.Role.LEAD)Total@endif</td>
    @endfor
    @if(hasActions)<td></td>@endif
  </tr></tfoot>
  @endif
</table>
</div>
@endif

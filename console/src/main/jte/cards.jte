@import dev.bursar.core.console.screen.*
@param java.util.List<Card> cards
@param Html.Tokens tokens
@for(Card card : cards)
<section class="card" data-live="${card.liveAt()}">
  @if(card.isFolded())
  <details>
    <summary><h2>${card.heading()}</h2></summary>
    @if(!card.about().isEmpty())<p class="about">${card.about()}</p>@endif
    @if(!card.buttons().isEmpty())<div class="actions">@for(Action action : card.buttons())@template.action(action, "button small", tokens)@endfor</div>@endif
    @template.content(card, tokens)
  </details>
  @else
    @if(!card.heading().isEmpty() || !card.buttons().isEmpty())
  <div class="card-head">
    <div>
      @if(!card.heading().isEmpty())<h2>${card.heading()}</h2>@endif
      @if(!card.about().isEmpty())<p class="about">${card.about()}</p>@endif
    </div>
    <div class="actions">
      @if(card.liveAt() != null)<span class="value badge neutral" data-live-state role="status">Not live</span>@endif
      @for(Action action : card.buttons())@template.action(action, "button small", tokens)@endfor
    </div>
  </div>
    @endif
  @template.content(card, tokens)
  @endif
</section>
@endfor

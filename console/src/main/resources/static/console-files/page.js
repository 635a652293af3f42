'use strict';

// Every page can be read, and every form but a file's sent, without the scripts.

const LIVE_MILLIS = 2000;

// The server words times in this zone from the next page on.
document.cookie = `bursar_zone=${encodeURIComponent(Intl.DateTimeFormat().resolvedOptions().timeZone)}; path=/; max-age=31536000; samesite=lax`;

// A page that answered a form becomes a plain visit, so that Back and Reload never ask to send it again.
history.replaceState(history.state, '', location.href);

// A long menu opens at the present page. Scrolling the link into view would move the keyboard's starting point too.
const here = document.querySelector('.desk-menu nav [aria-current]');
if (here) {
  const menu = here.closest('nav');
  menu.scrollTop = here.getBoundingClientRect().bottom - menu.getBoundingClientRect().bottom + here.offsetHeight;
}

/** The cards of an answer, in the server's own, escaped markup. */
async function cardsFrom(response) {
  // The session has ended. Asked for again, this page leads to the sign-in and back.
  if (response.redirected) location.reload();
  return [...new DOMParser().parseFromString(await response.text(), 'text/html').querySelectorAll('section.card')];
}

document.addEventListener('click', async event => {
  document.querySelectorAll('.more[open]').forEach(menu => menu.contains(event.target) || (menu.open = false));
  if (event.target.closest('[data-print]')) print();
  const copy = event.target.closest('[data-copy]');
  if (copy) {
    getSelection().selectAllChildren(copy.previousElementSibling);
    // A page that came over plain HTTP has no clipboard to write to.
    if (navigator.clipboard) await navigator.clipboard.writeText(copy.previousElementSibling.textContent);
    else if (!document.execCommand('copy')) return;
    copy.firstElementChild.className = 'bi bi-check-lg';
    copy.ariaLabel = 'Copied';
  }
});

document.addEventListener('keydown', event => {
  if (event.key !== 'Escape') return;
  document.querySelectorAll('.more[open], .phone-menu[open]').forEach(menu => {
    menu.open = false;
    menu.firstElementChild.focus();
  });
});

// Paper cannot be unfolded.
addEventListener('beforeprint', () => {
  const folded = [...document.querySelectorAll('.card > details:not([open])')];
  folded.forEach(part => part.open = true);
  addEventListener('afterprint', () => folded.forEach(part => part.open = false), {once: true});
});

async function follow(card) {
  const badge = card.querySelector('[data-live-state]');
  const say = (text, tone) => {
    if (badge.textContent !== text) badge.textContent = text;
    badge.className = `value badge ${tone}`;
  };
  try {
    if (document.hidden) return;
    const response = await fetch(card.dataset.live, {signal: AbortSignal.timeout(5 * LIVE_MILLIS)});
    const [fresh] = await cardsFrom(response);
    if (!response.ok) throw new Error(response.statusText);
    const [shown, content] = [card, fresh].map(each => each.querySelector('.content'));
    if (shown.innerHTML !== content.innerHTML) {
      // The focus stays on the same link, so that a keyboard's user keeps their place.
      const focused = shown.contains(document.activeElement) && document.activeElement.href;
      shown.replaceWith(content);
      [...content.querySelectorAll('a')].find(link => link.href === focused)?.focus({preventScroll: true});
    }
    say('Live', 'good');
  } catch {
    say('Not live: trying to reconnect', 'bad');
  } finally {
    setTimeout(follow, LIVE_MILLIS, card);
  }
}
document.querySelectorAll('[data-live]').forEach(follow);

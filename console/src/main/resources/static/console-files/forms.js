'use strict';

const PAUSE_MILLIS = 200;
const MANY_BOXES = 25;

/** Runs the work once typing pauses, and abandons the run before it. */
function afterAPause(work) {
  let timer, running;
  return () => {
    clearTimeout(timer);
    running?.abort();
    running = new AbortController();
    timer = setTimeout(signal => work(signal).catch(() => {}), PAUSE_MILLIS, running.signal);
  };
}

// The idempotency key already makes a second submission harmless; this only spares the request.
document.addEventListener('submit', event => {
  const form = event.target;
  if (form.method !== 'post' || event.defaultPrevented) return;
  if (form.dataset.sent) event.preventDefault();
  form.dataset.sent = 'true';
});
addEventListener('pageshow', () => document.querySelectorAll('form').forEach(form => delete form.dataset.sent));

// Enter sends a form from a closed list too, where some browsers would open the list.
document.addEventListener('keydown', event => {
  if (event.key !== 'Enter' || !event.target.matches('.form select')) return;
  event.preventDefault();
  event.target.form.requestSubmit(event.target.form.querySelector('button'));
});

/** Sends values only to be looked at, and gives the answer's cards, or none if it is a refusal. */
async function preview(form, values, kind, signal) {
  const body = new URLSearchParams(values);
  body.set('_csrf', form.elements._csrf.value);
  body.set('_preview', kind);
  const response = await fetch(form.getAttribute('action'), {method: 'POST', body, signal});
  const cards = await cardsFrom(response);
  return response.ok ? cards : [];
}

/** The form says what it would do, as it is filled in. */
function forecast(form) {
  const outlook = form.querySelector('.outlook');
  const ask = afterAPause(async signal => {
    let parts = [];
    try {
      const [card] = await preview(form, new FormData(form), 'outlook', signal);
      parts = card ? [...card.querySelector('.content').children] : [];
    } finally {
      // A sentence about other values must not stay.
      if (!signal.aborted) {
        outlook.replaceChildren(...parts);
        outlook.ariaBusy = 'false';
      }
    }
  });
  form.addEventListener('input', () => {
    outlook.ariaBusy = 'true';
    ask();
  });
}

function lookUp(input) {
  if (input.list) {
    input.addEventListener('input', afterAPause(async signal => {
      const response = await fetch(`${input.dataset.lookUp}?${new URLSearchParams({q: input.value})}`, {signal});
      input.list.replaceChildren(...(await response.json()).map(choice => new Option(choice.text, choice.value)));
    }));
  } else {
    const asset = input.form.elements.namedItem(input.dataset.lookUp);
    if (asset) input.form.addEventListener('input', () => input.nextElementSibling.textContent = asset.value);
  }
}

/** Puts a search above a long list of boxes. Those that are ticked stay in view. */
function sift(list) {
  const labels = [...list.querySelectorAll('label')];
  if (labels.length < MANY_BOXES) return;
  const search = Object.assign(document.createElement('input'), {type: 'search', placeholder: 'Find in this list'});
  search.ariaLabel = search.placeholder;
  search.addEventListener('keydown', event => event.key === 'Enter' && event.preventDefault());
  search.addEventListener('input', event => {
    event.stopPropagation();
    const sought = search.value.trim().toLowerCase();
    labels.forEach(label => label.hidden = !label.control.checked && !label.textContent.toLowerCase().includes(sought));
  });
  labels[0].before(search);
}

const inputsOf = form => [...form.querySelectorAll('input[name]:not([type=hidden]), select, textarea')];
const namesIn = form => inputsOf(form).map(input => input.name).join();

function enliven(form) {
  form.querySelectorAll('input[data-look-up]').forEach(lookUp);
  form.querySelectorAll('.field fieldset').forEach(sift);
  if (form.dataset.purpose !== 'COMMAND') return;
  forecast(form);
  form.addEventListener('submit', () => remember(form));
}

function remember(form) {
  history.replaceState({names: namesIn(form), values: String(new URLSearchParams(new FormData(form)))}, '');
}

/** The browser's Back and Reload find a form as it was sent. Until it is changed it keeps its key, and so cannot pay twice. */
async function restore(opened, {names, values}) {
  const sent = new URLSearchParams(values);
  if (sent.get('_as') !== opened.elements._as.value) return;
  const freshKey = opened.elements._once.value;
  let form = opened;
  if (names === namesIn(form)) {
    inputsOf(form).forEach(input => input.type === 'checkbox'
      ? input.checked = sent.getAll(input.name).includes(input.value)
      : input.value = sent.get(input.name) ?? '');
    form.dispatchEvent(new Event('input'));
  } else {
    // It had more rows, or values from a link, so the server draws it.
    form = (await preview(opened, sent, 'true')).map(card => card.querySelector('[data-purpose=COMMAND]')).find(Boolean);
    if (!form) return;
    opened.replaceWith(form);
    enliven(form);
  }
  form.elements._once.value = sent.get('_once');
  form.addEventListener('input', () => form.elements._once.value = freshKey, {once: true});
}

document.querySelectorAll('form').forEach(enliven);
if (history.state?.values) {
  document.querySelectorAll('[data-purpose=COMMAND]').forEach(form => restore(form, history.state).catch(() => {}));
} else if (document.querySelector('.refusal, [aria-invalid]') || location.hash.startsWith('#last-of-')) {
  // This form was refused or has grown, so its address alone would open it empty.
  document.querySelectorAll('[data-purpose=COMMAND]').forEach(remember);
}
document.querySelector('[aria-invalid]')?.focus();

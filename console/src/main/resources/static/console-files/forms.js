'use strict';

const PAUSE_MILLIS = 200;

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

// A form says what it would do, as it is filled in.
document.querySelectorAll('[data-purpose=COMMAND]').forEach(form => {
  const outlook = form.querySelector('.outlook');
  const ask = afterAPause(async signal => {
    const body = new URLSearchParams(new FormData(form));
    body.set('_preview', 'outlook');
    let parts = [];
    try {
      const response = await fetch(form.getAttribute('action'), {method: 'POST', body, signal});
      const [card] = await cardsFrom(response);
      parts = response.ok && card ? [...card.querySelector('.content').children] : [];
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

  // The browser's Back finds the form as it was left.
  const inputs = [...form.querySelectorAll('input:not([type=hidden]), select, textarea')];
  const property = input => input.type === 'checkbox' ? 'checked' : 'value';
  form.addEventListener('submit', () => history.replaceState(inputs.map(input => input[property(input)]), ''));
  if (history.state?.length === inputs.length) {
    inputs.forEach((input, index) => input[property(input)] = history.state[index]);
    ask();
  }
});

document.querySelectorAll('input[data-look-up]').forEach(input => {
  if (input.list) {
    input.addEventListener('input', afterAPause(async signal => {
      const response = await fetch(`${input.dataset.lookUp}?${new URLSearchParams({q: input.value})}`, {signal});
      input.list.replaceChildren(...(await response.json()).map(choice => new Option(choice.text, choice.value)));
    }));
  } else {
    const asset = input.form.elements.namedItem(input.dataset.lookUp);
    asset?.addEventListener('input', () => input.nextElementSibling.textContent = asset.value);
  }
});

document.querySelector('[aria-invalid]')?.focus();

'use strict';

// Every page works without this file, but for the live feed and the import.

const LIVE_MILLIS = 2000;

// The idempotency key already makes a second submission harmless; this only spares the request.
document.addEventListener('submit', event => {
  const form = event.target;
  if (form.method !== 'post' || event.defaultPrevented) return;
  if (form.dataset.sent) event.preventDefault();
  form.dataset.sent = 'true';
});
window.addEventListener('pageshow', () => document.querySelectorAll('form').forEach(form => delete form.dataset.sent));

/** The server's own, escaped markup. */
async function blocksFrom(response) {
  if (response.redirected) location.assign(response.url);
  return new DOMParser().parseFromString(await response.text(), 'text/html').querySelectorAll('section');
}

async function follow(section) {
  try {
    // Replacing what has the focus would throw a keyboard user out of it.
    if (!document.hidden && !section.contains(document.activeElement)) {
      const response = await fetch(section.dataset.live);
      const [fresh] = await blocksFrom(response);
      if (response.ok && fresh.innerHTML !== section.innerHTML) section.replaceChildren(...fresh.childNodes);
    }
  } finally {
    setTimeout(follow, LIVE_MILLIS, section);
  }
}
document.querySelectorAll('[data-live]').forEach(section => setTimeout(follow, LIVE_MILLIS, section));

// A file is sent as the request's body, once to check it and again to import it.
document.querySelectorAll('form:has([type=file])').forEach(form => {
  const confirm = form.querySelector('.primary');
  const outcome = document.createElement('div');
  outcome.tabIndex = -1;
  form.closest('section').after(outcome);
  let edits = 0;
  form.addEventListener('input', () => {
    edits++;
    confirm.disabled = true;
  });
  form.addEventListener('submit', async event => {
    event.preventDefault();
    if (!form.reportValidity()) return;
    const sent = new FormData(form, event.submitter);
    const options = new URLSearchParams([...sent].filter(([name, value]) => value && name !== 'file' && name !== '_csrf'));
    const editsWhenSent = edits;
    confirm.disabled = true;
    outcome.textContent = 'Reading…';
    try {
      const response = await fetch(`${form.action}?${options}`, {
        method: 'POST',
        headers: {'X-XSRF-TOKEN': sent.get('_csrf'), 'Content-Type': 'application/octet-stream'},
        body: sent.get('file'),
      });
      outcome.replaceChildren(...await blocksFrom(response));
      confirm.disabled = !(response.ok && sent.has('_preview') && edits === editsWhenSent);
      if (response.ok && !sent.has('_preview')) form.closest('section').remove();
    } catch {
      outcome.textContent = 'The file could not be sent. If it has changed, choose it again.';
    }
    outcome.focus();
  });
});

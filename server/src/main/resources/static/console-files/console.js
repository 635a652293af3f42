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

'use strict';

// A file is sent as the request's body, once to check it and again to import it.
document.querySelectorAll('[data-purpose=UPLOAD]').forEach(form => {
  const confirm = form.querySelector('[data-confirm]');
  const check = confirm.previousElementSibling;
  const outcome = Object.assign(document.createElement('div'), {className: 'stack', tabIndex: -1});
  form.closest('section').after(outcome);
  const allow = ready => {
    confirm.disabled = !ready;
    confirm.classList.toggle('primary', ready);
    check.classList.toggle('primary', !ready);
  };
  let edits = 0;
  form.addEventListener('input', () => {
    edits++;
    allow(false);
  });
  form.addEventListener('submit', async event => {
    event.preventDefault();
    const sent = new FormData(form, event.submitter);
    const checking = sent.has('_preview');
    const options = new URLSearchParams([...sent].filter(([name, value]) => value && name !== 'file' && name !== '_csrf'));
    const editsWhenSent = edits;
    allow(false);
    outcome.textContent = 'Reading…';
    try {
      const response = await fetch(`${form.getAttribute('action')}?${options}`, {
        method: 'POST',
        headers: {'X-XSRF-TOKEN': sent.get('_csrf'), 'Content-Type': 'application/octet-stream'},
        body: sent.get('file'),
      });
      const page = response.clone();
      const cards = await cardsFrom(response);
      // What is refused before it is read, as for its size, is answered by a page with no card.
      outcome.replaceChildren(...cards.length ? cards : new DOMParser().parseFromString(await page.text(), 'text/html').querySelectorAll('main .callout'));
      // The idempotency key makes it safe to send an import again when its outcome is unknown.
      allow(edits === editsWhenSent && (checking ? response.ok : response.status >= 500));
      if (response.ok && !checking) form.closest('section').remove();
    } catch {
      outcome.textContent = checking
        ? 'The file could not be checked. If it has changed since you chose it, choose it again.'
        : `No answer came, so the file may have been stored. Press ${confirm.textContent} again to find out: it will not be stored twice.`;
      allow(!checking && edits === editsWhenSent);
    }
    outcome.focus();
  });
});

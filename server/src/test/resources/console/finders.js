// How Browser finds things by the words that a person sees.
const words = node => node.textContent.replace(/\s+/g, ' ').trim();

// The summaries to click, from the outside in, before the element is in view.
function foldsOver(element) {
  const fold = (element.matches('summary') ? element.parentElement : element).parentElement.closest('details:not([open])');
  return fold ? [...foldsOver(fold.firstElementChild), fold.firstElementChild] : [];
}

const reachable = element => (foldsOver(element)[0] ?? element).checkVisibility();

// What is in view comes before what is folded, and the page's content before the menu.
function clickable(text, row) {
  const places = row ? [...document.querySelectorAll('main :is(tr, li, .facts > div)')].filter(each => words(each).includes(row)) : [document];
  const all = places.flatMap(place => [...place.querySelectorAll('a, button:enabled, summary')]).filter(each => words(each) === text && reachable(each));
  const rank = each => (foldsOver(each).length ? 2 : 0) + (each.closest('main') ? 0 : 1);
  return all.sort((one, other) => rank(one) - rank(other))[0];
}

function labelled(text, number) {
  const labelOf = input => input.ariaLabel ?? (input.labels?.[0] ? words(input.labels[0]).replace(/ optional$/, '') : null);
  return [...document.querySelectorAll('main :is(input, select, textarea)')].filter(input => labelOf(input) === text)[number - 1];
}

function choose(input, text) {
  const value = input.options ? [...input.options].find(option => words(option) === text || option.value === text)?.value : text;
  input.focus();
  input.value = value;
  input.dispatchEvent(new Event('input', {bubbles: true}));
  return input.value === value;
}

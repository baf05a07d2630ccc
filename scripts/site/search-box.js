// Runs in the browser, in place of TypeDoc's index. TypeDoc still opens the dialog and moves the
// selection with the arrow keys; this fills it, and closes it on a choice.
/* global document, Event, ENTRIES */
import { searchIn } from './ranking.js';

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function resultFor({ url, title, page, text }, place) {
  const href = `${document.documentElement.dataset.base}${url}`;
  const link = element(
    'a',
    { href, tabIndex: -1 },
    element('strong', {}, title),
    element('span', { className: 'parent' }, page === title ? '' : page),
    element('span', { className: 'excerpt' }, text.slice(0, 120)),
  );
  return element('li', { id: `result-${place}`, role: 'option', ariaSelected: 'false' }, link);
}

function start() {
  const [dialog, input, results, status] = ['', '-input', '-results', '-status'].map((part) =>
    document.getElementById(`tsd-search${part}`),
  );
  // Indexed at the first search, since most visits to a page make none.
  let search;

  function show() {
    const query = input.value.trim();
    const found = query ? (search ??= searchIn(ENTRIES))(query) : [];
    results.replaceChildren(...found.map(resultFor));
    status.textContent = query && found.length === 0 ? `Nothing was found for "${query}".` : '';
    // So that Enter takes the first result.
    input.setAttribute('aria-activedescendant', results.firstChild?.id ?? '');
    results.firstChild?.setAttribute('aria-selected', 'true');
  }

  input.addEventListener('input', show);
  // A link within this page loads nothing, so the dialog would stay over the answer.
  results.addEventListener('click', () => dialog.dispatchEvent(new Event('cancel')));
  show();
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();

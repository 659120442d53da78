// A long list, which the core searches and hands out a page at a time.
import {get, poll} from './api.js';
import {bar, button, html, table, update} from './dom.js';

const TYPING_MILLIS = 200;

export function list({title, route, filters, actions = [], columns, whenEmpty, onRows = () => {}}) {
  let cursors = [''];
  let latest = 0;
  let next, typing;
  const rows = html('div');
  const count = html('span', {class: 'note'});
  const back = button('Previous', () => turnTo(cursors.slice(0, -1)));
  const forward = button('Next', () => turnTo([...cursors, next]));
  back.disabled = forward.disabled = true;

  async function load() {
    const turn = ++latest;
    const query = new URLSearchParams([...filters.map(input => [input.name, input.value.trim()]), ['after', cursors.at(-1)]]);
    const page = await get(`${route}?${query}`).catch(error => ({items: [], error: error.message}));
    if (turn !== latest) return;
    next = page.next;
    onRows(page.items);
    update(rows, table(columns, page.items, page.error ?? (filters.some(input => input.value) ? 'Nothing matches.' : whenEmpty)));
    count.textContent = `${page.total == null ? '' : `${page.total.toLocaleString('en')} in all, `}page ${cursors.length}`;
    back.disabled = cursors.length === 1;
    forward.disabled = !next;
  }

  function turnTo(others) {
    cursors = others;
    back.disabled = forward.disabled = true;
    return load();
  }

  for (const input of filters) {
    input.addEventListener('input', () => {
      clearTimeout(typing);
      typing = setTimeout(() => turnTo(['']), TYPING_MILLIS);
    });
  }
  const view = html('section', {},
    bar(html('h1', {}, title), filters, actions), rows, html('div', {class: 'bar pager'}, count, back, forward));
  poll(view, load);
  return view;
}

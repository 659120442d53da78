// Shows the page that the address names after its #.
import {capture} from './capture.js';
import {balances, records} from './charging.js';
import {complain, html} from './dom.js';
import {rules} from './rules.js';
import {scenarios} from './scenarios.js';
import {subscribers} from './subscribers.js';
import {topology} from './topology.js';
import {ues} from './ues.js';

const PAGES = new Map([
  ['topology', ['Topology', topology]],
  ['ues', ['UEs', ues]],
  ['subscribers', ['Subscribers', subscribers]],
  ['rules', ['Rules', rules]],
  ['balances', ['Balances', balances]],
  ['cdrs', ['CDRs', records]],
  ['scenarios', ['Scenarios', scenarios]],
  ['capture', ['Capture', capture]],
]);

function show() {
  const [wanted, imsi] = location.hash.slice(1).split('/');
  const current = PAGES.has(wanted) ? wanted : 'topology';
  const [title, page] = PAGES.get(current);
  document.title = `${title} - Pecan`;
  document.querySelector('nav').replaceChildren(...[...PAGES].map(([name, [text]]) =>
    html('a', {href: `#${name}`, 'aria-current': name === current && 'page'}, text)));
  complain('');
  document.querySelector('main').replaceChildren(page(imsi));
}

addEventListener('hashchange', show);
show();

// The list of UEs, and one UE with its call flow.
import {call, get, path, poll} from './api.js';
import {ask, bar, button, choice, html, note, scaled, searchBox, state, table, ueLink, update} from './dom.js';
import {callFlow} from './flow.js';
import {list} from './list.js';

const bearersOf = ue => ue.pdns.flatMap(pdn => pdn.bearers);

/** Gives a function that adds to each bearer its rates since the call before. */
function meter() {
  let before = new Map();
  return ues => {
    const now = new Map();
    for (const ue of ues) {
      for (const bearer of bearersOf(ue)) {
        const key = `${ue.imsi}/${bearer.ebi}`;
        const last = before.get(key);
        const rate = way => Math.max(0, bearer[way] - last[way]) * 8000 / (ue.countedMillis - last.millis);
        if (last) Object.assign(bearer, {up: rate('uplinkBytes'), down: rate('downlinkBytes')});
        now.set(key, {...bearer, millis: ue.countedMillis});
      }
    }
    before = now;
  };
}

const perBearer = show => ue => bearersOf(ue).map(show).join('\n');
const rates = way => perBearer(bearer => Number.isFinite(bearer[way]) ? scaled(bearer[way], 'bps') : '-');

const COLUMNS = {
  IMSI: ue => ueLink(ue.imsi),
  State: ue => [state(ue.state), ue.procedure && ` (${ue.procedure})`],
  MME: ue => ue.mme,
  Cell: ue => ue.cell == null ? '' : `0x${ue.cell.toString(16)}`,
  Address: ue => ue.pdns.map(pdn => `${pdn.address} (${pdn.apn})${'\n'.repeat(pdn.bearers.length)}`).join('').trim(),
  Bearers: perBearer(bearer => `EBI ${bearer.ebi}, QCI ${bearer.qci}`),
  '#Uplink': rates('up'),
  '#Downlink': rates('down'),
};

function oneUe(imsi) {
  const summary = html('div');
  const measure = meter();
  const detach = () => ask(`Detach ${imsi}?`, note('Its connections end.'), 'Detach', () => call('POST', path`/ues/${imsi}/detach`));
  const view = html('section', {},
    bar(html('h1', {}, `IMSI ${imsi}`), html('a', {href: `#rules/${imsi}`}, 'Policy'), button('Detach', detach)),
    summary, callFlow(imsi));
  poll(view, async () => {
    const found = (await get(path`/ues?search=${imsi}`)).items.filter(ue => ue.imsi === imsi);
    measure(found);
    update(summary, table(COLUMNS, found, 'No MME knows this UE yet.'));
  });
  return view;
}

export function ues(imsi) {
  return imsi ? oneUe(imsi) : list({
    title: 'UEs',
    route: '/ues',
    filters: [
      searchBox('search', 'Part of an IMSI, or an address'),
      choice('state', [['', 'Any state'], ...['connected', 'idle', 'detached'].map(word => [word, word])]),
    ],
    columns: COLUMNS,
    onRows: meter(),
    whenEmpty: 'No UE has attached. To watch one from its first message, choose its IMSI under Subscribers.',
  });
}

// The nodes, their health, and the interfaces between their kinds.
import {get, poll} from './api.js';
import {bar, html, state, svg, table, update} from './dom.js';

// Each kind's column and row. Nodes of one kind are stacked.
const PLACES = {
  hss: [1, 0], dra: [2, 0], ims: [3, 0],
  mme: [1, 1], 'ocs-ofcs': [2, 1], pcrf: [3, 1],
  enb: [0, 2], sgw: [1, 2], pgw: [3, 2],
};
const LINKS = [
  ['enb', 'mme', 'S1-MME'], ['enb', 'sgw', 'S1-U', 'user'], ['sgw', 'pgw', 'S5', 'user'], ['mme', 'sgw', 'S11'],
  ['mme', 'hss', 'S6a'], ['pgw', 'pcrf', 'Gx'], ['pgw', 'ocs-ofcs', 'Gy, Gz'], ['sgw', 'ocs-ofcs', 'Gz'],
  ['ims', 'pcrf', 'Rx'], ['dra', 'hss', ''], ['dra', 'pcrf', ''], ['dra', 'mme', ''],
];
const [WIDTH, HEIGHT, PITCH, COLUMN, GAP] = [150, 58, 64, 250, 50];

function drawing({nodes, enbs}) {
  const radio = {
    kind: 'enb', name: 'eNBs', address: `${new Set(enbs.map(enb => enb.id)).size} set up`,
    health: enbs.length ? 'connected' : 'detached', says: enbs.length ? 'connected' : 'none',
  };
  const kinds = Map.groupBy([radio, ...nodes], node => node.kind);
  const depths = [0, 1, 2].map(row =>
    PITCH * Math.max(1, ...[...kinds].filter(([kind]) => PLACES[kind][1] === row).map(([, all]) => all.length)) + GAP);
  const centre = node => {
    const [column, row] = PLACES[node.kind];
    const offset = kinds.get(node.kind).indexOf(node) - (kinds.get(node.kind).length - 1) / 2;
    return [100 + column * COLUMN, depths.slice(0, row).reduce((a, b) => a + b, depths[row] / 2) + offset * PITCH];
  };
  const links = LINKS.filter(([one, other]) => kinds.has(one) && kinds.has(other)).map(([one, other, name, plane]) => {
    const [[x1, y1], [x2, y2]] = [one, other].map(kind => centre(kinds.get(kind)[0]))
      .map(([x, y], end) => [x, y + (kinds.get(end ? other : one).length - 1) * PITCH / 2]);
    return [svg('line', {x1, y1, x2, y2, class: plane}), svg('text', {x: (x1 + x2) / 2, y: (y1 + y2) / 2 + 4, class: 'small'}, name)];
  });
  const boxes = [radio, ...nodes].map(node => svg('g', {class: node.health, transform: `translate(${centre(node)})`},
    svg('rect', {x: -WIDTH / 2, y: -HEIGHT / 2, width: WIDTH, height: HEIGHT, rx: 6}),
    svg('text', {y: -10, class: 'name'}, node.name),
    svg('text', {y: 5, class: 'small'}, node.address),
    svg('text', {y: 21}, node.says ?? node.health)));
  return svg('svg', {class: 'topology', viewBox: `0 0 950 ${depths.reduce((a, b) => a + b)}`}, links, boxes);
}

export function topology() {
  const view = html('section');
  poll(view, async () => {
    const core = await get('/topology');
    update(view,
      bar(html('h1', {}, `PLMN ${core.plmn}`)),
      html('div', {class: 'card'}, drawing(core)),
      html('h2', {}, 'Nodes'),
      table({
        Node: node => node.name, Health: node => state(node.health), Address: node => node.address,
        Process: node => node.pid, 'Waits for': node => node.waitingFor,
      }, core.nodes),
      html('h2', {}, 'eNBs'),
      table({
        eNB: enb => enb.id, Name: enb => enb.name, Address: enb => enb.address, TACs: enb => enb.tacs.join(', '), MME: enb => enb.mme,
      }, core.enbs, 'No eNB is connected. A scenario brings its own.'));
  });
  return view;
}

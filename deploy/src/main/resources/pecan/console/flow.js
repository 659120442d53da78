// One UE's live ladder, and the decoded message that a click opens.
import {get, path, poll} from './api.js';
import {html, note, svg, update} from './dom.js';

// The order of the columns in TS 23.401.
const ORDER = ['ue', 'enb', 'mme', 'sgw', 'pgw', 'dra', 'pcrf', 'ims', 'hss', 'ocs-ofcs'];
const CARRIERS = new Set(['DownlinkNASTransport', 'UplinkNASTransport']);
const [MARGIN, ROW, NARROWEST, LETTER] = [150, 28, 90, 7];

const rank = party => (ORDER.findIndex(kind => party.startsWith(kind) || party.endsWith(`-${kind}`)) + 1) || ORDER.length + 1;

const label = ({names}) => (CARRIERS.has(names[0]) && names.length > 1 ? names.slice(1) : names).join(' + ');

function clock(micros) {
  const time = new Date(micros / 1000);
  return `${time.toTimeString().slice(0, 8)}.${String(time.getMilliseconds()).padStart(3, '0')}`;
}

function ladder(messages, room, chosen, choose) {
  const parties = [...new Set(messages.flatMap(({from, to}) => [from, to]))].sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
  const pitch = Math.max(NARROWEST, ...parties.map(party => (party.length + 2) * LETTER), (room - MARGIN - 60) / Math.max(1, parties.length - 1));
  const x = party => MARGIN + parties.indexOf(party) * pitch;
  const start = message => Math.min(x(message.from), x(message.to)) + 10;
  const width = Math.max(room, x(parties.at(-1)) + 60, ...messages.map(message => start(message) + label(message).length * LETTER));
  const height = messages.length * ROW + 10;
  const arrows = messages.map((message, row) => {
    const [from, to] = [x(message.from), x(message.to)];
    const back = from < to ? -7 : 7;
    return svg('g', {
      class: message.protocol + (message.id === chosen ? ' chosen' : ''),
      'data-id': message.id,
      transform: `translate(0 ${row * ROW})`,
      role: 'button',
      tabindex: 0,
      onclick: () => choose(message),
      onkeydown: event => event.key === 'Enter' && choose(message),
    },
    svg('rect', {width: '100%', height: ROW}),
    svg('text', {x: 90, y: 24, class: 'time'}, clock(message.micros)),
    svg('text', {x: start(message), y: 15, class: 'label'}, label(message)),
    svg('path', {d: `M${from} 21H${to}m${back} -4L${to} 21l${back} 4`}));
  });
  return [
    svg('svg', {class: 'ladder parties', width, height: 32}, parties.map(party => svg('text', {x: x(party), y: 21}, party))),
    svg('svg', {class: 'ladder', width, height},
      parties.map(party => svg('line', {class: 'life', x1: x(party), x2: x(party), y2: '100%'})), arrows),
  ];
}

/** The typed fields start open, and the raw IEs closed. */
function tree(value, inList) {
  return Object.entries(value).map(([key, inner]) => {
    if (inner === null || typeof inner !== 'object' || Object.keys(inner).length === 0) {
      return html('div', {}, html('span', {class: 'note'}, `${key}: `), typeof inner === 'object' ? 'none' : String(inner));
    }
    return html('details', {open: !['ies', 'avps', 'header'].includes(key)},
      html('summary', {}, (inList && (inner.name ?? inner.message)) || key), tree(inner, Array.isArray(inner)));
  });
}

export function callFlow(imsi) {
  let messages = [];
  let chosen;
  const flow = html('div', {class: 'card'});
  const decoded = html('div', {class: 'card message'}, note('Click a message to decode it.'));

  function draw() {
    const atEnd = flow.scrollTop + flow.clientHeight >= flow.scrollHeight - ROW;
    update(flow, messages.length
      ? ladder(messages, flow.clientWidth - 16, chosen, choose)
      : note('Waiting for this UE\'s next message. The trace began when this page was opened.'));
    if (atEnd && !chosen) flow.scrollTop = flow.scrollHeight;
  }

  async function choose(message) {
    chosen = message.id;
    const focused = flow.contains(document.activeElement);
    draw();
    if (focused) flow.querySelector('.chosen')?.focus({preventScroll: true});
    const content = await get(path`/ues/${imsi}/flow/${message.id}`).catch(error => ({error: error.message}));
    if (chosen !== message.id) return;
    const {message: name, ...rest} = content;
    decoded.replaceChildren(html('h2', {}, `${name ?? label(message)}, ${message.from} to ${message.to}`), ...tree(rest));
  }

  const view = html('div', {class: 'split'}, flow, decoded);
  poll(view, async () => {
    ({messages} = await get(path`/ues/${imsi}/flow`));
    draw();
  });
  return view;
}

// Runs a bundled scenario or one that is typed in, and shows its output.
import {call, get, poll} from './api.js';
import {ask, bar, button, choice, html, searchBox, state, table, update} from './dom.js';

let draft = 'steps:\n  - attach: phone\n  - flow: {name: video, ue: phone, direction: down, rate: 5Mbps}\n  - wait: 60s\n  - detach: phone\n';

export function scenarios() {
  let bundled;
  const search = searchBox('search', 'Search scenarios');
  const world = choice('world', [['live', 'Live'], ['virtual', 'In virtual time']]);
  const [status, catalogue, output] = [html('span'), html('div', {class: 'card'}), html('pre', {class: 'card'})];
  const stop = button('Stop', async () => show(await call('POST', '/run/stop')));
  const start = async order => show(await call('POST', '/run/start', {...order, virtual: world.value === 'virtual'}));
  const write = () => ask('Your scenario', html('label', {}, 'YAML', html('textarea', {name: 'yaml', rows: 14}, draft)), 'Run',
    form => start({yaml: draft = form.yaml}));

  function show(run) {
    update(status, run.status === 'none' ? [] : state(run.status));
    update(output, document.createTextNode(run.status === 'none' ? 'The output of a run appears here.' : run.output.join('\n')));
    stop.disabled = run.status !== 'running';
  }

  function showBundled() {
    update(catalogue, [...table({
      Scenario: one => [one.name, html('div', {class: 'note'}, one.title + (one.ownCore ? ' (on a core of its own)' : ''))],
      '#': ({name}) => button('Run', () => start({name}), name),
    }, (bundled ?? []).filter(one => `${one.name} ${one.title}`.toLowerCase().includes(search.value.toLowerCase())), 'Nothing matches.').childNodes]);
  }

  search.addEventListener('input', showBundled);
  const view = html('section', {},
    bar(html('h1', {}, 'Scenarios'), status, stop, search, world, button('Write one', write)),
    html('div', {class: 'split reverse'}, catalogue, output));
  poll(view, async () => {
    show(await get('/run'));
    bundled ??= (await get('/scenarios')).scenarios;
    showBundled();
  });
  return view;
}

// Starts, stops and downloads a capture of the whole core.
import {call, get, poll, send} from './api.js';
import {bar, button, html, note, scaled, state, update} from './dom.js';

/** A plain link could not bear the token. */
async function download() {
  const href = URL.createObjectURL(await (await send('GET', '/capture/file')).blob());
  html('a', {href, download: 'pecan.pcapng'}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function capture() {
  const status = html('div', {class: 'card'});
  const start = button('Start', async () => show(await call('POST', '/capture/start')));
  const stop = button('Stop', async () => show(await call('POST', '/capture/stop')));
  const save = button('Download', download);
  start.disabled = stop.disabled = save.disabled = true;

  function show({running, bytes, problem}) {
    update(status, html('p', {}, state(running ? 'running' : 'stopped'), bytes > 0 && `, ${scaled(bytes, 'B')}`, problem && `: ${problem}`));
    start.disabled = running;
    stop.disabled = !running;
    save.disabled = running || bytes === 0;
  }

  const view = html('section', {}, bar(html('h1', {}, 'Capture'), start, stop, save), status,
    note('One file for Wireshark, with the packets of every node. It holds session keys, as S6a and S1AP carry them. Starting replaces the last capture.'));
  poll(view, async () => show(await get('/capture')));
  return view;
}

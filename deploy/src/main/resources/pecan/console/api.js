// Calls the REST API, and asks for the token if it wants one.
import {ask, complain, field, html} from './dom.js';

let signingIn;
const changes = new EventTarget();

async function signIn() {
  const token = field('Token', 'token', '', {type: 'password', required: true, pattern: '[!-~]+'});
  const refused = sessionStorage.getItem('token') && html('p', {class: 'error'}, 'That was not the token in console.token-file.');
  if (await ask('This console needs its token', [token, refused], 'Sign in', form => sessionStorage.setItem('token', form.token))) {
    signingIn = undefined;
    return true;
  }
  return false;
}

export async function send(method, path, body) {
  const token = sessionStorage.getItem('token');
  const headers = {...token && {Authorization: `Bearer ${token}`}, ...body && {'Content-Type': 'application/json'}};
  const response = await fetch(`api/v1${path}`, {method, headers, body: body && JSON.stringify(body)})
    .catch(() => Promise.reject(new Error('The core does not answer. "epc up" starts it.')));
  if (response.status === 401) {
    if (await (signingIn ??= signIn())) return send(method, path, body);
    throw new Error('The console needs its token. Reload the page to give it.');
  }
  if (!response.ok) throw new Error((await response.json()).error);
  if (method !== 'GET') changes.dispatchEvent(new Event('change'));
  return response;
}

export const call = async (method, path, body) => (await send(method, path, body)).json();

export const get = path => call('GET', path);

/** A tag for templates, which escapes what is put into a path or a query. */
export const path = (parts, ...values) => String.raw(parts, ...values.map(encodeURIComponent));

/** Runs a task now, and again each second and after each change, while the element is on a page that is being shown. */
export async function poll(element, task) {
  let failed = false;
  do {
    try {
      if (!document.hidden) {
        await task();
        if (failed) complain('');
        failed = false;
      }
    } catch (error) {
      failed = true;
      if (element.isConnected) complain(error.message);
    }
    await new Promise(resolve => {
      changes.addEventListener('change', resolve, {once: true, signal: AbortSignal.timeout(1000)});
      setTimeout(resolve, 1000);
    });
  } while (element.isConnected);
}

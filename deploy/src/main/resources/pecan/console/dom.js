// Builds elements. Text only ever becomes text nodes, so nothing from the core or a user is read as markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? '' : value);
  }
  element.append(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const CONTAINERS = new Set(['DIV', 'TABLE', 'TBODY', 'TR', 'svg']);

/** Gives a parent new children, but keeps those that look the same, and so the focus and the selection. */
export function update(parent, ...children) {
  const wanted = children.flat();
  wanted.forEach((child, index) => {
    const old = parent.childNodes[index];
    if (!old) parent.append(child);
    else if (old.isEqualNode(child)) return;
    else if (CONTAINERS.has(old.nodeName) && old.nodeName === child.nodeName) {
      for (const {name} of [...old.attributes]) if (!child.hasAttribute(name)) old.removeAttribute(name);
      for (const {name, value} of child.attributes) old.setAttribute(name, value);
      update(old, [...child.childNodes]);
    } else old.replaceWith(child);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

export function complain(text) {
  document.getElementById('problem').textContent = text;
}

/** In a table a button needs its subject, since update() would take it for another row's. */
export function button(text, action, subject) {
  const onclick = async () => {
    complain('');
    try {
      await action();
    } catch (error) {
      complain(error.message);
    }
  };
  return html('button', {type: 'button', 'aria-label': subject && `${text} ${subject}`, onclick}, text);
}

export const note = text => html('p', {class: 'note'}, text);
export const bar = (...children) => html('div', {class: 'bar'}, children);
export const state = word => html('span', {class: `state ${word}`}, word);
export const ueLink = imsi => html('a', {href: `#ues/${imsi}`}, imsi);
export const searchBox = (name, hint) => html('input', {type: 'search', name, placeholder: hint, 'aria-label': hint});

/** Options are pairs of a value and its text. */
export const choice = (name, options, chosen) =>
  html('select', {name, 'aria-label': name},
    options.map(([value, text]) => html('option', {value, selected: value === chosen}, text)));

/** Columns map a heading to what it shows of a row. A heading that starts with # is of numbers. */
export function table(columns, rows, whenEmpty) {
  if (rows.length === 0) return html('div', {class: 'card'}, note(whenEmpty));
  const row = (tag, content) => html('tr', {}, Object.entries(columns).map(([heading, show]) =>
    html(tag, {class: heading.startsWith('#') && 'number'}, content(heading.replace('#', ''), show))));
  return html('div', {class: 'card'}, html('table', {},
    html('thead', {}, row('th', heading => heading)),
    html('tbody', {}, rows.map(item => row('td', (_, show) => show(item))))));
}

export const field = (label, name, value, more = {}) =>
  html('label', {}, label, html('input', {name, value, autocomplete: 'off', ...more}));

/** Shows a form until submit() has taken its values or the user gives up, and says which. */
export function ask(title, content, verb, submit) {
  const error = html('p', {class: 'error', role: 'alert'});
  const go = html('button', {}, verb);
  const onsubmit = async event => {
    event.preventDefault();
    go.disabled = true;
    try {
      await submit(Object.fromEntries(new FormData(event.target)));
      dialog.close('done');
    } catch (problem) {
      error.textContent = problem.message;
    }
    go.disabled = false;
  };
  const dialog = html('dialog', {'aria-label': title},
    html('form', {onsubmit}, html('h2', {}, title), content, error, bar(button('Cancel', () => dialog.close()), go)));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue === 'done');
  }));
}

/** 1500 and 'B' give 1.5 kB. */
export function scaled(value, unit) {
  const power = Math.min(4, Math.max(0, Math.floor(Math.log10(value) / 3)));
  return `${(value / 1000 ** power).toFixed(power ? 1 : 0)} ${['', 'k', 'M', 'G', 'T'][power]}${unit}`;
}

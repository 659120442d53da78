// The named rules and the profiles, and one subscriber's policy.
import {call, get, path, poll} from './api.js';
import {ask, bar, button, choice, field, html, note, scaled, searchBox, state, table, update} from './dom.js';

const EXAMPLE = 'qci: 1\ngbr: 64kbps\nflows:\n  - {protocol: udp, remote-port: 5004}';

/** A definition as the configuration would have it. */
const asYaml = definition => pairs(definition).join('\n');

const pairs = object => Object.entries(object).map(([key, value]) => `${hyphenated(key)}: ${yaml(value)}`);

const hyphenated = key => key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`);

function yaml(value) {
  if (Array.isArray(value)) return `[${value.map(yaml).join(', ')}]`;
  if (typeof value === 'object') return `{${pairs(value).join(', ')}}`;
  return /^\w[\w./-]*$/.test(value) ? value : JSON.stringify(value);
}

const flows = rule => rule.flows.map(flow => pairs(flow).join(', ')).join('\n') || 'all';

/** A button outlives the reply that it was drawn from, so it asks again. */
const current = async (kind, name) => (await get('/rules'))[kind].find(one => one.name === name);

const definitionBox = (text, required) =>
  html('label', {}, 'Definition', html('textarea', {name: 'definition', rows: 11, placeholder: EXAMPLE, required, spellcheck: 'false'}, text));

function install(imsi, apn, name = '', definition = '') {
  return ask(`A rule for ${imsi} on ${apn}`, [
    field('Name', 'name', name, {required: true}),
    definitionBox(definition),
    note('Without a definition, the name is that of a named rule. A definition holds for this session alone.'),
  ], 'Install', form => call('PUT', path`/policies/${imsi}/rules/${form.name.trim()}?apn=${apn}`, {definition: form.definition.trim() || undefined}));
}

async function assign(imsi) {
  const {profiles} = await get('/rules');
  return ask(`A profile for ${imsi}`, [
    html('label', {}, 'Profile', choice('profile', profiles.map(({name}) => [name, name]))),
    field('APN', 'apn', '', {placeholder: 'all'}),
  ], 'Assign', form => call('PUT', path`/policies/${imsi}/profile?apn=${form.apn}`, {profile: form.profile}));
}

function session(imsi, {apn, address, profile, rules}) {
  const edit = async ({name}) => {
    const {sessions} = await get(path`/policies/${imsi}`);
    const own = sessions.find(one => one.apn === apn)?.rules.find(one => one.name === name)?.definition;
    const definition = own ?? (await current('rules', name))?.definition;
    return install(imsi, apn, name, definition ? asYaml(definition) : '');
  };
  const subject = rule => `${rule.name} of ${imsi} on ${apn}`;
  return [
    bar(html('h2', {}, `On ${apn} at ${address}, with ${profile ? `profile ${profile}` : 'no profile'}`),
      button('Install a rule', () => install(imsi, apn), `for ${imsi} on ${apn}`)),
    table({
      Rule: rule => rule.name, From: rule => rule.source, Status: rule => [state(rule.status), rule.failure && `: ${rule.failure}`],
      QCI: rule => rule.qci, GBR: rule => rule.gbr, MBR: rule => rule.mbr,
      '': rule => [
        !rule.predefined && !['ue', 'application'].includes(rule.source) && button('Edit', () => edit(rule), subject(rule)),
        button('Remove', () => call('DELETE', path`/policies/${imsi}/rules/${rule.name}?apn=${apn}`), subject(rule)),
      ],
    }, rules, 'This session has no rules.'),
  ];
}

function policy({imsi, assignments, usage, sessions}, catalogue) {
  const used = usage.map(({apn, bytes}) => `${scaled(bytes, 'B')} on ${apn}`).join(', ');
  return [
    bar(html('span', {}, `Assigned: ${assignments.map(one => `${one.profile} on ${one.apn === '*' ? 'every APN' : one.apn}`).join(', ') || 'no profile'}. Used: ${used || 'nothing'}.`),
      catalogue.profiles.length > 0 && button('Assign', () => assign(imsi), imsi),
      assignments.length > 0 && button('Unassign', () => call('DELETE', path`/policies/${imsi}/profile`), imsi),
      usage.length > 0 && button('Reset usage', () => call('DELETE', path`/policies/${imsi}/usage`), imsi)),
    ...sessions.length ? sessions.flatMap(one => session(imsi, one)) : [note('It has no session, so no rule can be installed now.')],
  ];
}

function editRule(rule) {
  return ask(rule ? `Rule ${rule.name}` : 'A new rule', [
    field('Name', 'name', rule?.name, {required: true, readonly: !!rule}),
    definitionBox(rule ? asYaml(rule.definition) : '', true),
    note('Every session that has this rule gets the change.'),
  ], 'Save', form => save('rules', rule, form.name, {definition: form.definition}));
}

function editProfile(profile, rules) {
  const boxes = rules.map(({name}) => html('input', {type: 'checkbox', value: name, checked: profile?.rules.includes(name)}));
  return ask(profile ? `The rules of profile ${profile.name}` : 'A new profile', [
    field('Name', 'name', profile?.name, {required: true, readonly: !!profile}),
    html('fieldset', {class: 'checks'}, html('legend', {}, 'Rules'), boxes.map(box => html('label', {}, box, box.value))),
    note('Every session that has this profile gets the change.'),
  ], 'Save', form => save('profiles', profile, form.name, {rules: boxes.filter(box => box.checked).map(box => box.value)}));
}

async function save(kind, old, typed, body) {
  const name = typed.trim();
  if (!old && await current(kind, name)) throw new Error(`There is a "${name}" already.`);
  await call('PUT', path`/${kind}/${name}`, body);
}

function undo(kind, {name, origin}, subject) {
  if (origin === 'configured') return null;
  const [verb, effect] = origin === 'created' ? ['Delete', 'Sessions that have it lose it.'] : ['Revert', 'It will be as in the configuration again.'];
  return button(verb, () => ask(`${verb} ${subject}?`, note(effect), verb, () => call('DELETE', path`/${kind}/${name}`)), subject);
}

function named(catalogue, search) {
  const matching = all => all.filter(one => JSON.stringify(one).toLowerCase().includes(search));
  return [
    table({
      Rule: rule => rule.name, Origin: rule => rule.predefined ? 'P-GW\'s' : rule.origin, Precedence: rule => rule.definition.precedence,
      Flows: rule => flows(rule.definition), QCI: rule => rule.definition.qci, GBR: rule => rule.definition.gbr,
      MBR: rule => rule.definition.mbr, Gate: rule => rule.definition.gate,
      '': rule => [
        !rule.predefined && button('Edit', async () => editRule(await current('rules', rule.name)), `rule ${rule.name}`),
        undo('rules', rule, `rule ${rule.name}`),
      ],
    }, matching(catalogue.rules), search ? 'No rule matches.' : 'No rules yet.'),
    table({
      Profile: profile => profile.name, Origin: profile => profile.origin, Rules: profile => profile.rules.join(', '),
      '': profile => [
        button('Edit', async () => editProfile(await current('profiles', profile.name), (await get('/rules')).rules), `profile ${profile.name}`),
        undo('profiles', profile, `profile ${profile.name}`),
      ],
    }, matching(catalogue.profiles), search ? 'No profile matches.' : 'No profiles yet.'),
  ];
}

export function rules(imsi = '') {
  const whose = searchBox('imsi', 'A whole IMSI');
  const search = searchBox('search', 'Search rules and profiles');
  const [own, all] = [html('div', {class: 'stack'}), html('div', {class: 'stack'})];
  whose.value = imsi;
  const view = html('section', {},
    bar(html('h1', {}, 'A subscriber\'s rules'), whose), own,
    html('br'),
    bar(html('h1', {}, 'Named rules and profiles'), search,
      button('New rule', () => editRule()), button('New profile', async () => editProfile(null, (await get('/rules')).rules))),
    all);
  poll(view, async () => {
    const catalogue = await get('/rules');
    update(all, named(catalogue, search.value.trim().toLowerCase()));
    const wanted = whose.value.trim();
    update(own, /^\d{6,15}$/.test(wanted)
      ? policy(await get(path`/policies/${wanted}`), catalogue)
      : note('Give an IMSI to see and change its profile and rules.'));
  });
  return view;
}

// The configured rules and profiles, and one subscriber's policy.
import {call, get, path, poll} from './api.js';
import {ask, bar, button, choice, field, html, note, scaled, searchBox, state, table, update} from './dom.js';

const EXAMPLE = 'qci: 1\ngbr: 64kbps\nflows:\n  - {protocol: udp, remote-port: 5004}';

/** A definition as the configuration would have it. JSON is YAML, so only the keys change. */
const asYaml = definition => Object.entries(definition).map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join('\n')
  .replace(/\w+(?="?:)/g, key => key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`));

const flows = rule => rule.flows.map(flow => Object.entries(flow).map(entry => entry.join(' ')).join(', ')).join('\n') || 'all';

function install(imsi, apn, name = '', definition = '') {
  return ask(`A rule for ${imsi} on ${apn}`, [
    field('Name', 'name', name, {required: true}),
    html('label', {}, 'Definition', html('textarea', {name: 'definition', rows: 9, placeholder: EXAMPLE}, definition)),
    note('Without a definition, the name is that of a configured rule. A definition replaces the whole rule.'),
  ], 'Install', form => call('PUT', path`/policies/${imsi}/rules/${form.name.trim()}?apn=${apn}`, {definition: form.definition.trim() || undefined}));
}

function assign(imsi, profiles) {
  return ask(`A profile for ${imsi}`, [
    html('label', {}, 'Profile', choice('profile', profiles.map(({name}) => [name, name]))),
    field('APN', 'apn', '', {placeholder: 'all'}),
  ], 'Assign', form => call('PUT', path`/policies/${imsi}/profile?apn=${form.apn}`, {profile: form.profile}));
}

function session(imsi, {apn, address, profile, rules}, catalogue) {
  const edit = ({name}) => {
    const configured = catalogue.rules.find(rule => rule.name === name);
    return install(imsi, apn, name, configured ? asYaml(configured.definition) : '');
  };
  const subject = rule => `${rule.name} of ${imsi} on ${apn}`;
  return [
    bar(html('h2', {}, `On ${apn} at ${address}, with ${profile ? `profile ${profile}` : 'no profile'}`),
      button('Install a rule', () => install(imsi, apn), `for ${imsi} on ${apn}`)),
    table({
      Rule: rule => rule.name, From: rule => rule.source, Status: rule => [state(rule.status), rule.failure && `: ${rule.failure}`],
      QCI: rule => rule.qci, GBR: rule => rule.gbr, MBR: rule => rule.mbr,
      '': rule => [
        !rule.predefined && button('Edit', () => edit(rule), subject(rule)),
        button('Remove', () => call('DELETE', path`/policies/${imsi}/rules/${rule.name}?apn=${apn}`), subject(rule)),
      ],
    }, rules, 'This session has no rules.'),
  ];
}

function policy({imsi, assignments, usage, sessions}, catalogue) {
  const used = usage.map(({apn, bytes}) => `${scaled(bytes, 'B')} on ${apn}`).join(', ');
  return [
    bar(html('span', {}, `Assigned: ${assignments.map(one => `${one.profile} on ${one.apn}`).join(', ') || 'no profile'}. Used: ${used || 'nothing'}.`),
      catalogue.profiles.length > 0 && button('Assign', () => assign(imsi, catalogue.profiles), imsi),
      assignments.length > 0 && button('Unassign', () => call('DELETE', path`/policies/${imsi}/profile`), imsi),
      usage.length > 0 && button('Reset usage', () => call('DELETE', path`/policies/${imsi}/usage`), imsi)),
    ...sessions.length ? sessions.flatMap(one => session(imsi, one, catalogue)) : [note('It has no session, so no rule can be installed now.')],
  ];
}

export function rules(imsi = '') {
  const whose = searchBox('imsi', 'A whole IMSI');
  const search = searchBox('search', 'Search rules and profiles');
  const [own, configured] = [html('div'), html('div')];
  whose.value = imsi;
  const view = html('section', {},
    bar(html('h1', {}, 'A subscriber\'s rules'), whose), own,
    html('br'), bar(html('h1', {}, 'Configured rules and profiles'), search), configured);
  poll(view, async () => {
    const catalogue = await get('/rules');
    const matching = all => all.filter(one => JSON.stringify(one).toLowerCase().includes(search.value.trim().toLowerCase()));
    update(configured,
      table({
        Rule: rule => rule.name, At: rule => rule.predefined ? 'P-GW' : 'PCRF', Precedence: rule => rule.definition.precedence,
        Flows: rule => flows(rule.definition), QCI: rule => rule.definition.qci, GBR: rule => rule.definition.gbr,
        MBR: rule => rule.definition.mbr, Gate: rule => rule.definition.gate,
      }, matching(catalogue.rules), 'No rules. They come from pcrf.rules and pgw.rules in the configuration.'),
      html('br'),
      table({Profile: profile => profile.name, Rules: profile => profile.rules.join(', ')},
        matching(catalogue.profiles), 'No profiles. They come from pcrf.profiles.'));
    const wanted = whose.value.trim();
    update(own, /^\d{6,15}$/.test(wanted)
      ? policy(await get(path`/policies/${wanted}`), catalogue)
      : note('Give an IMSI to see and change its profile and rules.'));
  });
  return view;
}

// The subscriber store. A form sends only what was changed in it.
import {call, get, path} from './api.js';
import {ask, button, choice, complain, field, html, note, searchBox, state, ueLink} from './dom.js';
import {list} from './list.js';

const pair = rates => `${rates.uplink}/${rates.downlink}`;

function valuesOf(subscriber) {
  const [first] = subscriber.apns;
  return {
    msisdn: subscriber.msisdn ?? '', barred: String(subscriber.barred), ambr: pair(subscriber.ambr),
    apns: subscriber.apns.map(access => access.apn).join(', '), qci: String(first.qci), address: first.address ?? '',
  };
}

function fields(values, keyHint) {
  const key = {type: 'password', autocomplete: 'new-password', placeholder: keyHint};
  return [
    field('K', 'k', '', key),
    field('OPc', 'opc', '', key),
    field('MSISDN', 'msisdn', values.msisdn, {required: Boolean(values.msisdn)}),
    html('label', {}, 'Service', choice('barred', [['false', 'active'], ['true', 'barred']], values.barred)),
    field('UE-AMBR', 'ambr', values.ambr, {placeholder: '10Mbps/100Mbps'}),
    field('APNs', 'apns', values.apns, {required: true, placeholder: 'the default one first'}),
    field('QCI', 'qci', values.qci, {placeholder: 'on the default APN'}),
    field('Static address', 'address', values.address, {placeholder: 'on the default APN'}),
  ];
}

function changes(form, before) {
  const changed = name => form[name] !== (before[name] ?? '');
  const body = Object.fromEntries(['imsi', 'k', 'opc', 'msisdn', 'ambr']
    .filter(name => form[name] && changed(name)).map(name => [name, form[name].trim()]));
  if (changed('barred')) body.barred = form.barred === 'true';
  if (['apns', 'qci', 'address'].some(changed)) {
    body.apns = form.apns.split(',').map(name => ({name: name.trim()}));
    if (form.qci && changed('qci')) body.apns[0].qci = form.qci.trim();
    if (changed('address')) body.apns[0].address = form.address.trim() || '0.0.0.0';
  }
  return body;
}

const store = async (...request) => complain((await call(...request)).warnings.join(' '));

const add = () => ask('Add a subscriber',
  [field('IMSI', 'imsi', '', {required: true}), fields({apns: 'internet'}, 'the public test key')], 'Add',
  form => store('POST', '/subscribers', changes(form, {})));

async function edit(imsi) {
  const before = valuesOf(await get(path`/subscribers/${imsi}`));
  await ask(`IMSI ${imsi}`, fields(before, 'unchanged'), 'Save', form => store('PATCH', path`/subscribers/${imsi}`, changes(form, before)));
}

const remove = imsi => ask(`Delete ${imsi}?`, note('Its keys are lost, and its UE is detached.'), 'Delete',
  () => store('DELETE', path`/subscribers/${imsi}`));

export const subscribers = () => list({
  title: 'Subscribers',
  route: '/subscribers',
  filters: [searchBox('search', 'Part of an IMSI or MSISDN')],
  actions: [button('Add', add)],
  columns: {
    IMSI: one => ueLink(one.imsi),
    MSISDN: one => one.msisdn,
    Service: one => state(one.barred ? 'barred' : 'active'),
    SIM: one => one.algorithm + (one.testKeys ? ', test keys' : ''),
    'UE-AMBR': one => pair(one.ambr),
    APNs: one => one.apns.map(access => access.apn + (access.address ? ` (${access.address})` : '')).join(', '),
    '': ({imsi}) => [button('Edit', () => edit(imsi), imsi), button('Delete', () => remove(imsi), imsi)],
  },
  whenEmpty: 'There are no subscribers.',
});

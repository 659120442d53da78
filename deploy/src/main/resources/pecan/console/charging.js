// Prepaid balances, and charging records.
import {call, path} from './api.js';
import {ask, button, choice, field, scaled, searchBox, ueLink} from './dom.js';
import {list} from './list.js';

const topUp = imsi => ask('Top up',
  [field('IMSI', 'imsi', imsi, {required: true}), field('Amount', 'amount', '', {required: true, placeholder: '5.00', autofocus: Boolean(imsi)})],
  'Top up', form => call('POST', path`/accounts/${form.imsi.trim()}/top-up`, {amount: form.amount.trim()}));

export const balances = () => list({
  title: 'Balances',
  route: '/accounts',
  filters: [searchBox('search', 'Part of an IMSI')],
  actions: [button('Open an account', () => topUp(''))],
  columns: {
    IMSI: account => ueLink(account.imsi),
    '#Balance': account => account.balance,
    '#Reserved': account => account.reserved,
    '#Used': account => scaled(account.usage.reduce((sum, used) => sum + used.uplinkBytes + used.downlinkBytes, 0), 'B'),
    '#Sessions': account => account.sessions.length,
    '#': ({imsi}) => button('Top up', () => topUp(imsi), imsi),
  },
  whenEmpty: 'There are no prepaid accounts.',
});

export const records = () => list({
  title: 'CDRs',
  route: '/cdrs',
  filters: [
    searchBox('imsi', 'A whole IMSI'),
    choice('type', [['', 'Both gateways'], ['pgw', 'P-GW'], ['sgw', 'S-GW']]),
    searchBox('since', 'Since 2026-01-31, or 10min'),
    searchBox('until', 'Until'),
  ],
  columns: {
    Opened: cdr => cdr.opened, Type: cdr => cdr.type, IMSI: cdr => cdr.imsi && ueLink(cdr.imsi), APN: cdr => cdr.apn,
    Address: cdr => cdr.address, '#Seconds': cdr => cdr.durationSeconds,
    '#Bytes up': cdr => cdr.uplinkBytes.toLocaleString('en'), '#Bytes down': cdr => cdr.downlinkBytes.toLocaleString('en'),
    Cause: cdr => cdr.cause,
  },
  whenEmpty: 'No records. A gateway closes one when a bearer ends or reaches a limit.',
});

import { expect, test } from 'vitest';
import { readAddress, writeAddress } from './address.js';

// Links are kept in mails and papers, so this one must always be read.
const VERSION_1 =
  '#v=1&view=analyses&bundle=lep-tevatron-2008&experiments=onlyL&input=hadr&neutral=0&charged=1&Hplus1.mass=80&Hplus1.production.lep.H%2BH-=1e%2B0&sweep=Hplus1.mass&from=50&to=100&log=1&analysis=lep-14b';

test('a link of version 1 is read, and written again as it was', () => {
  const fields = { 'Hplus1.mass': '80', 'Hplus1.production.lep.H+H-': '1e+0' };
  const state = readAddress(VERSION_1);
  expect(state).toEqual({
    view: 'analyses',
    bundle: 'lep-tevatron-2008',
    experiments: 'onlyL',
    form: { kind: 'hadr', neutral: 0, charged: 1, fields },
    sweep: { quantity: 'Hplus1.mass', from: '50', to: '100', log: true },
    analysis: 'lep-14b',
  });
  expect(writeAddress(state, Object.keys(fields))).toBe(VERSION_1);
});

test.each([
  ['#v=2', 'v is "2"'],
  ['#neutral=65', 'from 0 to 64'],
  ['#experiments=onlyl', 'onlyL'],
  ['#h1.mass=100&h1.mass=200', 'given twice'],
])('%s is refused', (fragment, message) => {
  expect(() => readAddress(fragment)).toThrow(message);
});

import { createChecker, OptionError } from '@higgs-limits/engine';
import { describe, expect, test } from 'vitest';
import { paper } from '../../../engine/test/bundles.js';
import { mapFiles, read } from '../../test/read.js';
import { DAT } from '../../test/samples.js';

const without = (files, ...names) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !names.includes(name)));

test('additional.dat is carried', async () => {
  expect((await read(DAT)).points).toMatchObject([
    { id: 1, carried: { additional1: 2.5 }, values: { 'h1.mass': 110.5, 'h2.br.h1h1': 0.125 } },
    { id: 2, carried: { additional1: -40 } },
  ]);
});

test.each<[string, (text: string) => string]>([
  ['a title and a header', (text) => `Scan of 3 May\nn Mh(1) Mh(2)\n${text}`],
  ['comments', (text) => `# made by hand\n${text.replace('\n', ' # first\n  # second\n')}`],
  ['commas', (text) => text.replaceAll(' ', ',')],
  ['tabs', (text) => text.replaceAll(' ', '\t')],
  ['semicolons and decimal commas', (text) => `${text.replaceAll(' ', ';').replaceAll('.', ',')};;;\n`],
  ['Fortran numbers', (text) => text.replace(/[\d.]+/g, (it) => Number(it).toExponential(8).replace('e', 'D'))],
])('files with %s give the clean result', async (_, save) => {
  expect((await read(mapFiles(DAT, save))).points).toEqual((await read(DAT)).points);
});

test('the names may have a prefix and any letter case, and files for the LHC are ignored', async () => {
  const files = Object.entries(DAT).map(([name, text]) => [`run_${name.toUpperCase()}`, text]);
  const { points } = await read({ ...Object.fromEntries(files), 'run_LHC8_1H_hadCS_ratios.dat': 'anything' });
  expect(points).toEqual((await read(DAT)).points);
});

test('a long scan comes in pieces, in order', async () => {
  const many = (text) => Array.from({ length: 2100 }, (_, k) => text.replace(/^1(.*?\n).*/s, `${k}$1`)).join('');
  const { scan, points } = await read(mapFiles(DAT, many), {}, createChecker(paper));
  expect(points.map(({ id }) => id)).toEqual([...Array(2100).keys()]);
  expect([scan.count(), [...scan.pieces()].length]).toEqual([2100, 2]);
});

test('a file is needed only if a selected analysis reads it', async () => {
  const files = without(DAT, 'BR_2H.dat');
  await expect(read(files)).rejects.toThrow('BR_2H.dat is missing, and needed for effC input with LandT');
  expect((await read(files, {}, createChecker(paper, { experiments: 'singH' }))).points).toHaveLength(2);
  const single = { 'MH_GammaTot.dat': '1 110 0.003\n', 'effC.dat': '1 1 1 1 1 1 1 0\n' };
  expect((await read(single)).first.result.verdict).toBe('excluded');
});

test('a set that serves two kinds of input needs a choice', async () => {
  const files = { ...DAT, 'BR_1H.dat': '1\n', 'TEV_1H_hadCS_ratios.dat': '1\n' };
  await expect(read(files)).rejects.toThrow(
    new OptionError('the files *.dat serve effC and hadr: pick one with --input'),
  );
  expect((await read(files, { input: 'effC' })).points).toHaveLength(2);
});

test.each([
  ['BR_2H.dat', '1 0 0\n3 0 0\n', 'BR_2H.dat:2: the id is 3, but MH_GammaTot.dat:2 has 2'],
  ['BR_2H.dat', '1 0 0\n', 'BR_2H.dat ends early: it has no line for point 2 of MH_GammaTot.dat:2'],
  ['BR_2H.dat', '1 0 0\n2 0 0\n\n3 0 0\n', 'MH_GammaTot.dat ends early: it has no line for point 3 of BR_2H.dat:4'],
  ['BR_2H.dat', '1 0 0\n2 0\n', 'BR_2H.dat:2: found 1 values after the id, expected 2'],
  ['BR_2H.dat', '1 0 0 0\n', 'BR_2H.dat:1: found 3 values after the id, expected 2 for 2 neutral'],
  ['BR_2H.dat', '1 0,5 1.000,5\n2 0 0\n', 'BR_2H.dat:1: column 2: found "0,5", expected a number: the line mixes'],
  ['BR_2H.dat', '', 'BR_2H.dat: found no point, but MH_GammaTot.dat has'],
  ['effC.dat', '1 1 1\n', "expected one of 15 (the paper's format), 39 (HiggsBounds 3 or 4), 37 (HiggsBounds 5)"],
  ['MH_GammaTot.dat', '1 110 300 0.003\n', 'expected a mass and a width for each boson'],
])('a wrong %s is refused with its place (%#)', async (name, text, message) => {
  await expect(read({ ...DAT, [name]: text })).rejects.toThrow(message);
});

test('an unphysical point is invalid, and the scan goes on', async () => {
  const { points } = await read({ ...DAT, 'MH_GammaTot.dat': '1 ****** 300 1 1\n2 165 300 0.25 8.5\n' });
  expect(points.map(({ result }) => result.reason)).toEqual(['h1.mass is NaN, not a finite number', null]);
});

describe('as SARAH writes them', () => {
  const sarah = {
    'MH_GammaTot.dat': '   1   5.00000000E+01   0.00000000E+00\n',
    'effC.dat': `   1 ${'1.0E+00 0.0E+00 '.repeat(6)} 1 1 1 1 1.00000000-123 0\n`,
    'BR_H_NP.dat': '   1   NaN NaN NaN NaN\n',
    'MHplus_GammaTot.dat': '   1\n',
    'BR_t.dat': '   1 1.0\n',
    'BR_Hplus.dat': '   1\n',
  };
  const withCharged = {
    ...sarah,
    'BR_H_NP.dat': '1 0 0 0 0 0\n',
    'MHplus_GammaTot.dat': '1 70 1\n',
    'BR_t.dat': '1 1 0\n',
    'BR_Hplus.dat': '1 0 0 1 0 0 0\n',
  };

  test('a stable boson has NaN branching ratios, and files of ids alone mean no charged boson', async () => {
    const { scan, first } = await read(sarah);
    expect(scan.masses).toEqual(['h1.mass']);
    expect(first.result).toMatchObject({ verdict: 'excluded', channel: { analysis: 'opal-0206022' } });
  });

  test('a missing ratio for e+ e- -> H+ H- is 1, with a warning', async () => {
    const { scan, first } = await read(withCharged);
    expect(first.values['Hplus1.production.lep.H+H-']).toBe(1);
    expect(scan.warnings).toEqual(['LEP_HpHm_CS_ratios.dat is missing: its ratios are taken as 1']);
  });

  test('a charged boson is never dropped in silence', async () => {
    await expect(read(without(withCharged, 'MHplus_GammaTot.dat'))).rejects.toThrow('MHplus_GammaTot.dat is missing');
    const { first } = await read({ ...withCharged, 'MHplus_GammaTot.dat': '1 #DIV/0! 1\n' });
    expect(first.result.reason).toBe('Hplus1.mass is NaN, not a finite number');
  });
});

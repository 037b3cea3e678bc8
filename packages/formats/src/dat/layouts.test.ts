import { createChecker } from '@higgs-limits/engine';
import { expect, test } from 'vitest';
import { paper } from '../../../engine/test/bundles.js';
import { read } from '../../test/read.js';

/** Files of one point, with this many values each. Each value is the number of its column. */
const numbered = (counts: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(counts).map(([file, count]) => [
      `${file}.dat`,
      `1 ${Array.from({ length: count }, (_, k) => k + 1).join(' ')}\n`,
    ]),
  );

/** Pairs of a quantity and its column. */
const at = (text: string) =>
  Object.fromEntries([...text.matchAll(/(\S+) (\d+)/g)].map(([, name, k]) => [name, Number(k)]));

const charged = { MHplus_GammaTot: 2, BR_t: 2, BR_Hplus: 3, LEP_HpHm_CS_ratios: 1 };
const lep = { MH_GammaTot: 6, LEP_HZ_CS_ratios: 3, LEP_2H_CS_ratios: 6 };
const late = { ...lep, LEP_H_ff_CS_ratios: 6, CP_values: 3 };
const partonic = (start: string, hz: number) => ({
  [`${start}_H_0jet_partCS_ratios`]: 6,
  [`${start}_H_1jet_partCS_ratios`]: 3,
  [`${start}_HW_partCS_ratios`]: 12,
  [`${start}_HZ_partCS_ratios`]: hz,
  TEV_H_vbf_hadCS_ratios: 3,
});
const hadr5 = `h1.production.tev.H 1  h1.production.tev.bH 7  h1.production.tev.WH 10  h3.production.tev.ttH 21  h1.br.tt 10  h1.br.mumu 13`;

test.each([
  [
    "effC input in the paper's format",
    { MH_GammaTot: 6, effC: 24, BR_2H: 6 },
    `h3.mass 3  h1.width 4  h2.kappaSquared.bb 2  h1.kappaSquared.tautau 4  h1.kappaSquared.WW 7  h1.kappaSquared.ZZ 10
     h1.kappaSquared.gammagamma 13  h3.kappaSquared.gg 18  h2.kappaSquared.h2Z 21  h3.kappaSquared.h1Z 22
     h1.br.h3h3 2  h2.br.h1h1 3  h3.br.h2h2 6`,
  ],
  [
    "part input in the paper's format",
    { ...lep, BR_1H: 12, BR_2H: 6, ...partonic('TEV', 15) },
    `h1.br.tautau 4  h1.br.WW 7  h1.br.gammagamma 10  h3.production.lep.hjhi.h1 4  h1.partonic.H.bb 4  h2.production.tev.bH 2
     h1.partonic.WH.cs+ 4  h1.partonic.WH.ud- 7  h1.partonic.ZH.dd 1  h1.partonic.ZH.uu 4  h3.partonic.ZH.bb 15`,
  ],
  [
    "hadr input in the paper's format",
    { ...lep, BR_1H: 12, BR_2H: 6, TEV_1H_hadCS_ratios: 15 },
    'h1.production.tev.bH 4  h1.production.tev.WH 7  h1.production.tev.ZH 10  h1.production.tev.VBF 13',
  ],
  [
    'effC input in HiggsBounds 3 or 4, squared couplings',
    { MH_GammaTot: 6, effC: 60, BR_H_NP: 9, ...charged, MHall_uncertainties: 4 },
    `h1.kappaSquared.ss.pseudoscalar 4  h1.kappaSquared.bb 13  h1.kappaSquared.tt 19  h1.kappaSquared.mumu 25  h1.kappaSquared.WW 37
     h1.kappaSquared.Zgamma 43  h1.kappaSquared.gg 49  h1.kappaSquared.h1Z 55  h3.br.invisible 3  h2.br.h1h1 6
     top.Wb 1  Hplus1.production.top.H+b 2  Hplus1.br.cb 2  Hplus1.br.taunu 3  Hplus1.massUncertainty 4`,
  ],
  [
    'part input in HiggsBounds 3 or 4',
    { ...late, BR_H_OP: 30, BR_H_NP: 9, ...partonic('TEVLHC', 18), TEV_H_tt_hadCS_ratios: 3 },
    'h1.partonic.ZH.dd 4  h1.br.mumu 10  h1.br.gg 28  h1.production.lep.tautauH 4  h2.production.tev.ttH 2  h1.cp 1',
  ],
  [
    'hadr input in HiggsBounds 3 or 4',
    { ...late, BR_H_OP: 30, BR_H_NP: 9, TEV_1H_hadCS_ratios: 18 },
    'h1.production.tev.bH 4  h1.production.tev.ttH 16',
  ],
  [
    'effC input in HiggsBounds 5, couplings not squared',
    { MH_GammaTot: 6, effC: 57, BR_H_NP: 30, BR_H_OP: 33, ...charged, BR_Hplus: 8 },
    `h1.kappa.bb 13  h1.kappa.gg 49  h1.kappa.h1Z 52  h1.br.tt 10  Hplus1.br.taunu 3
     h1.br.h2h2 4  h1.br.h3h3 6  h2.br.h1h1 7  h2.br.h3h3 9  h3.br.h1h1 10  h3.br.h2h2 12`,
  ],
  ['hadr input in HiggsBounds 5', { ...late, BR_H_OP: 33, BR_H_NP: 27, TEV_1H_hadCS_ratios: 27 }, hadr5],
  ['hadr input in HiggsBounds 5', { ...late, BR_H_OP: 33, BR_H_NP: 27, TEV_1H_hadCS_ratios: 36 }, hadr5],
])('%s is told from the files, and each column is found', async (description, counts, columns) => {
  const isPaper = description.includes('paper');
  const { input, scan, first } = await read(numbered(counts), {}, isPaper ? createChecker(paper) : undefined);
  expect(scan.description).toContain(description);
  expect(input.paperFormat).toBe(isPaper);
  expect(first.values).toMatchObject(at(columns));
});

test('a coupling of version 5 is squared, and one of version 4 is not', async () => {
  const files = (coupling: number, ggZ: string, rest: string) => ({
    'MH_GammaTot.dat': '1 110 0.001\n',
    'effC.dat': `1 ${`${coupling} 0 `.repeat(6)}${`${coupling} `.repeat(5)}${ggZ} 0\n`,
    'BR_H_NP.dat': `1 0 ${rest}\n`,
  });
  const [v4, v5] = [await read(files(0.25, '0', '')), await read(files(-0.5, '', '0 0 0'))];
  expect(v5.first.result.channel?.analysis).toBe('lep-14b');
  expect(v5.first.result).toEqual(v4.first.result);
});

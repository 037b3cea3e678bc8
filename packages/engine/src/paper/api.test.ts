import { describe, expect, test } from 'vitest';
import { paper } from '../../test/bundles.js';
import { createChecker, createPaperApi, createStandardModel } from '../index.js';

const checker = createChecker(paper);

function initialized(nH: number) {
  const api = createPaperApi(paper);
  api.initialize_HiggsBounds(nH, 'LandT');
  return api;
}

describe("the paper's results", () => {
  const hb = initialized(1);
  const analysisOf = ({ chan }) => checker.channels(1, 0)[chan - 1].analysis;
  const standard = (Mh) => hb.run_HiggsBounds_effC(1, Mh, hb.SMGamma_h(Mh), 1, 1, 1, 1, 1, 1, 0, 0);
  function fourthGeneration(Mh) {
    const widthRatio = 1 + 8 * hb.SMBR_Hgg(Mh);
    return hb.run_HiggsBounds_effC(
      1,
      [Mh],
      [widthRatio * hb.SMGamma_h(Mh)],
      [1],
      [1],
      [1],
      [1],
      [widthRatio / 9],
      [9],
      [[0]],
      [[0]],
    );
  }

  test('the SM is excluded at 114 and 170 GeV, and not at 115, 165 or 175', () => {
    expect([114, 115, 165, 170, 175].map((Mh) => standard(Mh).HBresult)).toEqual([0, 1, 1, 0, 1]);
    expect(analysisOf(standard(114))).toBe('lep-14b');
    expect(analysisOf(standard(170))).toBe('tev-0808.0534');
    expect(standard(170).obsratio).toBe(1);
  });

  test('the fourth generation is excluded from 145 to 195 GeV, by the single searches for H -> W W', () => {
    for (let Mh = 145; Mh <= 195; Mh += 5) {
      expect(fourthGeneration(Mh).HBresult).toBe(0);
      expect(['d0-5757', 'cdf-0809.3930']).toContain(analysisOf(fourthGeneration(Mh)));
    }
    expect(fourthGeneration(140).HBresult).toBe(1);
  });

  test('an invalid point and a point without a channel', () => {
    expect(hb.run_HiggsBounds_effC(1, -1, 1, 1, 1, 1, 1, 1, 1, 0, 0)).toEqual({
      HBresult: -1,
      chan: 0,
      obsratio: 0,
      ncombined: 0,
    });
    expect(standard(900)).toEqual({ HBresult: 1, chan: 0, obsratio: 0, ncombined: 0 });
  });
});

const lep = ['production.lep.ZH', 'production.lep.hjhi.h1'];
const rest = ['production.tev.VBF', 'br.bb', 'br.tautau', 'br.WW', 'br.gammagamma', 'br.h1h1'];
const under = (heading, names) => names.split(' ').map((name) => `${heading}.${name}`);

test.each([
  ['effC', ['width', ...under('kappaSquared', 'bb tautau WW ZZ gammagamma gg h1Z'), 'br.h1h1']],
  ['hadr', [...lep, ...under('production.tev', 'H bH WH ZH'), ...rest]],
  [
    'part',
    [
      ...lep,
      ...under('partonic.H', 'gg bb'),
      'production.tev.bH',
      ...under('partonic.WH', 'ud+ cs+ ud- cs-'),
      ...under('partonic.ZH', 'dd uu ss cc bb'),
      ...rest,
    ],
  ],
])("run_HiggsBounds_%s takes its arguments in the paper's order, and matrices as [j][i]", (input, quantities) => {
  const hb = initialized(2);
  const batch = checker.batch([
    'h1.mass',
    'h2.mass',
    ...quantities.map((name) => `h2.${name}`),
    `h1.${quantities.find((name) => /^(br|kappaSquared)\.bb/.test(name))}`,
    'h1.width',
  ]);
  const channels = new Set();
  for (const mass of [70, 100, 125, 165, 220]) {
    // Each argument in turn stands out.
    for (const large of quantities.keys()) {
      const values = quantities.map((_, k) => (k === large ? 500 : 0.1 + 0.01 * k));
      const given = quantities.map((name, k) => {
        if (name.includes('h1'))
          return [
            [0, 0],
            [values[k], 0],
          ];
        return [name === 'width' ? 1e-3 : Number(/^(br|kappaSquared)\.bb/.test(name)), values[k]];
      });
      const { channel } = batch.check(Float64Array.of(30, mass, ...values, 1, 1e-3));
      const result = hb[`run_HiggsBounds_${input}`](2, [30, mass], ...given);
      expect(result).toMatchObject({ chan: channel?.number ?? 0, obsratio: expect.closeTo(channel?.obsratio ?? 0, 6) });
      channels.add(result.chan);
    }
  }
  expect(channels.size).toBeGreaterThan(8);
});

test('a wrong call says what is wrong', () => {
  const hb = initialized(2);
  const [vectors, matrix] = [
    Array(8).fill([1, 1]),
    [
      [0, 0],
      [0, 0],
    ],
  ];
  expect(() => hb.run_HiggsBounds_effC(3, ...vectors, matrix, matrix)).toThrow('nH is 3, but');
  expect(() => hb.run_HiggsBounds_effC(2, ...vectors, matrix)).toThrow('found 9 arguments after nH');
  expect(() => hb.run_HiggsBounds_effC(2, ...vectors, matrix, [0, 0])).toThrow(
    'BR_hjhihi must be an array of nH arrays',
  );
  expect(() => hb.run_HiggsBounds_effC(2, 125, ...vectors.slice(1), matrix, matrix)).toThrow(
    'Mh must be an array of length nH = 2',
  );
  expect(hb.key()).toMatch(/process {4}2\n.*h2.*\[lep-14b\]/);
  hb.finish_HiggsBounds();
  expect(() => hb.run_HiggsBounds_effC(2, ...vectors, matrix, matrix)).toThrow('call initialize_HiggsBounds first');
  expect(() => hb.initialize_HiggsBounds(65, 'LandT')).toThrow('from 1 to 64');
});

test('the 18 SM functions give GeV, fractions and pb, and throw outside their tables', () => {
  const [hb, sm] = [createPaperApi(paper), createStandardModel(paper)];
  const decays = {
    bb: 'bb',
    tautau: 'tautau',
    WW: 'WW',
    gamgam: 'gammagamma',
    gg: 'gg',
    Zgam: 'Zgamma',
    ZZ: 'ZZ',
    toptop: 'tt',
    cc: 'cc',
    ss: 'ss',
    mumu: 'mumu',
  };
  const processes = { qq_HW: 'WH', qq_HZ: 'ZH', gg_H: 'ggH', bb_H: 'bbH', vbf_H: 'VBF', bg_Hb: 'bH' };
  const expected = [
    ['SMGamma_h', sm.width(355)],
    ...Object.entries(decays).map(([name, decay]) => [`SMBR_H${name}`, sm.branchingRatio(decay, 355)]),
    ...Object.entries(processes).map(([name, it]) => [
      `SMCS_tev_pp_${name}`,
      sm.crossSection('Tevatron', it, 355) / 1000,
    ]),
  ];
  expect(Object.keys(hb).filter((name) => name.startsWith('SM'))).toHaveLength(18);
  for (const [name, value] of expected) {
    expect(hb[name](355), name).toBe(value);
    for (const mass of [0.5, 5000]) expect(() => hb[name](mass)).toThrow(RangeError);
  }
  expect(hb.SMCS_tev_pp_gg_H(120)).toBeCloseTo(1.009, 3);
  expect(hb.SMGamma_h(120)).toBeCloseTo(0.0036, 3);
});

// Random models that crowd where the method has its edges.
import type { SmReference } from '@higgs-limits/bundle';
import fc from 'fast-check';
import type { ModelPoint } from '../src/index.js';
import { DECAYS, type Effective, FERMIONS, type Hadronic, hadronicOf } from './plain-model.js';
import type { HadronicPoint } from './plain-verdict.js';

export interface Model {
  neutral: Effective[];
  charged: Hadronic[];
  production: Record<string, number>;
}

/** The ends of tables, of the SM reference and of its parton shares. */
const EDGES = [
  0.5, 0.8, 1, 2, 4, 12, 20, 50, 60, 90, 100, 110, 115, 120, 150, 155, 180, 200, 300, 350, 360, 1000, 5000,
];

function randomModel(seed: number, uncertain: boolean): Model {
  let state = seed;
  const random = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return (((mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)) ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const pick = <T>(...items: T[]) => items[Math.floor(random() * items.length)];
  const each = (names: string[], value: (name: string) => number) =>
    Object.fromEntries(names.map((name) => [name, value(name)]));
  const massUncertainty = () => (uncertain ? pick(0, 0.1, 2, 2, 5 * random(), 30) : 0);

  const masses: number[] = [];
  for (let left = pick(1, 2, 3, 3, 4); left > 0; left--) {
    const fresh = pick(pick(...EDGES) + pick(0, 0, 5e-7, -5e-7, 2e-6, -2e-6), 90 + 120 * random(), 5 + 120 * random());
    const other = pick(...masses) ?? fresh;
    const near = pick(other, other + 2, other + 10, other + 11 * random(), 2 * other, other / (2 + random()));
    masses.splice(Math.floor(random() * (masses.length + 1)), 0, pick(fresh, Math.ceil(fresh), near, near));
  }

  const neutral = masses.map((mass, j): Effective => {
    const scale = 10 ** (2 * random() - 1.5);
    const [s, p] = pick<((name: string) => number)[]>(
      [() => scale, () => 0],
      [() => scale * (1 + 0.03 * random()), () => 0],
      [() => pick(0, 3, 3, 100) * random(), () => pick(0, 0, random())],
      [(name) => (name === 'gg' ? random() : 0), (name) => (/bb|tautau/.test(name) ? 1000 * scale : 0.01)],
    );
    const lighter = masses.flatMap((other, i) => (i !== j && other <= mass ? [`h${i + 1}h${i + 1}`] : []));
    const nonSm = ['invisible', ...lighter];
    const share = pick(0, 0, 0.95) / nonSm.length;
    return {
      mass,
      massUncertainty: massUncertainty(),
      s: each(DECAYS, s),
      p: each(FERMIONS, p),
      hiZ: masses.slice(0, j + 1).map(() => pick(0, random())),
      nonSm: each(nonSm, () => share * random()),
    };
  });

  const top = 0.2 * random();
  const charged = Array.from({ length: pick(0, 0, 1, 2) }, (): Hadronic => {
    const taunu = pick(0, 1, random());
    return {
      mass: pick(60, 80, 90, 50 + 120 * random()),
      massUncertainty: massUncertainty(),
      production: { 'lep.H+H-': random(), 'top.H+b': top },
      br: { taunu, cs: pick(1, 0.99, 0.9) * (1 - taunu), cb: 0.01 * (1 - taunu) },
    };
  });
  return { neutral, charged, production: { 'top.Wb': pick(1, 1, 0.9) - top } };
}

export const models = (uncertain = false) =>
  fc.noShrink(fc.noBias(fc.integer())).map((seed) => randomModel(seed, uncertain));

/** PROPERTY_RUNS in the environment lengthens the tests. */
export const runs = (numRuns: number) => ({ seed: 2008, numRuns: Number(process.env.PROPERTY_RUNS ?? numRuns) });

/** As squared effective couplings, with the width left out. */
export function asCouplings({ neutral, charged, production }: Model): ModelPoint {
  const bosons = neutral.map(({ mass, massUncertainty, s, p, hiZ, nonSm }) => ({
    mass,
    massUncertainty,
    br: nonSm,
    kappaSquared: {
      ...s,
      ...Object.fromEntries(FERMIONS.map((name) => [name, { scalar: s[name], pseudoscalar: p[name] }])),
      ...Object.fromEntries(hiZ.map((value, i) => [`h${i + 1}Z`, value])),
    },
  }));
  return { neutral: bosons, charged, production };
}

export const asHadronic = (sm: SmReference, model: Model): HadronicPoint => ({
  ...model,
  neutral: model.neutral.map((boson) => hadronicOf(sm, boson)),
});

export function asPartonic(sm: SmReference, model: Model): ModelPoint {
  const neutral = model.neutral.map((boson) => {
    const { s, p } = boson;
    const { production: all, ...rest } = hadronicOf(sm, boson);
    const production = Object.fromEntries(Object.entries(all).filter(([name]) => !/^tev\.[WZ]?H$/.test(name)));
    const partonic = Object.fromEntries([
      ['H.gg', s.gg],
      ['H.bb', s.bb + p.bb],
      ...['ud+', 'cs+', 'ud-', 'cs-'].map((partons) => [`WH.${partons}`, s.WW]),
      ...['dd', 'uu', 'ss', 'cc', 'bb'].map((partons) => [`ZH.${partons}`, s.ZZ]),
    ]);
    return { ...rest, production, partonic };
  });
  return { ...model, neutral };
}

/** The same model with its bosons in another order: `order[k]` is the old index of the new k-th. */
export function reordered({ neutral, charged, production }: Model, order: number[]): Model {
  const renamed = (decay: string) => decay.replace(/\d+/g, (old) => String(order.indexOf(Number(old) - 1) + 1));
  return {
    neutral: order.map((old, j) => ({
      ...neutral[old],
      hiZ: order.slice(0, j + 1).map((other) => neutral[Math.max(old, other)].hiZ[Math.min(old, other)]),
      nonSm: Object.fromEntries(Object.entries(neutral[old].nonSm).map(([decay, br]) => [renamed(decay), br])),
    })),
    charged: charged.toReversed(),
    production,
  };
}

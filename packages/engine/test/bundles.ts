import { readFileSync } from 'node:fs';
import { type Analysis, type Bundle, decodeBundle, type Limit } from '@higgs-limits/bundle';

const shipped = (name: string) =>
  decodeBundle(readFileSync(new URL(`../../../datasets/dist/${name}.hlb`, import.meta.url)));

export const paper = shipped('lep-tevatron-2008');
export const final = shipped('lep-tevatron-final');

type Numbers = number[] | number[][];
export interface ToyLimit extends Partial<Pick<Limit, 'quantity' | 'secondAxis'>> {
  mass?: number[];
  x?: number[];
  observed?: number | Numbers;
  expected?: number | Numbers;
}

/** By default a limit of 1 on e+ e- -> h Z -> b b Z, from 10 to 200 GeV. One number is a flat limit. */
export function toyAnalysis(id: string, limit: ToyLimit = {}, rest: Partial<Analysis> = {}): Analysis {
  const { mass = [10, 200], x, observed = 1, expected = observed, quantity = 'reference-ratio', secondAxis } = limit;
  const grid = (values: number | Numbers) =>
    Array.isArray(values)
      ? Float64Array.from(values.flat())
      : new Float64Array(mass.length * (x?.length ?? 1)).fill(values);
  return {
    id,
    experiment: 'toy',
    collider: 'LEP',
    kind: 'neutral',
    reference: { note: 'toy' },
    process: 'h',
    signal: [term('lep.ZH', 'bb')],
    limit: {
      quantity,
      secondAxis,
      mass: Float64Array.from(mass),
      x: x && Float64Array.from(x),
      observed: grid(observed),
      expected: grid(expected),
    },
    ...rest,
  };
}

export const term = (production: string, ...decays: string[]) => ({ production, decays, weight: 1 });

/** These analyses, with the paper's SM reference and rules. */
export const toyBundle = (analyses: Analysis[], rest: Partial<Bundle> = {}): Bundle => ({
  ...paper,
  analyses,
  ...rest,
});

/** A boson with this rate in the default toy analysis. */
export const toyBoson = (mass: number, rate = 1) => ({ mass, production: { 'lep.ZH': rate }, br: { bb: 1 } });

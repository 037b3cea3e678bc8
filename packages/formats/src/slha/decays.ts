import type { SlhaDocument } from './document.js';
import { isFermion, NEUTRINOS, PDG } from './particles.js';

export interface DecayTable {
  width: number;
  /** The products have no signs, and rise. */
  modes: { branchingRatio: number; products: number[] }[];
}

export function readDecays(document: SlhaDocument, code: number): DecayTable | undefined {
  const [section, ...repeats] = document.decayTables(code);
  if (!section) return undefined;
  const [width, ...otherWidths] = [section, ...repeats].map((table) =>
    document.number(document.heading(table), 2, 'a width'),
  );
  const differing = otherWidths.findIndex((other) => !Object.is(other, width));
  if (differing >= 0) {
    throw document.error(
      repeats[differing].line,
      `DECAY ${code} has another width on line ${section.line}: keep one table, and one spectrum in a file`,
    );
  }
  const modes = Array.from(document.rows(section), (row) => {
    const branchingRatio = document.number(row, 0, 'a branching ratio');
    const count = row.numbers[1];
    if (row.numbers.length !== count + 2 || count < 1) {
      throw document.error(
        row.line,
        `a row of another layout in DECAY ${code}: expected a branching ratio, the number of products and their codes`,
      );
    }
    const products: number[] = [];
    for (let k = 0; k < count; k++) {
      const product = document.code(row, k + 2);
      let place = products.push(product) - 1;
      for (; place > 0 && products[place - 1] > product; place--) products[place] = products[place - 1];
      products[place] = product;
    }
    return { branchingRatio, products };
  });
  return { width, modes };
}

const { s, c, b, t, mu, tau, g, photon, Z, W, Hplus } = PDG;
type TwoBody = [name: string, lower: number, higher: number];

export const NEUTRAL_DECAYS: TwoBody[] = [
  ['ss', s, s],
  ['cc', c, c],
  ['bb', b, b],
  ['tt', t, t],
  ['mumu', mu, mu],
  ['tautau', tau, tau],
  ['WW', W, W],
  ['ZZ', Z, Z],
  ['Zgamma', photon, Z],
  ['gammagamma', photon, photon],
  ['gg', g, g],
];
export const CHARGED_DECAYS: TwoBody[] = [
  ['cs', s, c],
  ['cb', c, b],
  ...NEUTRINOS.map((neutrino): TwoBody => ['taunu', Math.min(tau, neutrino), Math.max(tau, neutrino)]),
];
export const TOP_DECAYS: TwoBody[] = [
  ['Wb', b, W],
  ['H+b', b, Hplus],
];

export function twoBodyName(decays: TwoBody[], products: number[]): string | undefined {
  if (products.length !== 2) return undefined;
  return decays.find((decay) => decay[1] === products[0] && decay[2] === products[1])?.[0];
}

/** SPheno writes the decay to a real and a virtual W or Z as one to three bodies. */
export function offShellName(products: number[]): string | undefined {
  if (products.length !== 3 || !isFermion(products[0]) || !isFermion(products[1])) return undefined;
  return products[2] === W ? 'WW' : products[2] === Z ? 'ZZ' : undefined;
}

/** The branching ratios added up by name. Each of `names` is there, and `other` has the rest. */
export function sumByName(
  { modes }: DecayTable,
  names: string[],
  nameOf: (products: number[]) => string | undefined,
): Map<string, number> {
  const sums = new Map([...names, 'other'].map((name) => [name, 0]));
  for (const { branchingRatio, products } of modes) {
    const name = nameOf(products) ?? 'other';
    // No analysis reads the rest, so it cannot spoil a point.
    if (name !== 'other' || branchingRatio > 0) sums.set(name, (sums.get(name) ?? 0) + branchingRatio);
  }
  return sums;
}

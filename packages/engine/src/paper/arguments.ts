// The arguments of the paper's subroutines after nH, in their order, each with the quantity that it gives.
import { InputError } from '../errors.js';
import type { FlatPoint } from '../flatten.js';

type Argument = [name: string, quantity: string];

const MASS: Argument = ['Mh', 'mass'];
const CASCADES: Argument = ['BR_hjhihi', 'br.{i}{i}'];
const LEP: Argument[] = [
  ['CS_lep_hjZ_ratio', 'production.lep.ZH'],
  ['CS_lep_hjhi_ratio', 'production.lep.hjhi.{i}'],
];
const VBF_AND_DECAYS: Argument[] = [
  ['CS_tev_pp_vbf_ratio', 'production.tev.VBF'],
  ['BR_hjbb', 'br.bb'],
  ['BR_hjtautau', 'br.tautau'],
  ['BR_hjWW', 'br.WW'],
  ['BR_hjgaga', 'br.gammagamma'],
  CASCADES,
];

export const ARGUMENTS: Record<'effC' | 'part' | 'hadr', Argument[]> = {
  effC: [
    MASS,
    ['GammaTotal', 'width'],
    ['g2hjbb', 'kappaSquared.bb'],
    ['g2hjtautau', 'kappaSquared.tautau'],
    ['g2hjWW', 'kappaSquared.WW'],
    ['g2hjZZ', 'kappaSquared.ZZ'],
    ['g2hjgaga', 'kappaSquared.gammagamma'],
    ['g2hjgg', 'kappaSquared.gg'],
    ['g2hjhiZ', 'kappaSquared.{i}Z'],
    CASCADES,
  ],
  part: [
    MASS,
    ...LEP,
    ['CS_tev_gg_hj_ratio', 'partonic.H.gg'],
    ['CS_tev_bb_hj_ratio', 'partonic.H.bb'],
    ['CS_tev_bg_hjb_ratio', 'production.tev.bH'],
    ['CS_tev_ud_hjWp_ratio', 'partonic.WH.ud+'],
    ['CS_tev_cs_hjWp_ratio', 'partonic.WH.cs+'],
    ['CS_tev_ud_hjWm_ratio', 'partonic.WH.ud-'],
    ['CS_tev_cs_hjWm_ratio', 'partonic.WH.cs-'],
    ...['dd', 'uu', 'ss', 'cc', 'bb'].map((qq): Argument => [`CS_tev_${qq}_hjZ_ratio`, `partonic.ZH.${qq}`]),
    ...VBF_AND_DECAYS,
  ],
  hadr: [
    MASS,
    ...LEP,
    ['CS_tev_pp_hj_ratio', 'production.tev.H'],
    ['CS_tev_pp_hjb_ratio', 'production.tev.bH'],
    ['CS_tev_pp_hjW_ratio', 'production.tev.WH'],
    ['CS_tev_pp_hjZ_ratio', 'production.tev.ZH'],
    ...VBF_AND_DECAYS,
  ],
};

/** A symmetric matrix is read from its lower left triangle, as in the paper's files. */
export function flattenArguments(expected: Argument[], nH: number, given: unknown[]): FlatPoint {
  if (given.length !== expected.length) {
    throw new InputError(
      `found ${given.length} arguments after nH, expected ${expected.map(([name]) => name).join(', ')}`,
    );
  }
  const flat: FlatPoint = { columns: [], values: [] };
  const entries = (list: unknown, name: string): unknown[] => {
    if ((list as ArrayLike<unknown> | undefined)?.length === nH) return Array.from(list as ArrayLike<unknown>);
    throw new InputError(`${name} must be an array of length nH = ${nH}`);
  };
  const add = (column: string, value: unknown, place: string): void => {
    if (typeof value !== 'number') throw new InputError(`${place} is ${JSON.stringify(value)}: expected a number`);
    flat.columns.push(column);
    flat.values.push(value);
  };
  for (const [place, argument] of expected.entries()) {
    const [name, quantity] = argument;
    for (const [j, entry] of entries(given[place], name).entries()) {
      const column = `h${j + 1}.${quantity}`;
      if (!quantity.includes('{i}')) add(column, entry, `${name}[${j}]`);
      else {
        for (const [i, value] of entries(entry, `${name}[${j}]`).entries()) {
          if (argument === CASCADES ? i !== j : i <= j)
            add(column.replaceAll('{i}', `h${i + 1}`), value, `${name}[${j}][${i}]`);
        }
      }
    }
  }
  return flat;
}

// A second, plain reading of docs/method.md that shares no code with the engine: from couplings to rates.
import type { MassTable, SmReference } from '@higgs-limits/bundle';

export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
export const product = (values: number[]) => values.reduce((a, b) => a * b, 1);

/** The nodes around a value with their weights, or nothing outside them. */
export function cell(nodes: Float64Array, value: number): [node: number, fraction: number] | undefined {
  let above = 0;
  while (above < nodes.length && nodes[above] < value - 1e-6) above++;
  if (nodes[above] <= value + 1e-6) return [above, 0];
  return above > 0 && above < nodes.length
    ? [above - 1, (value - nodes[above - 1]) / (nodes[above] - nodes[above - 1])]
    : undefined;
}

export function lookUp(table: MassTable | undefined, column: string, mass: number): number {
  const found = table && cell(table.mass, mass);
  if (!table || !found || !table.columns.includes(column)) return 0;
  const at = (node: number) => table.values[node * table.columns.length + table.columns.indexOf(column)];
  const [node, fraction] = found;
  return fraction === 0 ? at(node) : (1 - fraction) * at(node) + fraction * at(node + 1);
}

const tevatron = (sm: SmReference) => sm.colliders.find(({ name }) => name === 'Tevatron');

export function referenceCrossSection(sm: SmReference, production: string, mass: number): number {
  if (!production.startsWith('tev.')) return 1;
  const columns = production === 'tev.H' ? ['ggH', 'bbH'] : [production.slice(4)];
  return sum(columns.map((column) => lookUp(tevatron(sm)?.crossSections, column, mass)));
}

const FERMION_MASSES = { ss: 0.105, cc: 1.27, bb: 4.2, mumu: 0.1057, tautau: 1.777, tt: 172.6 };
export const FERMIONS = Object.keys(FERMION_MASSES);
export const DECAYS = [...FERMIONS, 'WW', 'ZZ', 'Zgamma', 'gammagamma', 'gg'];

export interface Hadronic {
  mass: number;
  massUncertainty?: number;
  cp?: 'even' | 'odd' | 'mixed';
  production: Record<string, number>;
  br: Record<string, number>;
}

export interface Effective {
  mass: number;
  massUncertainty: number;
  /** Squared couplings. `s` also has those to bosons, and `hiZ` has one for each boson up to this one. */
  s: Record<string, number>;
  p: Record<string, number>;
  hiZ: number[];
  nonSm: Record<string, number>;
}

export function hadronicOf(sm: SmReference, boson: Effective): Hadronic & { width: number } {
  const { mass, massUncertainty, s, p, hiZ, nonSm } = boson;
  const both = (name: string) => s[name] + p[name];
  const inDecay = (name: string) => {
    const phaseSpace = 1 - (4 * FERMION_MASSES[name] ** 2) / mass ** 2;
    return s[name] + (phaseSpace > 0 ? p[name] / phaseSpace : 0);
  };
  const [gg, bb] = ['H.gg', 'H.bb'].map((parton) => lookUp(tevatron(sm)?.partonShares, parton, mass));
  const smBr = DECAYS.map((name) => lookUp(sm.decays, name, mass));
  const scaled = DECAYS.map((name, k) => inDecay(name) * smBr[k]);
  const widthRatio = sum(scaled) / sum(smBr) / (1 - sum(Object.values(nonSm))) || 0;
  const vanish = (parts: Record<string, number>) => FERMIONS.every((name) => parts[name] < 1e-16);
  return {
    mass,
    massUncertainty,
    width: widthRatio * lookUp(sm.decays, 'width', mass),
    cp: vanish(p) ? 'even' : vanish(s) ? 'odd' : 'mixed',
    production: {
      'lep.ZH': s.ZZ,
      'lep.bbH': both('bb'),
      'lep.tautauH': both('tautau'),
      'tev.H': (gg * s.gg + bb * both('bb')) / (gg + bb) || 0,
      'tev.bH': both('bb'),
      'tev.WH': s.WW,
      'tev.ZH': s.ZZ,
      'tev.VBF': 0.77 * s.WW + 0.23 * s.ZZ,
      'tev.ttH': both('tt'),
      ...Object.fromEntries(hiZ.map((value, i) => [`lep.hjhi.h${i + 1}`, value])),
    },
    br: { ...Object.fromEntries(DECAYS.map((name, k) => [name, scaled[k] / widthRatio || 0])), ...nonSm },
  };
}

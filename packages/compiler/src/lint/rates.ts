// The rate of a signal, worked out apart from the engine so that the two can be held against each other.
import type { Analysis, MassTable, Production, SmReference } from '@higgs-limits/bundle';
import { interpolate } from '../nodes.js';

function read(table: MassTable | undefined, name: string, at: number): number {
  const column = table?.columns.indexOf(name) ?? -1;
  if (!table || column < 0) return 0;
  return interpolate(table.mass, (node) => table.values[node * table.columns.length + column], at) || 0;
}

export const smBranchingRatio = ({ decays }: SmReference, decay: string, mass: number): number =>
  read(decays, decay, mass);

export function productionsOf({ colliders }: SmReference): Map<string, Production> {
  return new Map(colliders.flatMap(({ productions }) => productions.map((one) => [one.name, one])));
}

function crossSection({ colliders }: SmReference, name: string, mass: number): number {
  for (const { productions, crossSections } of colliders) {
    const columns = productions.find((production) => production.name === name)?.reference;
    if (columns) return columns.reduce((sum, column) => sum + read(crossSections, column, mass), 0);
  }
  return 1;
}

type BranchingRatio = (decay: string) => number;

/** The rate with production ratios of 1. Every branching ratio of a pair's lighter boson is 1 too. */
export function rate({ signal }: Analysis, reference: SmReference, mass: number, ratioOf: BranchingRatio): number {
  const product = (sums: string[], ratio: BranchingRatio): number =>
    sums.reduce((total, sum) => total * sum.split('+').reduce((part, decay) => part + ratio(decay), 0), 1);
  return signal.reduce(
    (total, { weight, production, decays, lightDecays = [] }) =>
      total +
      weight * crossSection(reference, production, mass) * product(decays, ratioOf) * product(lightDecays, () => 1),
    0,
  );
}

/** The rate that a limit of 1 stands for. */
export function unitRate(analysis: Analysis, reference: SmReference, mass: number): number {
  const { quantity } = analysis.limit;
  if (quantity === 'sm-production-ratio') return crossSection(reference, analysis.signal[0].production, mass);
  return quantity === 'sm-ratio'
    ? rate(analysis, reference, mass, (decay) => smBranchingRatio(reference, decay, mass))
    : 1;
}

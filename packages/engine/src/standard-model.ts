import type { BundleContents, MassTable } from '@higgs-limits/bundle';
import { OptionError } from './errors.js';
import { smDecays } from './model/names.js';
import { hint } from './suggest.js';
import { SmTable } from './tables/sm-table.js';

/** The SM's Higgs boson, as a bundle has it. Each function throws a `RangeError` for a mass outside its table. */
export interface StandardModel {
  /** The names that `branchingRatio` takes. */
  readonly decays: readonly string[];
  /** For each collider, the names that `crossSection` takes. */
  readonly processes: Readonly<Record<string, readonly string[]>>;
  /** In GeV. */
  width(mass: number): number;
  branchingRatio(decay: string, mass: number): number;
  /** In fb. */
  crossSection(collider: string, process: string, mass: number): number;
}

function lookUp(table: MassTable, column: string, mass: number, what: string): number {
  const indexed = SmTable.of(table);
  const found = Float64Array.of(mass, 0, 0);
  if (indexed.locate(found, 0, 1)) return indexed.between(found[1] + table.columns.indexOf(column), found[2]);
  throw new RangeError(
    `${mass} GeV is outside the SM ${what}, which run from ${table.mass[0]} to ${table.mass.at(-1)} GeV`,
  );
}

function choice(what: string, name: string, names: readonly string[]): string {
  if (!names.includes(name)) throw new OptionError(`unknown ${what} "${name}"${hint(String(name), names)}`);
  return name;
}

export function createStandardModel({ standardModel }: Pick<BundleContents, 'standardModel'>): StandardModel {
  const decays = smDecays(standardModel);
  const tables = Object.fromEntries(
    standardModel.colliders.flatMap(({ name, crossSections }) => (crossSections ? [[name, crossSections]] : [])),
  );
  return {
    decays,
    processes: Object.fromEntries(Object.entries(tables).map(([collider, { columns }]) => [collider, columns])),
    width: (mass) => lookUp(standardModel.decays, 'width', mass, 'decays'),
    branchingRatio: (decay, mass) => lookUp(standardModel.decays, choice('decay', decay, decays), mass, 'decays'),
    crossSection(collider, process, mass) {
      const table = tables[choice('collider', collider, Object.keys(tables))];
      return lookUp(table, choice('process', process, table.columns), mass, 'cross sections');
    },
  };
}

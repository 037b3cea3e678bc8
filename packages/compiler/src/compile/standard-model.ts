import type { MassTable, Production, SmReference } from '@higgs-limits/bundle';
import type { ProductionRecord, StandardModelRecord, TableRecord } from '@higgs-limits/schemas';

function compileTable({ columns, rows }: TableRecord): MassTable {
  return {
    mass: Float64Array.from(rows, ([mass]) => mass),
    columns: columns.slice(1),
    values: Float64Array.from(rows.flatMap((row) => row.slice(1))),
  };
}

function compileProduction({ of = 'neutral', couplings, ...rest }: ProductionRecord): Production {
  return { ...rest, of, couplings: couplings?.map(({ coupling, weight = 1 }) => ({ coupling, weight })) };
}

export function compileStandardModel(record: StandardModelRecord): SmReference {
  const { id, decays, fermionMasses, chargedDecays } = record;
  const colliders = record.colliders.map(({ name, beams, productions, crossSections, partonShares }) => ({
    name,
    beams,
    productions: productions.map(compileProduction),
    crossSections: crossSections && compileTable(crossSections),
    partonShares: partonShares && compileTable(partonShares),
  }));
  return { id, decays: compileTable(decays), fermionMasses, chargedDecays, colliders };
}

import type { AnalysisRecord, StandardModelRecord, TableRecord } from '@higgs-limits/schemas';
import type { Path, Report } from '../problems.js';
import { SAME_NODE } from './tables.js';
import { termsOf } from './vocabulary.js';

/** Checks that a record's keys suit its kind. The engine would pass over those that do not. */
export function checkKind({ kind = 'neutral', cp, smLike, window }: AnalysisRecord, report: Report): void {
  if (kind === 'charged' && cp) report(['cp'], 'a charged boson has no CP; leave cp out');
  if (kind === 'charged' && smLike) report(['smLike'], 'the SM has no charged boson to be like; leave smLike out');
  if (kind !== 'neutral' && window) report(['window'], `only single neutral bosons are grouped; leave window out`);
}

/** Checks that the rate of a record's signal is in the unit of its limit. */
export function checkQuantity(record: AnalysisRecord, reference: StandardModelRecord, report: Report): void {
  const { signal, smLike, limit } = record;
  const { quantity } = limit;
  const refuse = (why: string): void => report(['limit', 'quantity'], `found the quantity ${quantity}, but ${why}`);
  const productions = reference.colliders.find(({ name }) => name === record.collider)?.productions ?? [];
  const used = productions.filter(({ name }) => signal.some(({ production }) => production === name));
  const absolute = used.find((production) => production.reference);
  const relative = used.find((production) => !production.reference);
  if (relative && (quantity === 'fb' || quantity === 'pb')) {
    refuse(`${relative.name} has no reference cross section; expected reference-ratio`);
  } else if (absolute && quantity === 'reference-ratio') {
    refuse(`the rate of ${absolute.name} is in fb; expected fb, pb, sm-ratio or sm-production-ratio`);
  } else if (absolute && relative) {
    refuse(`${absolute.name} is in fb and ${relative.name} is a ratio, so they cannot be added`);
  } else if (quantity === 'sm-production-ratio' && used.length > 1) {
    refuse(`that divides by one production, and the signal has ${used.length}; expected sm-ratio, fb or pb`);
  }
  const inSm = (sum: string): boolean => sum.split('+').some((decay) => !['invisible', 'hihi'].includes(decay));
  if (quantity === 'sm-ratio' && (record.kind ?? 'neutral') !== 'neutral') {
    refuse('the SM has one neutral boson, so it has no rate to divide by');
  } else if (quantity === 'sm-ratio' && !signal.some(({ decays }) => decays.every(inSm))) {
    refuse('the SM has no such decay; expected sm-production-ratio, fb or pb');
  }
  for (const [{ decays }, path] of smLike ? termsOf(record) : []) {
    const tested = path[0] === 'smLike' || smLike === true;
    if (tested && !decays.every(inSm)) report(['smLike'], `the SM has no decay to ${decays.join(', ')} to be like`);
  }
}

/** Checks that the SM tables reach as far as the limit does. Beyond them the engine would take a rate of 0. */
export function checkMassRange(record: AnalysisRecord, reference: StandardModelRecord, report: Report): void {
  const { limit, smLike } = record;
  const collider = reference.colliders.find(({ name }) => name === record.collider);
  const names = termsOf(record).map(([{ production }]) => production);
  const used = collider?.productions.filter(({ name }) => names.includes(name)) ?? [];
  const tables: Record<string, TableRecord | false | undefined> = {
    'cross sections': used.some((production) => production.reference) && collider?.crossSections,
    'parton shares':
      used.some(({ couplings }) => couplings?.some(({ weight }) => typeof weight === 'string')) &&
      collider?.partonShares,
    decays: (limit.quantity === 'sm-ratio' || Boolean(smLike)) && reference.decays,
  };
  const [key, column] = limit.x ? (['observed', 0] as const) : (['rows', limit.columns?.indexOf('mass') ?? 0] as const);
  const masses = (limit[key] ?? []).map((row) => row[column] ?? NaN);
  for (const [what, table] of Object.entries(tables)) {
    if (!table) continue;
    const [first, last] = [table.rows[0][0], table.rows[table.rows.length - 1][0]];
    const below = masses.findIndex((mass) => mass < first - SAME_NODE);
    const above = masses.findIndex((mass) => mass > last + SAME_NODE);
    for (const row of [below, above].filter((index) => index >= 0)) {
      const path: Path = ['limit', key, row, column];
      const range = `the ${what} of ${reference.id}, which run from ${first} to ${last} GeV`;
      report(path, `the mass ${masses[row]} is beyond ${range}. Drop the rows outside, or extend that table`);
    }
  }
}

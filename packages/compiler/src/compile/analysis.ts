import type { Analysis, Limit, SignalTerm } from '@higgs-limits/bundle';
import type { AnalysisRecord, LimitRecord, TermRecord } from '@higgs-limits/schemas';

export const BANDS = ['minus2', 'minus1', 'plus1', 'plus2'] as const;

/** Moves the decimal point. A product with 1000 would turn 1.001 into 1000.9999999999999. */
export function timesPowerOfTen(value: number, power: number): number {
  if (power === 0 || !Number.isFinite(value)) return value;
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + power}`);
}

function compileLimit(limit: LimitRecord): Limit {
  const { columns = [], rows = [], x, secondAxis, observed = [], expected = [] } = limit;
  const quantity = limit.quantity === 'pb' ? 'fb' : limit.quantity;
  const power = limit.quantity === 'pb' ? 3 : 0;
  const limits = (values: (number | null)[]): Float64Array =>
    Float64Array.from(values, (value) => timesPowerOfTen(value ?? NaN, power));
  if (x) {
    const grid = (table: (number | null)[][]): Float64Array => limits(table.flatMap((row) => row.slice(1)));
    const mass = Float64Array.from(observed, ([node]) => node ?? NaN);
    return { quantity, mass, x: Float64Array.from(x), secondAxis, observed: grid(observed), expected: grid(expected) };
  }
  const column = (name: (typeof columns)[number]): (number | null)[] => rows.map((row) => row[columns.indexOf(name)]);
  const bands = BANDS.filter((name) => columns.includes(name)).map((name) => [name, limits(column(name))]);
  return {
    quantity,
    mass: Float64Array.from(column('mass'), (node) => node ?? NaN),
    observed: limits(column('observed')),
    expected: limits(column('expected')),
    bands: bands.length > 0 ? Object.fromEntries(bands) : undefined,
  };
}

const compileTerms = (terms: TermRecord[]): SignalTerm[] =>
  terms.map((term) => ({ ...term, weight: term.weight ?? 1 }));

export function compileAnalysis(record: AnalysisRecord): Analysis {
  const { formatVersion: _format, waive: _waive, kind = 'neutral', signal, smLike, limit, ...rest } = record;
  return {
    ...rest,
    kind,
    signal: compileTerms(signal),
    smLike: smLike ? compileTerms(smLike === true ? signal : smLike) : undefined,
    limit: compileLimit(limit),
  };
}

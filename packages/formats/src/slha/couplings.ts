import type { Row, SlhaDocument } from './document.js';
import { PDG } from './particles.js';

const PAIRS = [
  { start: 'HiggsCouplings', squared: false },
  { start: 'HiggsBoundsInputHiggsCouplings', squared: true },
];

export interface SlhaCouplings {
  squared: boolean;
  /** The first codes of the rows of couplings to a fermion and its antiparticle. */
  bosons: Set<number>;
  /** The values of the row with these three codes, in any order. A row that is not there is zeros. */
  of(a: number, b: number, c: number): number[];
}

function keyOf(a: number, b: number, c: number): string {
  const [lowest, highest] = [Math.min(a, b, c), Math.max(a, b, c)];
  return `${lowest} ${a + b + c - lowest - highest} ${highest}`;
}

function pairOfBlocks(document: SlhaDocument, warnings: string[]): (typeof PAIRS)[number] {
  const missing = PAIRS.map(({ start }) =>
    [`${start}Bosons`, `${start}Fermions`].filter((it) => !document.hasBlock(it)),
  );
  const complete = PAIRS.filter((_, k) => missing[k].length === 0);
  if (complete.length > 1)
    warnings.push(`both pairs of coupling blocks are there: ${PAIRS[0].start}Bosons and Fermions are used`);
  if (complete.length > 0) return complete[0];
  const half = missing.find(({ length }) => length === 1);
  if (half) throw document.error(undefined, `the coupling block ${half[0]} is missing`);
  const pairs = missing.map((names) => names.join(' and ')).join(', or ');
  throw document.error(
    undefined,
    `the coupling blocks are missing: expected ${pairs}. Switch on the generator's output for HiggsBounds`,
  );
}

export function readCouplings(document: SlhaDocument, warnings: string[]): SlhaCouplings {
  const { start, squared } = pairOfBlocks(document, warnings);
  const rows = new Map<string, { values: number[]; line: number }>();
  const bosons = new Set<number>();

  function add(row: Row, block: string, layout: string, count: number): number[] {
    const { numbers, line } = row;
    const particles = numbers[count];
    if (!(particles >= 3) || numbers.length !== count + 1 + particles) {
      throw document.error(
        line,
        `a row of another layout in block ${block}: expected "${layout}", as in "${'1.0 '.repeat(count)}3 25 ${count > 1 ? '5 5' : '23 23'}"`,
      );
    }
    const values =
      count === 1 ? [document.number(row, 0, 'a coupling')] : [0, 1].map((k) => document.number(row, k, 'a coupling'));
    const codes = [document.code(row, count + 1), document.code(row, count + 2), document.code(row, count + 3)];
    if (particles > 3) return [];
    const key = keyOf(codes[0], codes[1], codes[2]);
    const earlier = rows.get(key);
    // Both halves of a symmetric matrix may be written, one of them as zeros.
    if (!earlier || earlier.values.every((value) => value === 0)) rows.set(key, { values, line });
    else if (values.some((value, k) => value !== 0 && Math.abs(Math.abs(value / earlier.values[k]) - 1) > 1e-3)) {
      warnings.push(
        `lines ${earlier.line} and ${line} give different couplings for ${codes.join(' ')}: the first is used`,
      );
    }
    return codes;
  }

  for (const row of document.blockRows(`${start}Bosons`)) add(row, `${start}Bosons`, 'value 3 code code code', 1);
  for (const row of document.blockRows(`${start}Fermions`)) {
    const [boson, fermion, antifermion] = add(row, `${start}Fermions`, 'scalar pseudoscalar 3 code code code', 2);
    if (boson !== undefined && boson !== PDG.Hplus && fermion === antifermion) bosons.add(boson);
  }
  if (bosons.size === 0) throw document.error(undefined, `the block ${start}Fermions has no row of a neutral boson`);
  return { squared, bosons, of: (a, b, c) => rows.get(keyOf(a, b, c))?.values ?? [0, 0] };
}

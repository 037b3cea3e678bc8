import type { Analysis, Limit, SmReference } from '@higgs-limits/bundle';
import type { AnalysisRecord } from '@higgs-limits/schemas';
import type { Path } from '../problems.js';

/** A valid record, with what a rule may want to know of it. */
export interface Subject {
  file: string;
  record: AnalysisRecord;
  analysis: Analysis;
  standardModel: SmReference;
  /** The names of the bundles that hold it. */
  bundles: string[];
}

export interface Finding {
  path: Path;
  message: string;
}

export interface Rule {
  /** What a record calls it under `waive`. */
  name: string;
  /** `all` holds the subject too. */
  check(subject: Subject, all: readonly Subject[]): Finding[];
}

export const CURVES = ['observed', 'expected'] as const;
export type Curve = (typeof CURVES)[number];

/** Where a node's value stands in its record. */
export function nodePath({ limit }: AnalysisRecord, column: string, node: number): Path {
  if (limit.x) return ['limit', column, Math.floor(node / limit.x.length), (node % limit.x.length) + 1];
  return ['limit', 'rows', node, (limit.columns as string[]).indexOf(column)];
}

/** A value as its record has it, which may be in pb. */
export function writtenValue({ limit }: AnalysisRecord, column: string, node: number): number {
  const [, key, row, at] = nodePath({ limit } as AnalysisRecord, column, node);
  return limit[key as 'rows']?.[Number(row)][Number(at)] ?? NaN;
}

/** The nodes beside this one that have both limits, along each axis. */
export function neighbours({ mass, x, observed, expected }: Limit, node: number): number[] {
  const width = x?.length ?? 1;
  const beside = [node - width, node + width];
  if (node % width > 0) beside.push(node - 1);
  if (node % width < width - 1) beside.push(node + 1);
  return beside.filter((other) => other >= 0 && other < mass.length * width && observed[other] + expected[other] > 0);
}

/** The factor by which a value stands out from all the others, above 1 or below, or 1 if it lies among them. */
export function standsOut(value: number, others: number[]): number {
  if (others.length === 0) return 1;
  const [least, most] = [Math.min(...others), Math.max(...others)];
  return value > most ? value / most : value < least ? value / least : 1;
}

export const isBeyond = (factor: number, bound: number): boolean => factor > bound || factor < 1 / bound;

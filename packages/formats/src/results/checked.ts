import { type Batch, type BatchResults, type Checker, createResults } from '@higgs-limits/engine';
import { warningText } from '@higgs-limits/engine/internal';
import type { PointChunk } from '../scan.js';

/** Points with their results. */
export interface CheckedChunk {
  chunk: PointChunk;
  /** Missing if the reader found the points invalid. */
  batch: Batch | undefined;
  /** These may be longer than the chunk. */
  results: BatchResults;
}

/** Checks chunk after chunk. The results of one are valid until the next is checked. */
export function createChunkChecker(checker: Checker): (chunk: PointChunk) => CheckedChunk {
  let results = createResults(0);
  let batch: Batch | undefined;
  return (chunk) => {
    const { ids, columns, values } = chunk;
    if (chunk.reason !== undefined) {
      const invalid = createResults(ids.length);
      invalid.result.fill(-1);
      invalid.analysis.fill(-1);
      return { chunk, batch: undefined, results: invalid };
    }
    if (results.result.length < ids.length) results = createResults(ids.length);
    const known = batch?.columns;
    if (!batch || known?.length !== columns.length || columns.some((name, k) => name !== known[k]))
      batch = checker.batch(columns);
    batch.run(values, results);
    return { chunk, batch, results };
  };
}

export const rowOf = ({ columns, values }: PointChunk, point: number): Float64Array =>
  values.subarray(point * columns.length, (point + 1) * columns.length);

/** Why a point is invalid, or an empty text. */
export function reasonOf({ chunk, batch, results }: CheckedChunk, point: number): string {
  return results.result[point] >= 0 ? '' : (chunk.reason ?? batch?.check(rowOf(chunk, point)).reason ?? '');
}

/** The reader's and the engine's warnings about a point, or an empty text. */
export function warningOf({ chunk, results }: CheckedChunk, point: number): string {
  return [...(chunk.warnings ?? []), warningText(results.warnings[point])].filter(Boolean).join('; ');
}

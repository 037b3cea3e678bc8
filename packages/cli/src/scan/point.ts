import { type Checker, type Explanation, InputError } from '@higgs-limits/engine';
import type { Cell, PointChunk } from '@higgs-limits/formats';
import { massesOf, readScan, rowOf, type Scan } from '@higgs-limits/formats/internal';

/** All that can be said about one point. */
export interface ExplainedPoint extends Explanation {
  id: Cell;
  /** By boson, such as `h1` and `Hplus1`. */
  masses: Record<string, number>;
}

function explained(checker: Checker, chunk: PointChunk, point: number, withSkipped: boolean): ExplainedPoint {
  const id = chunk.ids[point];
  const { reason, columns, warnings = [] } = chunk;
  if (reason !== undefined)
    return { id, masses: {}, verdict: 'invalid', channel: null, reason, warnings, applied: [], skipped: [] };
  const row = rowOf(chunk, point);
  const batch = checker.batch(columns);
  const explanation = withSkipped ? batch.explain(row) : { ...batch.check(row), applied: batch.rank(row), skipped: [] };
  return { id, masses: massesOf(chunk, point), ...explanation, warnings: [...warnings, ...explanation.warnings] };
}

/** The first point with this id, or the very first. Saying why channels are skipped takes longer than the rest. */
export async function findPoint(
  checker: Checker,
  scans: Scan[],
  { id, withSkipped = false }: { id?: string; withSkipped?: boolean } = {},
): Promise<ExplainedPoint> {
  const firstIds: string[] = [];
  for (const scan of scans) {
    for await (const chunk of readScan(scan, checker)) {
      const point = Array.from(chunk.ids).findIndex((own) => id === undefined || String(own) === id);
      if (point >= 0) return explained(checker, chunk, point, withSkipped);
      if (firstIds.length < 1000) firstIds.push(...Array.from(chunk.ids, String));
    }
  }
  const near = firstIds.find((own) => own.startsWith(`${id}.`));
  throw new InputError(`the input has no point "${id}"${near ? `. Did you mean "${near}"?` : ''}`);
}

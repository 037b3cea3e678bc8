import type { Checker } from '@higgs-limits/engine';
import { type CheckedChunk, reasonOf, warningOf } from './checked.js';
import { type Extra, extrasOf, type ResultLayout, type ResultWriter, topChannels } from './layout.js';

/** One result, with the keys that CSV has as columns. What CSV leaves empty is `null`. */
function resultRecord(
  { analyses, bundle }: Checker,
  checked: CheckedChunk,
  point: number,
  { top = 0, shard }: Pick<ResultLayout, 'top' | 'shard'>,
  extras: Extra[],
): Record<string, unknown> {
  const { chunk, results } = checked;
  const analysis = analyses[results.analysis[point]];
  return {
    n: chunk.ids[point],
    result: results.result[point],
    analysis: analysis?.id ?? null,
    j: results.j[point] || null,
    i: results.i[point] || null,
    obsratio: results.obsratio[point],
    combined: results.combined[point],
    expectedRatio: results.expectedRatio[point],
    collider: analysis?.collider ?? null,
    ...Object.fromEntries(extras.map(({ name, cells, width, place }) => [name, cells[point * width + place]])),
    top: top > 0 ? topChannels(checked, point, top) : undefined,
    reason: reasonOf(checked, point) || null,
    error: chunk.error,
    warning: warningOf(checked, point) || null,
    bundle: bundle.name,
    bundleVersion: bundle.version,
    shard,
  };
}

/** A JSON list with one result to a line, or those lines alone. */
export function jsonWriter(checker: Checker, layout: ResultLayout, list: boolean): ResultWriter {
  let lines: string[] = [];
  return {
    ...(list ? { begin: '[\n', separator: ',\n', end: '\n]\n' } : { begin: '', separator: '', end: '' }),
    add(checked) {
      const extras = extrasOf(checked.chunk);
      for (let point = 0; point < checked.chunk.ids.length; point++) {
        lines.push(JSON.stringify(resultRecord(checker, checked, point, layout, extras)));
      }
    },
    take() {
      const text = list ? lines.join(',\n') : lines.map((line) => `${line}\n`).join('');
      lines = [];
      return new TextEncoder().encode(text);
    },
  };
}

import type { Checker } from '@higgs-limits/engine';
import { csvWriter } from './csv.js';
import { jsonWriter } from './json.js';
import type { ResultLayout, ResultWriter } from './layout.js';

export type ResultFormat = 'csv' | 'json' | 'jsonl';

/** The layout may be a `Scan`. */
export function createResultWriter(format: ResultFormat, checker: Checker, layout: ResultLayout): ResultWriter {
  return format === 'csv' ? csvWriter(checker, layout) : jsonWriter(checker, layout, format === 'json');
}

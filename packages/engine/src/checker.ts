import type { Bundle } from '@higgs-limits/bundle';
import { RowBatch } from './batch.js';
import { OptionError } from './errors.js';
import { flattenPoint } from './flatten.js';
import { listChannels } from './report/channels.js';
import { Catalogue } from './search/catalogue.js';
import { resolveSettings } from './settings.js';
import type { Batch, Checker, CheckerOptions, ModelPoint } from './types.js';

/** How many lists of columns keep their layout. */
const KEPT_LAYOUTS = 32;

/** @throws OptionError for an option that it does not know, or a value that the option cannot take. */
export function createChecker(bundle: Bundle, options: CheckerOptions = {}): Checker {
  if (!bundle?.standardModel)
    throw new OptionError('expected a bundle, as `await loadBundle(name)` or `decodeBundle` gives it');
  const catalogue = new Catalogue(bundle, resolveSettings(bundle, options));
  const layouts = new Map<string, Batch>();

  function batch(columns: readonly (string | null)[]): Batch {
    const key = JSON.stringify(columns);
    let layout = layouts.get(key);
    if (!layout) {
      layout = new RowBatch(catalogue, columns);
      if (layouts.size === KEPT_LAYOUTS) layouts.delete([...layouts.keys()][0]);
      layouts.set(key, layout);
    }
    return layout;
  }

  function withRow<T>(use: (batch: Batch, row: Float64Array) => T): (point: ModelPoint) => T {
    return (point) => {
      const { columns, values } = flattenPoint(point);
      return use(batch(columns), new Float64Array(values));
    };
  }

  return {
    bundle,
    settings: catalogue.settings,
    analyses: catalogue.entries.map(({ analysis }) => analysis),
    check: withRow((layout, row) => layout.check(row)),
    rank: withRow((layout, row) => layout.rank(row)),
    explain: withRow((layout, row) => layout.explain(row)),
    batch,
    channels: (neutral, charged) => listChannels(catalogue.entries, neutral, charged),
  };
}

import { InputError, OptionError } from '@higgs-limits/engine';
import type { AnalysisRecord } from '@higgs-limits/schemas';
import type { Target } from '../import/published.js';
import { QUANTITIES } from '../import/quantity.js';
import { PLACEHOLDER, requireFolder, stem, yamlFiles } from '../sources/load.js';
import { shown } from '../words.js';

/** The file of the record with this id, if there is one. */
export function findRecord(folder: string, id: string): string | undefined {
  if (!/^[a-z0-9]([a-z0-9._-]{0,98}[a-z0-9])?$/.test(id)) {
    throw new OptionError(
      `the id is ${shown(id)}: expected one like cdf-1234, of lower-case letters, digits, ".", "-" and "_"`,
    );
  }
  requireFolder(folder);
  const files = yamlFiles(folder, 'analysis').filter((file) => stem(file) === id);
  if (files.length > 1) throw new InputError(`the id "${id}" is repeated: ${files.join(' and ')}`);
  return files[0];
}

/** What a record says of the limit that it needs. The record may be unfinished. */
export function targetOf({ kind, signal, limit }: Partial<AnalysisRecord>): Target {
  const { quantity, secondAxis } = limit ?? {};
  return {
    kind,
    quantity: QUANTITIES.find((name) => name === quantity),
    secondAxis: typeof secondAxis === 'string' && secondAxis !== PLACEHOLDER ? secondAxis : undefined,
    isCascade: Array.isArray(signal) && signal.some((term) => /\bhihi\b/.test(String(term?.decays))),
  };
}

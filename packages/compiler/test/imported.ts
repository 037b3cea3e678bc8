import { join } from 'node:path';
import { scratch } from '../../../test/support/run.js';
import { importFile } from '../src/import/file.js';

/** Imports the first of these files into a record of which `target` is known. */
export function imported(kind: string, files: Record<string, string | Uint8Array>, target = {}, options = {}) {
  return importFile(kind, join(scratch(files), Object.keys(files)[0]), { isCascade: false, ...target }, options);
}

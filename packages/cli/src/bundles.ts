import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Bundle } from '@higgs-limits/bundle';
import { OptionError } from '@higgs-limits/engine';
import { hint } from '@higgs-limits/engine/internal';
import { readBundleFile } from '@higgs-limits/formats/node';

export const PAPER_BUNDLE = 'lep-tevatron-2008';
export const FINAL_BUNDLE = 'lep-tevatron-final';

/** A shipped bundle by its name, or any by its path. */
export function openBundle(nameOrPath: string): Bundle {
  // Found by path, since importing the package would start Node's slower module loader.
  const folder = dirname(createRequire(import.meta.filename).resolve('@higgs-limits/datasets'));
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.hlb') ? [file.slice(0, -4)] : []));
  if (names.includes(nameOrPath)) return readBundleFile(join(folder, `${nameOrPath}.hlb`));
  if (/[\\/.]/.test(nameOrPath) || existsSync(nameOrPath)) return readBundleFile(nameOrPath);
  throw new OptionError(`unknown bundle "${nameOrPath}"${hint(nameOrPath, names)}`);
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The reference material, which stands beside the checkout and may not be committed. */
export const shared = join(root, '..', 'shared');

/** A suite that needs something from outside the checkout. It skips and says so, unless CI demands that it run. */
export function describeIfPresent(present: boolean, what: string, name: string, suite: () => void) {
  if (present) return describe(name, suite);
  if (process.env.HIGGS_LIMITS_REQUIRE_ALL) throw new Error(`"${name}" needs ${what}`);
  process.stderr.write(`skipped "${name}": it needs ${what}\n`);
  return describe.skip(name, suite);
}

export const describeWithShared = (name: string, suite: () => void) =>
  describeIfPresent(existsSync(join(shared, 'cases')), 'the reference material in ../shared', name, suite);

import { createRequire } from 'node:module';
import { type Program, runProgram } from '@higgs-limits/formats/node/internal';
import { build } from './commands/build.js';
import { check } from './commands/check.js';
import { diff } from './commands/diff.js';
import { importLimits } from './commands/import.js';
import { inspect } from './commands/inspect.js';
import { newRecord } from './commands/new.js';
import { plot } from './commands/plot.js';

const program: Program = {
  name: 'higgs-limits-data',
  about: 'Takes a published limit to a released data bundle.',
  version: createRequire(import.meta.url)('../package.json').version,
  commands: [newRecord, importLimits, check, build, plot, inspect, diff],
};

export const main = (args: string[]): Promise<void> => runProgram(program, args);

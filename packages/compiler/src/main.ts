import { createRequire } from 'node:module';
import { type Program, runProgram } from '@higgs-limits/formats/node';
import { build } from './commands/build.js';

const program: Program = {
  name: 'higgs-limits-data',
  about: 'Takes a published limit to a released data bundle.',
  version: createRequire(import.meta.url)('../package.json').version,
  commands: [build],
};

export const main = (args: string[]): Promise<void> => runProgram(program, args);

// `npm run release:data`: makes the folder of a data release, and publishes nothing. See docs/releasing-data.md.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { makeRelease } from './release/make.js';

function readOptions() {
  try {
    const { values } = parseArgs({ options: { output: { type: 'string' }, previous: { type: 'string' } } });
    if (!values.output) throw new Error('--output <folder> is missing');
    // npm moves to the root, but paths are meant from where it was called.
    const from = process.env.INIT_CWD ?? process.cwd();
    return { output: resolve(from, values.output), previous: values.previous && resolve(from, values.previous) };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run release:data -- --output <folder> [--previous <folder>]`);
    process.exit(2);
  }
}

const options = readOptions();
let scratch;
try {
  mkdirSync(dirname(options.output), { recursive: true });
  scratch = mkdtempSync(join(dirname(options.output), '.release-'));
  const released = makeRelease({ ...options, scratch });
  console.error(`wrote ${released} to ${options.output}\nCommit the changes before you edit the data again.`);
} catch (error) {
  console.error(`release:data: ${error.message}`);
  process.exitCode = 1;
} finally {
  if (scratch) rmSync(scratch, { recursive: true, force: true });
}

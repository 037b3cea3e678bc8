import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { decodeBundle, encodeBundle } from '@higgs-limits/bundle';
import { compileBundles } from './compile/bundles.js';
import { DatasetError, type Problem } from './problems.js';
import { dataVersion, loadDatasets } from './sources/load.js';

export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { output: { type: 'string' } } });
  const [command, folder = 'datasets'] = positionals;
  if (command !== 'build' || !values.output) {
    console.error('usage: higgs-limits-data build [folder] --output <folder>');
    return 2;
  }
  const problems: Problem[] = [];
  const datasets = loadDatasets(folder, problems);
  if (problems.length > 0) {
    console.error(new DatasetError(problems).message);
    return 1;
  }
  mkdirSync(values.output, { recursive: true });
  for (const bundle of compileBundles(datasets, dataVersion(folder))) {
    const bytes = encodeBundle(bundle);
    decodeBundle(bytes);
    writeFileSync(join(values.output, `${bundle.name}.hlb`), bytes);
  }
  return 0;
}

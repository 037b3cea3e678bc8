import { InputError } from '@higgs-limits/engine';
import type { ShardFile } from './file.js';
import { rangeOf } from './mark.js';

const MUST_AGREE = {
  bundle: 'were made with different bundles',
  settings: 'were made with different settings',
  input: 'are of different inputs',
  points: 'are of different inputs',
  count: 'split the scan differently, so they may overlap',
} as const;

/** Rising numbers as `1,3-5`. */
export function ranges(numbers: number[]): string {
  const runs: number[][] = [];
  for (const number of numbers) {
    const last = runs.at(-1);
    if (last?.at(-1) === number - 1) last[1] = number;
    else runs.push([number]);
  }
  return runs.map((run) => run.join('-')).join(',');
}

/** The shards that have points, in order. @throws InputError for a gap, an overlap, or shards of different runs. */
export function inOrder(files: ShardFile[]): ShardFile[] {
  const first = files.find(({ mark }) => mark);
  if (!first?.mark) throw new InputError(`${files[0].path}: none of the shards has a point`);
  const byIndex = new Map<number, ShardFile>();
  for (const file of files) {
    const { mark, path } = file;
    const refuse = (problem: string, other = first): never => {
      throw new InputError(`${other.path} and ${path} ${problem}`);
    };
    if (!mark) continue;
    for (const key of Object.keys(MUST_AGREE) as (keyof typeof MUST_AGREE)[])
      if (mark[key] !== first.mark[key]) refuse(MUST_AGREE[key]);
    if (file.format !== first.format || file.header !== first.header) refuse('have different formats or columns');
    if (byIndex.has(mark.index)) refuse(`overlap: both are shard ${mark.index}/${mark.count}`, byIndex.get(mark.index));
    byIndex.set(mark.index, file);
  }
  const { count, points } = first.mark;
  const wanted = Array.from({ length: count }, (_, k) => k + 1).filter((index) => {
    const [start, end] = rangeOf({ index, count }, points);
    return end > start;
  });
  const missing = wanted.filter((index) => !byIndex.has(index));
  if (missing.length > 0)
    throw new InputError(
      `there is a gap: of ${count} shards, ${ranges(missing)} ${missing.length > 1 ? 'are' : 'is'} missing`,
    );
  return wanted.map((index) => byIndex.get(index) as ShardFile);
}

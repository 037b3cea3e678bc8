import { OptionError } from '@higgs-limits/engine';

export const DEFAULT_FOLDER = 'datasets';

export const DATASETS = { about: `the folder of datasets (default: ${DEFAULT_FOLDER})`, value: 'folder' } as const;

export function needed(value: string | undefined, syntax: string): string {
  if (!value) throw new OptionError(`${syntax} is missing`);
  return value;
}

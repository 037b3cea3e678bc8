import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Problem, Report } from '../problems.js';
import { checkSchema, type Records } from './schema.js';
import { readSource, type Source } from './source.js';

export const FOLDERS: Record<keyof Records, string> = {
  analysis: 'analyses',
  standardModel: 'standard-model',
  manifest: 'bundles',
};

/** The files of one kind that fit their schema. */
export interface Shelf<Data> {
  sources: Source<Data>[];
  /** The ids of the files that do not. A manifest that names one has made no mistake of its own. */
  broken: Set<string>;
}

export type Datasets = { folder: string } & { [Kind in keyof Records]: Shelf<Records[Kind]> };

export function reportTo(problems: Problem[], source: Source<unknown>): Report {
  return (path, message) => problems.push(source.problem(path, message));
}

export function yamlFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.ya?ml$/i.test(path) && !basename(path).startsWith('.'))
    .sort()
    .map((path) => join(folder, path));
}

export const stem = (file: string): string => basename(file).replace(/\.ya?ml$/i, '');

function loadShelf<Kind extends keyof Records>(folder: string, kind: Kind, problems: Problem[]): Shelf<Records[Kind]> {
  const shelf: Shelf<Records[Kind]> = { sources: [], broken: new Set() };
  for (const file of yamlFiles(join(folder, FOLDERS[kind]))) {
    const before = problems.length;
    const source = readSource(file, problems);
    if (source) checkSchema(kind, source.data, reportTo(problems, source));
    if (problems.length === before) shelf.sources.push(source as Source<Records[Kind]>);
    else shelf.broken.add(stem(file));
  }
  return shelf;
}

export function loadDatasets(folder: string, problems: Problem[]): Datasets {
  return {
    folder,
    analysis: loadShelf(folder, 'analysis', problems),
    standardModel: loadShelf(folder, 'standardModel', problems),
    manifest: loadShelf(folder, 'manifest', problems),
  };
}

export function dataVersion(folder: string): string {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).version : '0.0.0';
}

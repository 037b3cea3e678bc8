import type { BundleContents } from '@higgs-limits/bundle';
import type { Datasets } from '../sources/load.js';
import { compileAnalysis } from './analysis.js';
import { compileStandardModel } from './standard-model.js';

/** One bundle for each manifest of valid datasets. */
export function compileBundles(datasets: Datasets, version: string): BundleContents[] {
  const analyses = new Map(datasets.analysis.sources.map(({ data }) => [data.id, compileAnalysis(data)]));
  const references = new Map(datasets.standardModel.sources.map(({ data }) => [data.id, compileStandardModel(data)]));
  return datasets.manifest.sources.map(({ data: { formatVersion: _format, ...manifest } }) => ({
    ...manifest,
    version,
    standardModel: named(references, manifest.standardModel),
    analyses: manifest.analyses.map((id) => named(analyses, id)),
  }));
}

function named<Item>(items: Map<string, Item>, id: string): Item {
  const item = items.get(id);
  if (!item) throw new Error(`"${id}" is missing from datasets that passed validation`);
  return item;
}

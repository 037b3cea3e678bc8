import { type BundleContents, decodeBundle, encodeBundle } from '@higgs-limits/bundle';
import { DatasetError } from '../problems.js';
import { type Datasets, loadDatasets, problemsOf } from '../sources/load.js';
import { dataVersion, readLedger } from '../sources/version.js';
import { validateDatasets } from '../validate/datasets.js';
import { compileAnalysis } from './analysis.js';
import { compileStandardModel } from './standard-model.js';
import { markedIfChanged } from './versions.js';

/** @throws DatasetError with every mistake that stands in the way of a build. */
export function loadValidDatasets(folder: string): Datasets {
  const datasets = loadDatasets(folder);
  validateDatasets(datasets);
  const problems = problemsOf(datasets);
  if (problems.length > 0) throw new DatasetError(problems);
  return datasets;
}

/** One bundle for each manifest of valid datasets. */
export function compileBundles(datasets: Datasets, version: string): BundleContents[] {
  const analyses = new Map(datasets.analysis.map(({ data }) => [data.id, compileAnalysis(data)]));
  const references = new Map(datasets.standardModel.map(({ data }) => [data.id, compileStandardModel(data)]));
  return datasets.manifest.map(({ data: { formatVersion: _format, ...manifest } }) => ({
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

/** The bytes of each bundle, by the name of its file. */
export function bundleFiles(bundles: BundleContents[]): Map<string, Uint8Array> {
  const files = new Map(bundles.map((bundle) => [`${bundle.name}.hlb`, encodeBundle(bundle)]));
  // What no engine would open is never written.
  for (const bytes of files.values()) decodeBundle(bytes);
  return files;
}

/**
 * Validates and compiles a folder of datasets: the bytes of each bundle, by the name of its file.
 * @throws DatasetError with every mistake in the files.
 */
export function buildDatasets(folder: string): Map<string, Uint8Array> {
  const bundles = compileBundles(loadValidDatasets(folder), dataVersion(folder));
  const ledger = readLedger(folder);
  return bundleFiles(bundles.map((bundle) => markedIfChanged(bundle, ledger)));
}

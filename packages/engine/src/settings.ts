import type { Analysis, Bundle, Selection } from '@higgs-limits/bundle';
import { OptionError } from './errors.js';
import { hint } from './suggest.js';
import type { CheckerOptions, Subset } from './types.js';

export type Settings = Required<CheckerOptions>;

const IN_SUBSET: Record<Subset, (analysis: Analysis, beams: string | undefined) => boolean> = {
  LandT: () => true,
  LandH: () => true,
  onlyL: (_, beams) => beams === 'lepton',
  onlyT: (_, beams) => beams === 'hadron',
  onlyH: (_, beams) => beams === 'hadron',
  onlyP: ({ reference }) => reference.arxiv !== undefined,
  singH: ({ kind }) => kind !== 'pair',
};

/** The names of the subsets of experiments. */
export const SUBSETS: readonly Subset[] = Object.keys(IN_SUBSET) as Subset[];
const SELECTIONS: Selection[] = ['global', 'per-boson'];

function checkChoice(what: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) throw new OptionError(`unknown ${what} "${value}"${hint(String(value), choices)}`);
}

function checkAmount(what: string, value: number): void {
  if (!Number.isFinite(value) || value < 0) throw new OptionError(`${what} must be a number, at least 0, not ${value}`);
}

/** Checks the options, and fills in the bundle's defaults. */
export function resolveSettings(bundle: Bundle, options: CheckerOptions): Settings {
  const settings: Settings = {
    experiments: options.experiments ?? 'LandT',
    selection: options.selection ?? bundle.selection,
    windows: { ...bundle.windows, ...options.windows },
    tolerance: options.tolerance ?? bundle.likeness.tolerance,
    without: [...new Set(options.without)].sort(),
  };
  for (const key of Object.keys(options)) checkChoice('option', key, Object.keys(settings));
  checkChoice('subset of experiments', settings.experiments, SUBSETS);
  checkChoice('selection', settings.selection, SELECTIONS);
  checkAmount('the tolerance', settings.tolerance);
  for (const [collider, window] of Object.entries(settings.windows)) {
    checkChoice('collider', collider, Object.keys(bundle.windows));
    checkAmount(`the window of ${collider}`, window);
  }
  const ids = bundle.analyses.map(({ id }) => id);
  for (const id of settings.without) checkChoice('analysis', id, ids);
  return settings;
}

export function selectAnalyses(bundle: Bundle, { experiments, without }: Settings): Analysis[] {
  const beams = new Map(bundle.standardModel.colliders.map(({ name, beams }) => [name, beams]));
  return bundle.analyses.filter(
    (analysis) => IN_SUBSET[experiments](analysis, beams.get(analysis.collider)) && !without.includes(analysis.id),
  );
}

import type { Analysis, Bundle } from '@higgs-limits/bundle';
import { allProductions } from '../model/names.js';
import { factorise, type RateFactor } from '../model/rate.js';
import { type Settings, selectAnalyses } from '../settings.js';
import { LimitTable } from '../tables/limit-table.js';
import { Normalisation } from './normalisation.js';
import { HAS, Shortlists } from './shortlists.js';

export type Kind = Analysis['kind'];

/** What several analyses have in common when they predict the same number, and differ in their limits alone. */
export interface Signal {
  /** Its place among the signals of its kind. */
  index: number;
  /** One of its analyses. */
  example: Analysis;
  factors: RateFactor[];
  window: number;
  /** Whether the heavier boson decays to two of the lighter. */
  cascade: boolean;
  /** The bits of `HAS` without which its rate is zero. */
  needs: number;
  entries: Entry[];
}

/** A selected analysis. */
export class Entry {
  /** Its place among the selected analyses. */
  readonly index: number;
  readonly analysis: Analysis;
  readonly signal: Signal;
  private indexedLimits: LimitTable | undefined = undefined;

  constructor(index: number, analysis: Analysis, signal: Signal) {
    this.index = index;
    this.analysis = analysis;
    this.signal = signal;
  }

  get limits(): LimitTable {
    this.indexedLimits ??= new LimitTable(this.analysis.limit);
    return this.indexedLimits;
  }
}

/** The analyses of a bundle that the settings select, sorted by the signals that they share. */
export class Catalogue {
  readonly bundle: Bundle;
  readonly settings: Settings;
  readonly entries: Entry[];
  readonly signals: Record<Kind, Signal[]> = { neutral: [], charged: [], pair: [] };
  readonly normalisations = {} as Record<Kind, Normalisation>;
  readonly shortlists = {} as Record<Kind, Shortlists>;

  constructor(bundle: Bundle, settings: Settings) {
    this.bundle = bundle;
    this.settings = settings;
    const ofPairs = allProductions(bundle.standardModel).flatMap(({ name, of }) => (of === 'pair' ? [name] : []));
    const known = new Map<string, Signal>();
    this.entries = selectAnalyses(bundle, settings).map((analysis, index) => {
      const { kind, signal: terms, smLike, cp, requires, limit } = analysis;
      const window =
        kind === 'pair' ? 0 : (analysis.window ?? (kind === 'charged' ? 0 : settings.windows[analysis.collider]));
      const key = JSON.stringify([kind, terms, smLike, cp, requires, window, limit.quantity, limit.secondAxis]);
      let signal = known.get(key);
      if (!signal) {
        const factors = factorise(terms);
        const cascade = factors.some(({ decays }) => decays.flat().includes('hihi'));
        const needs =
          (terms.every(({ production }) => ofPairs.includes(production)) ? HAS.pairProduction : 0) |
          (terms.every(({ decays }) => decays.includes('hihi')) ? HAS.cascade : 0);
        signal = { index: this.signals[kind].length, example: analysis, factors, window, cascade, needs, entries: [] };
        known.set(key, signal);
        this.signals[kind].push(signal);
      }
      const entry = new Entry(index, analysis, signal);
      signal.entries.push(entry);
      return entry;
    });
    for (const kind of ['neutral', 'charged', 'pair'] as const) {
      this.normalisations[kind] = new Normalisation(bundle.standardModel, this.signals[kind]);
      this.shortlists[kind] = new Shortlists(this.signals[kind], this.normalisations[kind]);
    }
  }
}

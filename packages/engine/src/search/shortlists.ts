// Most analyses cannot be the most sensitive one at a given mass. A bound on each tells so without reading its table.
import type { Entry, Signal } from './catalogue.js';
import type { Normalisation } from './normalisation.js';

const NARROWEST_BIN = 2;
const MOST_BINS = 1024;
/** Covers values that count as on a table's edge. In GeV. */
const MARGIN = 1e-3;
/** Covers rounding, so that a channel that ties with the best is still looked at. */
const SAFETY = 1 + 1e-6;

/**
 * What a boson or a pair has, beside its mass, that decides which analyses may apply. With neighbours, limits may be
 * read up to a window above its mass. A cascade needs both its branching ratio and the room for two lighter bosons.
 */
export const HAS = { neighbours: 1, pairProduction: 2, cascade: 4 } as const;
const CASES = 8;

/** An analysis that may apply in one bin of mass. A rate times its ceiling is never below the expected ratio. */
interface Candidate {
  entry: Entry;
  /** Its lowest expected limit in the bin. */
  limit: number;
  ceiling: number;
}

/** The candidates of one signal, the highest ceiling first. */
export interface Contender {
  signal: Signal;
  candidates: Candidate[];
}

export interface Shortlist {
  /** Those that need no test of SM-likeness come first, since that is costly and they raise the bar. */
  contenders: Contender[];
  untested: number;
  /** For each contender, its signal's index and its highest ceiling. Side by side, they are quick to run through. */
  bounds: number[];
}

function reaches({ analysis: { limit } }: Entry, from: number, to: number): boolean {
  return limit.mass[0] <= to && limit.mass[limit.mass.length - 1] >= from;
}

function rank({ entries }: Signal, from: number, to: number, divisor: number): Candidate[] {
  const candidates: Candidate[] = [];
  for (const entry of entries) {
    const limit = reaches(entry, from, to) ? entry.limits.lowestExpected(from, to) : Infinity;
    if (limit < Infinity)
      candidates.push({ entry, limit, ceiling: Math.min(SAFETY / (limit * divisor), Number.MAX_VALUE) });
  }
  return candidates.length > 1 ? candidates.sort((a, b) => a.limit - b.limit) : candidates;
}

/** The shortlists of one kind of analysis, each made when it is first needed. */
export class Shortlists {
  readonly widestWindow: number;
  /** Whether a signal may have a rate without any of `HAS`. */
  readonly anyWithoutNeeds: boolean;
  private readonly binsPerGev: number;
  /** The bin of all masses above the tables. */
  private readonly lastBin: number;
  private readonly signals: Signal[];
  private readonly normalisation: Normalisation;
  private readonly lists: (Shortlist | undefined)[];

  constructor(signals: Signal[], normalisation: Normalisation) {
    this.signals = signals;
    this.normalisation = normalisation;
    this.anyWithoutNeeds = signals.some(({ needs }) => needs === 0);
    this.widestWindow = signals.reduce((widest, { window }) => Math.max(widest, window), 0);
    const lastNodes = signals.flatMap(({ entries }) => entries.map(({ analysis }) => analysis.limit.mass.at(-1) ?? 0));
    const highest = lastNodes.reduce((a, b) => Math.max(a, b), 0);
    this.binsPerGev = 1 / Math.max(NARROWEST_BIN, highest / MOST_BINS);
    this.lastBin = Math.ceil(highest * this.binsPerGev) + 1;
    this.lists = Array(CASES * (this.lastBin + 1)).fill(undefined);
  }

  /** The shortlist at one of these masses. `has` is a sum of the bits of `HAS`. */
  at(masses: Float64Array, k: number, has: number): Shortlist {
    const place = masses[k] * this.binsPerGev;
    const bin = place < this.lastBin ? place | 0 : this.lastBin;
    return this.lists[CASES * bin + has] ?? this.make(bin, has);
  }

  private make(bin: number, has: number): Shortlist {
    const grouped = (has & HAS.neighbours) > 0;
    const width = 1 / this.binsPerGev;
    const from = bin * width - MARGIN;
    const to = (bin + 1) * width + MARGIN;
    const divisors = this.normalisation.lowest(from, grouped ? to + this.widestWindow : to);
    const plain: Contender[] = [];
    const tested: Contender[] = [];
    for (const signal of this.signals) {
      if ((signal.needs & ~has) !== 0) continue;
      const candidates = rank(signal, from, grouped ? to + signal.window : to, divisors[signal.index]);
      if (candidates.length === 0) continue;
      (signal.example.smLike ? tested : plain).push({ signal, candidates });
    }
    tested.sort((a, b) => a.candidates[0].limit - b.candidates[0].limit);
    const contenders = plain.concat(tested);
    // Starting with a fraction keeps the array one of doubles, which the search is optimised for.
    const bounds = [0.5].slice(1);
    for (const { signal, candidates } of contenders) bounds.push(signal.index, candidates[0].ceiling);
    const list = { contenders, untested: plain.length, bounds: bounds.slice() };
    this.lists[CASES * bin + has] = list;
    return list;
  }
}

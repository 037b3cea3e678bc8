// Most analyses cannot be the most sensitive one at a given mass. A bound on each tells so without reading its table.
import type { Entry, Signal } from './catalogue.js';
import type { Normalisation } from './normalisation.js';

const NARROWEST_BIN = 2;
const MOST_BINS = 1024;
/** Covers values that count as on a table's edge. In GeV. */
const MARGIN = 1e-3;
/** Covers rounding, so that a channel that ties with the best is still looked at. */
const SAFETY = 1 + 1e-6;

/** A set of signals whose rates are computed together. Many bins of mass share one. */
export interface Zone {
  index: number;
  signals: Signal[];
}

/** The analyses that may apply in one bin of mass. A rate times a ceiling is never below the expected ratio. */
export interface Shortlist {
  /** The signals in which a boson of this bin may be tested, or add to the group of another. */
  zone: Zone;
  /** Indices of signals, each with its highest ceiling and the end of its part of `entries`. */
  signals: Int32Array;
  signalCeilings: Float64Array;
  ends: Int32Array;
  /** Within a signal, the highest ceiling comes first. */
  entries: Entry[];
  ceilings: Float64Array;
}

function reaches({ analysis: { limit } }: Entry, from: number, to: number): boolean {
  return limit.mass[0] <= to && limit.mass[limit.mass.length - 1] >= from;
}

/** The shortlists of one kind of analysis, each made when it is first needed. */
export class Shortlists {
  readonly everySignal: Zone;
  readonly widestWindow: number;
  readonly binsPerGev: number;
  /** The bin of all masses above the tables. */
  readonly lastBin: number;
  private readonly signals: Signal[];
  private readonly normalisation: Normalisation;
  private readonly zones = new Map<string, Zone>();
  private readonly lists: (Shortlist | undefined)[];

  constructor(signals: Signal[], normalisation: Normalisation) {
    this.signals = signals;
    this.normalisation = normalisation;
    this.everySignal = this.zoneOf(signals);
    this.widestWindow = signals.reduce((widest, { window }) => Math.max(widest, window), 0);
    const lastNodes = signals.flatMap(({ entries }) => entries.map(({ analysis }) => analysis.limit.mass.at(-1) ?? 0));
    const highest = lastNodes.reduce((a, b) => Math.max(a, b), 0);
    this.binsPerGev = 1 / Math.max(NARROWEST_BIN, highest / MOST_BINS);
    this.lastBin = Math.ceil(highest * this.binsPerGev) + 1;
    this.lists = Array.from({ length: 2 * this.lastBin + 2 }, () => undefined);
  }

  /** `grouped` is for a boson that has neighbours, whose limits may be read up to a window above its mass. */
  at(bin: number, grouped: boolean): Shortlist {
    return this.lists[2 * bin + (grouped ? 1 : 0)] ?? this.make(bin, grouped);
  }

  private make(bin: number, grouped: boolean): Shortlist {
    const width = 1 / this.binsPerGev;
    const from = bin * width - MARGIN;
    const to = (bin + 1) * width + MARGIN;
    const near = this.signals.filter(({ entries, window }) =>
      entries.some((entry) => reaches(entry, from - window - width, to + window + width)),
    );
    const candidates = near
      .map((signal) => ({ signal, ranked: this.rank(signal, from, grouped ? to + signal.window : to) }))
      .filter(({ ranked }) => ranked.length > 0);
    // SM-likeness is the costly test, so the others first raise the bar.
    const tested = ({ signal }: { signal: Signal }): number => (signal.example.smLike ? 1 : 0);
    candidates.sort((a, b) => tested(a) - tested(b) || b.ranked[0].strength - a.ranked[0].strength);

    const ranked = candidates.flatMap((candidate) => candidate.ranked);
    let end = 0;
    const list = {
      zone: this.zoneOf(near),
      signals: Int32Array.from(candidates, ({ signal }) => signal.index),
      signalCeilings: Float64Array.from(candidates, (candidate) => candidate.ranked[0].ceiling),
      ends: Int32Array.from(candidates, (candidate) => {
        end += candidate.ranked.length;
        return end;
      }),
      entries: ranked.map(({ entry }) => entry),
      ceilings: Float64Array.from(ranked, ({ ceiling }) => ceiling),
    };
    this.lists[2 * bin + (grouped ? 1 : 0)] = list;
    return list;
  }

  private rank(signal: Signal, from: number, to: number): { entry: Entry; strength: number; ceiling: number }[] {
    const divisor = this.normalisation.lowest(signal, from, to);
    return signal.entries
      .filter((entry) => reaches(entry, from, to))
      .map((entry) => {
        const strength = 1 / entry.limits.lowestExpected(from, to);
        return { entry, strength, ceiling: (SAFETY * strength) / divisor };
      })
      .filter(({ strength }) => strength > 0)
      .sort((a, b) => b.strength - a.strength);
  }

  private zoneOf(signals: Signal[]): Zone {
    const key = signals.map(({ index }) => index).join();
    const zone = this.zones.get(key) ?? { index: this.zones.size, signals };
    this.zones.set(key, zone);
    return zone;
  }
}

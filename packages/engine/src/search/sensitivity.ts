// Finds the channel with the highest expected ratio.
import type { Model } from '../model/model.js';
import type { Subject } from '../model/subject.js';
import type { Catalogue, Entry, Signal } from './catalogue.js';
import type { ChannelReader } from './channel-reader.js';
import { Reading } from './reading.js';
import type { Shortlist, Shortlists } from './shortlists.js';

export class SensitivitySearch {
  /** The most sensitive channel since it was last cleared. */
  readonly best = new Reading();
  /** Set when a rate is too large for a number. */
  overflow = false;
  private readonly reading = new Reading();
  private readonly catalogue: Catalogue;
  private readonly model: Model;
  private readonly reader: ChannelReader;
  /** For each boson: the analyses of its kind, and those of them that may apply at its mass. */
  private readonly shortlists: Shortlists[];
  private readonly candidates: Shortlist[];
  private readonly signals: Signal[][];
  /** For each boson: the pair analyses that may apply where it is the heavier one. */
  private readonly pairCandidates: Shortlist[];
  /** The bosons that may join the group of the current one. */
  private readonly neighbours: Int32Array;

  constructor(catalogue: Catalogue, model: Model, reader: ChannelReader) {
    const kinds = model.bosons.map((_, k) => (k < model.inputs.neutral ? 'neutral' : 'charged'));
    this.catalogue = catalogue;
    this.model = model;
    this.reader = reader;
    this.signals = kinds.map((kind) => catalogue.signals[kind]);
    this.shortlists = kinds.map((kind) => catalogue.shortlists[kind]);
    this.candidates = this.shortlists.map((lists) => lists.at(lists.lastBin, false));
    this.pairCandidates = [...this.candidates];
    this.neighbours = new Int32Array(kinds.length);
  }

  /** Computes the rates that matter at each boson's mass, or all rates. */
  computeRates(all: boolean): void {
    const { model, reader } = this;
    const { values, singles } = model;
    const pairLists = this.catalogue.shortlists.pair;
    this.overflow = false;
    for (let k = 0; k < singles.length; k++) {
      const lists = this.shortlists[k];
      const mass = reader.masses[k];
      this.candidates[k] = lists.at(Math.min(mass * lists.binsPerGev, lists.lastBin) | 0, this.findNeighbours(k) > 0);
      this.pairCandidates[k] = pairLists.at(Math.min(mass * pairLists.binsPerGev, pairLists.lastBin) | 0, false);
      model.readSm(k);
      singles[k].compute(all ? lists.everySignal : this.candidates[k].zone, values);
    }
    if (!all) return;
    for (let i = 0; i < model.pairs.length; i++) {
      for (let j = 0; j < model.pairs[i].length; j++) model.pairs[i][j].compute(pairLists.everySignal, values);
    }
  }

  /** Looks at the channels of boson k that can beat the best so far. */
  searchShortlisted(k: number): void {
    const { singles, pairs, values } = this.model;
    const { masses } = this.reader;
    this.searchList(singles[k], this.candidates[k], this.signals[k], this.findNeighbours(k));
    if (k >= pairs.length) return;
    for (let j = 0; j < pairs[k].length; j++) {
      const list = this.pairCandidates[j];
      if (list.signals.length === 0 || masses[j] < masses[k]) continue;
      pairs[k][j].compute(list.zone, values);
      this.searchList(pairs[k][j], list, this.catalogue.signals.pair, 0);
    }
  }

  /** Looks at every channel of boson k. Shortlists do not hold for a shifted mass. All rates must be computed. */
  searchAll(k: number): void {
    const { singles, pairs } = this.model;
    this.searchSignals(singles[k], this.signals[k]);
    if (k >= pairs.length) return;
    for (let j = 0; j < pairs[k].length; j++) this.searchSignals(pairs[k][j], this.catalogue.signals.pair);
  }

  private searchSignals(subject: Subject, signals: Signal[]): void {
    for (let s = 0; s < signals.length; s++) {
      if (!(this.model.values[subject.rates[s]] < Infinity)) this.overflow = true;
      if (this.reader.predict(signals[s], subject, this.reading) !== 'applies') continue;
      const { entries } = signals[s];
      for (let e = 0; e < entries.length; e++) this.consider(entries[e]);
    }
  }

  private searchList(subject: Subject, list: Shortlist, signals: Signal[], neighbours: number): void {
    const { best, reading } = this;
    const { values, singles } = this.model;
    const { rates } = subject;
    for (let s = 0; s < list.signals.length; s++) {
      const index = list.signals[s];
      let rate = values[rates[index]];
      if (rate === 0) continue;
      for (let n = 0; n < neighbours; n++) rate += values[singles[this.neighbours[n]].rates[index]];
      if (rate * list.signalCeilings[s] < best.expectedRatio) continue;
      if (!(values[rates[index]] < Infinity)) this.overflow = true;
      if (this.reader.predict(signals[index], subject, reading) !== 'applies') continue;
      for (let e = s === 0 ? 0 : list.ends[s - 1]; e < list.ends[s]; e++) {
        if (reading.rate * list.ceilings[e] < best.expectedRatio) break;
        this.consider(list.entries[e]);
      }
    }
  }

  private consider(entry: Entry): void {
    const { best, reading } = this;
    if (!this.reader.compare(entry, reading)) return;
    const tie = reading.expectedRatio === best.expectedRatio && (best.number === 0 || reading.number < best.number);
    if (reading.expectedRatio > best.expectedRatio || tie) best.copy(reading);
  }

  private findNeighbours(j: number): number {
    const { masses } = this.reader;
    const { neutral } = this.model.inputs;
    const { widestWindow } = this.shortlists[j];
    const end = j < neutral ? neutral : masses.length;
    let count = 0;
    for (let k = j < neutral ? 0 : neutral; k < end; k++) {
      const gap = masses[k] - masses[j];
      if (k !== j && gap >= 0 && gap <= widestWindow) this.neighbours[count++] = k;
    }
    return count;
  }
}

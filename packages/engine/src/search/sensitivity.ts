// Finds the channel with the highest expected ratio.
import type { Model } from '../model/model.js';
import type { Subject } from '../model/subject.js';
import type { Catalogue, Entry, Signal } from './catalogue.js';
import type { ChannelReader } from './channel-reader.js';
import { Hopefuls } from './hopefuls.js';
import { Reading } from './reading.js';
import { type Contender, HAS, type Shortlist, type Shortlists } from './shortlists.js';

export class SensitivitySearch {
  /** The most sensitive channel since it was last cleared. */
  readonly best = new Reading();
  /** Set when a rate is too large for a number. */
  overflow = false;
  private readonly reading = new Reading();
  private readonly catalogue: Catalogue;
  private readonly model: Model;
  private readonly reader: ChannelReader;
  /** For each boson, the analyses of its kind. */
  private readonly shortlists: Shortlists[];
  private readonly signals: Signal[][];
  private readonly pairLists: Shortlists;
  private readonly hopefuls: Hopefuls;

  constructor(catalogue: Catalogue, model: Model, reader: ChannelReader) {
    const kinds = model.bosons.map((_, k) => (k < model.inputs.neutral ? 'neutral' : 'charged'));
    this.catalogue = catalogue;
    this.model = model;
    this.reader = reader;
    this.signals = kinds.map((kind) => catalogue.signals[kind]);
    this.shortlists = kinds.map((kind) => catalogue.shortlists[kind]);
    this.hopefuls = new Hopefuls(model, reader.neighbours, catalogue.entries.length);
    this.pairLists = catalogue.shortlists.pair;
  }

  /** Looks at the channels of boson k that can beat the best so far. */
  searchShortlisted(k: number): void {
    const { singles, pairs, values } = this.model;
    const { masses, neighbours } = this.reader;
    const lists = this.shortlists[k];
    this.searchList(singles[k], lists.at(masses, k, neighbours.counts[k] > 1 ? HAS.neighbours : 0));
    if (k >= pairs.length) return;
    const { pairLists } = this;
    const ownPairs = pairs[k];
    const mass = masses[k];
    for (let j = 0; j < ownPairs.length; j++) {
      const pair = ownPairs[j];
      const produced = +(values[pair.production] > 0) & +(masses[j] >= mass);
      const cascades = +(values[pair.cascade] > 0) & +(masses[j] >= 2 * mass);
      if ((produced | cascades) === 0 && !pairLists.anyWithoutNeeds) continue;
      const list = pairLists.at(masses, j, produced * HAS.pairProduction + cascades * HAS.cascade);
      if (list.contenders.length > 0 && masses[j] >= mass) this.searchList(this.model.computePair(pair), list);
    }
  }

  /** Looks at every channel of boson k. Shortlists do not hold for a shifted mass. */
  searchAll(k: number): void {
    const { singles, pairs } = this.model;
    this.searchSignals(singles[k], this.signals[k]);
    if (k >= pairs.length) return;
    for (let j = 0; j < pairs[k].length; j++)
      this.searchSignals(this.model.computePair(pairs[k][j]), this.catalogue.signals.pair);
  }

  private searchSignals(subject: Subject, signals: Signal[]): void {
    for (let s = 0; s < signals.length; s++) {
      if (!(this.model.values[subject.rates[s]] < Infinity)) this.overflow = true;
      if (this.reader.predict(signals[s], subject, this.reading) !== 'applies') continue;
      const { entries } = signals[s];
      for (let e = 0; e < entries.length; e++) this.consider(entries[e]);
    }
  }

  private searchList(subject: Subject, list: Shortlist): void {
    const { best, hopefuls } = this;
    const { places, reach } = hopefuls;
    const found = hopefuls.gather(subject, list, best);
    if (found === 0) return;
    // The likeliest winner goes first, since the bar that it sets spares most others.
    const likeliest = hopefuls.likeliest(found, list);
    this.searchContender(subject, list.contenders[places[likeliest]]);
    reach[likeliest] = 0;
    for (let h = 0; h < found; h++) {
      if (!(reach[h] <= best.expectedRatio)) this.searchContender(subject, list.contenders[places[h]]);
    }
  }

  private searchContender(subject: Subject, { signal, candidates }: Contender): void {
    const { best, reading } = this;
    if (!(this.model.values[subject.rates[signal.index]] < Infinity)) this.overflow = true;
    if (this.reader.predict(signal, subject, reading) !== 'applies') return;
    for (let c = 0; c < candidates.length; c++) {
      if (reading.rate * candidates[c].ceiling < best.expectedRatio) return;
      this.consider(candidates[c].entry);
    }
  }

  private consider(entry: Entry): void {
    const { best, reading } = this;
    if (!this.reader.compare(entry, reading)) return;
    const tie = reading.expectedRatio === best.expectedRatio && (best.number === 0 || reading.number < best.number);
    if (reading.expectedRatio > best.expectedRatio || tie) best.copy(reading);
  }
}

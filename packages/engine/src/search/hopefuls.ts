import type { Model } from '../model/model.js';
import type { Subject } from '../model/subject.js';
import type { Neighbours } from './neighbours.js';
import type { Reading } from './reading.js';
import type { Shortlist } from './shortlists.js';

/**
 * The contenders of a shortlist that may beat the best channel so far, given the point's rates.
 * They are gathered without branches, which the processor could not predict.
 */
export class Hopefuls {
  /** Their places among the contenders, and a bound on the expected ratio of each. NaN is an overflow. */
  readonly places: Int32Array;
  readonly reach: Float64Array;
  private readonly model: Model;
  private readonly neighbours: Neighbours;

  constructor(model: Model, neighbours: Neighbours, most: number) {
    this.places = new Int32Array(most);
    this.reach = new Float64Array(most);
    this.model = model;
    this.neighbours = neighbours;
  }

  /** Returns how many there are. */
  gather(subject: Subject, { bounds }: Shortlist, best: Reading): number {
    if (subject.i < 0 && this.neighbours.counts[subject.j] > 1) return this.gatherForGroup(subject, bounds, best);
    const { places, reach } = this;
    const { values } = this.model;
    const { rates } = subject;
    const bar = best.expectedRatio;
    let found = 0;
    for (let c = 0; 2 * c < bounds.length; c++) {
      const bound = values[rates[bounds[2 * c] | 0]] * bounds[2 * c + 1];
      places[found] = c;
      reach[found] = bound;
      found += 1 - +(bound <= bar);
    }
    return found;
  }

  private gatherForGroup({ j, rates }: Subject, bounds: number[], best: Reading): number {
    const { values, singles } = this.model;
    const { members, counts } = this.neighbours;
    const { places, reach } = this;
    const count = bounds.length >> 1;
    for (let c = 0; c < count; c++) reach[c] = 0;
    for (let n = 0; n < counts[j]; n++) {
      const added = singles[members[j * singles.length + n]].rates;
      for (let c = 0; c < count; c++) reach[c] += values[added[bounds[2 * c] | 0]];
    }
    let found = 0;
    for (let c = 0; c < count; c++) {
      const bound = reach[c] * bounds[2 * c + 1];
      places[found] = c;
      reach[found] = bound;
      found += 1 - (+(bound <= best.expectedRatio) | +(values[rates[bounds[2 * c] | 0]] === 0));
    }
    return found;
  }

  /** Of the first `found`, the one that reaches highest among those that need no test of SM-likeness, or else 0. */
  likeliest(found: number, { untested }: Shortlist): number {
    const { places, reach } = this;
    let top = 0;
    for (let h = 1; h < found && places[h] < untested; h++) top += (h - top) * +(reach[h] > reach[top]);
    return top;
  }
}

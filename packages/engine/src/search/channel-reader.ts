// One analysis applied to one boson or pair: the only place where a prediction meets a limit.
import { type Failure, ROUNDING } from '../model/conditions.js';
import type { Model } from '../model/model.js';
import type { Subject } from '../model/subject.js';
import type { Catalogue, Entry, Kind, Signal } from './catalogue.js';
import { Neighbours } from './neighbours.js';
import type { Normalisation } from './normalisation.js';
import { firstChannelNumbers } from './numbering.js';
import type { Reading } from './reading.js';

/** Above this width over mass, a boson is not narrow. */
export const WIDE = 0.1;

export type Outcome = 'applies' | 'no-signal' | 'kinematics' | 'out-of-range' | Failure;

export class ChannelReader {
  /** The masses that decide groups, pairs and where limits are read. An uncertainty shifts one of them. */
  readonly masses: Float64Array;
  readonly neighbours: Neighbours;
  /** Counts points, so that a boson's conditions are tested once for each. */
  private serial = 0;
  private readonly model: Model;
  private readonly values: Float64Array;
  private readonly neutral: number;
  private readonly normalisations: Record<Kind, Normalisation>;
  private readonly firstNumbers: Int32Array;
  private readonly wide: Uint8Array;

  constructor(catalogue: Catalogue, model: Model) {
    const { neutral, charged } = model.inputs;
    this.model = model;
    this.values = model.values;
    this.neutral = neutral;
    this.masses = new Float64Array(neutral + charged);
    const windows = this.masses.map((_, k) => catalogue.shortlists[k < neutral ? 'neutral' : 'charged'].widestWindow);
    this.neighbours = new Neighbours(this.masses, neutral, windows);
    this.wide = new Uint8Array(neutral + charged);
    this.normalisations = catalogue.normalisations;
    this.firstNumbers = firstChannelNumbers(catalogue.entries, neutral, charged);
  }

  /** Call it once the model has computed a point. */
  startPoint(): void {
    const { values, masses } = this;
    const { bosons } = this.model;
    this.serial = (this.serial + 1) & 0x3fffffff;
    for (let k = 0; k < bosons.length; k++) {
      masses[k] = values[bosons[k].mass];
      this.wide[k] = +(values[bosons[k].width] > WIDE * masses[k]);
    }
    for (let k = 0; k < bosons.length; k++) this.neighbours.find(k);
  }

  /** Finds the rate that all analyses of a signal share, and where their limits are read. */
  predict(signal: Signal, subject: Subject, reading: Reading): Outcome {
    const { j, i } = subject;
    const { masses, values } = this;
    if (i >= 0 && !(masses[j] >= (signal.cascade ? 2 : 1) * masses[i])) return 'kinematics';
    const failure = this.failure(signal, subject);
    if (failure !== undefined) return failure;
    reading.j = j;
    reading.i = i;
    reading.x = i < 0 ? values[subject.secondAxis[signal.index]] : masses[i];
    if (i < 0 && this.neighbours.counts[j] > 1) this.group(signal, j, reading);
    else {
      reading.combined = 1;
      reading.wide = (this.wide[j] | this.wide[i < 0 ? j : i]) > 0;
      reading.rate = values[subject.rates[signal.index]];
      reading.centralMass = values[this.model.bosons[j].mass];
      reading.mass = masses[j];
    }
    const { neutral, charged, pair } = this.normalisations;
    return (i >= 0 ? pair : j < this.neutral ? neutral : charged).apply(signal, reading) ? 'applies' : 'out-of-range';
  }

  /** Holds a prediction against the limits of one analysis. False where it has none. */
  compare(entry: Entry, reading: Reading): boolean {
    if (!entry.limits.read(reading)) return false;
    const { j, i } = reading;
    const { neutral } = this;
    const obsratio = reading.predicted / reading.observed;
    reading.entry = entry;
    reading.number = this.firstNumbers[entry.index] + (i >= 0 ? j * neutral + i : j < neutral ? j : j - neutral);
    reading.expectedRatio = reading.predicted / reading.expected;
    // An SM-like boson on a limit of exactly 1 is excluded, whichever way the last digit was rounded.
    reading.obsratio = Math.abs(obsratio - 1) <= ROUNDING ? 1 : obsratio;
    return true;
  }

  private failure({ index }: Signal, subject: Subject): Outcome | undefined {
    if (this.values[subject.rates[index]] <= 0) return 'no-signal';
    return subject.conditions[index]?.test(this.values, this.serial);
  }

  /** Adds up boson j and those of its kind that have a rate and are at most a window heavier. */
  private group(signal: Signal, j: number, reading: Reading): void {
    const { masses, values } = this;
    const { bosons, singles } = this.model;
    const { members, counts } = this.neighbours;
    const first = j * counts.length;
    let combined = 0;
    let rate = 0;
    let mass = 0;
    let centralMass = 0;
    let wide = 0;
    for (let n = 0; n < counts[j]; n++) {
      const k = members[first + n];
      if (k !== j && !(masses[k] - masses[j] <= signal.window && this.failure(signal, singles[k]) === undefined))
        continue;
      combined++;
      rate += values[singles[k].rates[signal.index]];
      mass += masses[k];
      centralMass += values[bosons[k].mass];
      wide |= this.wide[k];
    }
    reading.combined = combined;
    reading.rate = rate;
    reading.mass = mass / combined;
    reading.centralMass = centralMass / combined;
    reading.wide = wide > 0;
  }
}

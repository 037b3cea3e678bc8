import type { Entry } from './catalogue.js';

/** The numbers of one channel at one point. A few of these are filled again and again, so that none is allocated. */
export class Reading {
  /** The analysis, or nothing while no channel applies. */
  entry: Entry | undefined = undefined;
  number = 0;
  /** Indices of the point's bosons. i is -1 outside a pair. */
  j = 0;
  i = -1;
  combined = 0;
  /** Whether one of the channel's bosons is too wide for the method. */
  wide = false;
  /** The sum of the group's rates. */
  rate = Number.NaN;
  /** The mean of the group's masses, without a shift by an uncertainty. */
  centralMass = Number.NaN;
  mass = Number.NaN;
  x = Number.NaN;
  predicted = Number.NaN;
  observed = Number.NaN;
  expected = Number.NaN;
  expectedRatio = Number.NaN;
  obsratio = Number.NaN;
  massShift = Number.NaN;

  clear(): void {
    this.entry = undefined;
    this.number = 0;
    this.expectedRatio = 0;
    this.obsratio = 0;
  }

  copy(other: Reading): void {
    this.entry = other.entry;
    this.number = other.number;
    this.j = other.j;
    this.i = other.i;
    this.combined = other.combined;
    this.wide = other.wide;
    this.mass = other.mass;
    this.x = other.x;
    this.predicted = other.predicted;
    this.observed = other.observed;
    this.expected = other.expected;
    this.expectedRatio = other.expectedRatio;
    this.obsratio = other.obsratio;
    this.massShift = other.massShift;
  }
}

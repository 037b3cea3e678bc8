import type { Analysis } from '@higgs-limits/bundle';
import type { FigureOptions } from '../svg/figure.js';

export interface Axis {
  /** Between dollar signs, TeX's scripts and Greek letters are read. */
  label: string;
  log?: boolean;
  /** By default, from the least value to the greatest. Points outside are left out and counted. */
  range?: [number, number];
}

/** A checked point. The names are those of the columns of a result file. */
export interface ScanPoint {
  x: number;
  y?: number;
  /** 0 excluded, 1 allowed or no analysis, -1 invalid. */
  result: number;
  obsratio: number;
  /** The id of the deciding analysis, if one applies. */
  analysis?: string | null;
  collider?: string | null;
}

export interface ScanOptions extends FigureOptions {
  /** With these, the legend gives each analysis's process beside its id. */
  analyses?: readonly Pick<Analysis, 'id' | 'process'>[];
}

/** Neighbouring excluded points, from the first to the last. */
export interface ExcludedRange {
  from: number;
  to: number;
  collider: string;
}

/** Takes any number of points in bounded memory. */
export interface ScanPlot {
  add(point: ScanPoint): void;
  /** Along x, where every point is excluded. */
  excludedRanges(): ExcludedRange[];
  /** @throws PlotError if no point can be shown on the axes. */
  toSvg(options?: ScanOptions): string;
}

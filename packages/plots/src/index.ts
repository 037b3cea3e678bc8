export type { LimitOptions, LimitPoint } from './limit/options.js';
export { plotLimit } from './limit/plot-limit.js';
export { formatProcess } from './process.js';
export { columnLabel } from './scan/column-label.js';
export { createScanPlot, PlotError } from './scan/scan-plot.js';
export type { Axis, ExcludedRange, ScanOptions, ScanPlot, ScanPoint } from './scan/types.js';
export type { FigureOptions } from './svg/figure.js';
export { formatNumber } from './svg/ticks.js';

export type { LimitOptions, LimitPoint } from './limit/options.js';
export { plotLimit } from './limit/plot-limit.js';
export { formatProcess } from './process.js';
export type { FigureOptions } from './svg/figure.js';
export { formatNumber } from './svg/ticks.js';

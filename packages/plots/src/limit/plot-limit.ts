import { type Analysis, citation } from '@higgs-limits/bundle';
import { formatProcess } from '../process.js';
import { figure, gap, paragraph } from '../svg/figure.js';
import { limitCurves } from './curves.js';
import { limitMaps } from './maps.js';
import type { LimitOptions } from './options.js';

/** An analysis's observed and expected limits as SVG: curves with their bands, or two maps if the table has two axes. */
export function plotLimit(analysis: Analysis, options: LimitOptions = {}): string {
  const { id, experiment, luminosity, reference, limit } = analysis;
  const width = options.width ?? (limit.x ? 820 : 640);
  const process = formatProcess(analysis.process);
  const source = [id, luminosity ? `${experiment}, ${luminosity} fb⁻¹` : experiment, citation(reference)];
  const heading = [
    options.title === undefined ? paragraph(process, width, 15, true) : gap(0),
    paragraph(source.filter(Boolean).join(' · '), width, 12),
  ];
  const body = (limit.x ? limitMaps : limitCurves)(analysis, width, options);
  return figure({ ...options, width }, `Limits of ${id}: ${process}`, [...heading, ...body]);
}

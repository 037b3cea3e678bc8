import * as Plot from '@observablehq/plot';
import { ACCENT } from '../svg/colours.js';
import type { LegendEntry } from '../svg/legend.js';
import { element } from '../svg/markup.js';

/** One point stands out as a diamond. Many are small rings, which leave the limit under them in view. */
export function markedDots(places: [number, number][]): Plot.Markish {
  if (places.length === 1)
    return Plot.dot(places, { symbol: 'diamond2', r: 7, fill: ACCENT, stroke: '#fff', strokeWidth: 1.5 });
  return Plot.dot(places, { r: places.length > 200 ? 1.2 : 3.5, stroke: ACCENT, strokeWidth: 1.2 });
}

export function markedEntry(label: string, count: number): LegendEntry {
  const symbol =
    count === 1
      ? element('path', { d: 'M11 0l7 7l-7 7l-7 -7z', fill: ACCENT })
      : element('circle', { cx: 11, cy: 7, r: 3.5, fill: 'none', stroke: ACCENT, 'stroke-width': 1.2 });
  return { label, symbol };
}

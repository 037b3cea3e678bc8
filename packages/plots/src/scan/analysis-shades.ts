import { formatProcess } from '../process.js';
import { CATEGORIES, OTHERS } from '../svg/colours.js';
import type { Shade } from './shades.js';
import type { Site } from './site.js';
import type { ScanOptions } from './types.js';

/** A colour and a letter for each analysis that decides somewhere, the most frequent first. */
export function analysisShades(sites: Site[], { analyses = [] }: ScanOptions): Shade[] {
  const counts = new Map<string, number>();
  for (const { analysis } of sites) if (analysis) counts.set(analysis, (counts.get(analysis) ?? 0) + 1);
  const ids = [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).map(([id]) => id);
  const named = ids.slice(0, ids.length > CATEGORIES.length + 1 ? CATEGORIES.length : ids.length);
  const shades = named.map((id, index): Shade => {
    const process = analyses.find((analysis) => analysis.id === id)?.process;
    return {
      label: process ? `${id}: ${formatProcess(process)}` : id,
      colour: CATEGORIES[index] ?? OTHERS,
      key: String.fromCharCode(65 + index),
      holds: (site) => site.analysis === id,
    };
  });
  const rest = new Set(ids.slice(named.length));
  if (rest.size === 0) return shades;
  return [
    ...shades,
    { label: `${rest.size} other analyses`, colour: OTHERS, holds: (site) => rest.has(site.analysis) },
  ];
}

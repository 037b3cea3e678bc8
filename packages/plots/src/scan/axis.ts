import type { PanelAxis } from '../svg/panel.js';
import { type Range, widened } from '../svg/ticks.js';
import type { Ruler } from './bins.js';
import type { Axis } from './types.js';

/** Where a value lies along an axis, or NaN if the axis cannot show it. */
export function placeOn({ log, range }: Axis, value: number): number {
  if (!(Math.abs(value) < 1e150) || (range && (value < range[0] || value > range[1]))) return Number.NaN;
  if (!log) return value;
  return value > 0 ? Math.log10(value) : Number.NaN;
}

/** The way back. Rounding undoes the logarithm's last bits, so that a tick at the end of the range is drawn. */
export const valueAt = ({ log }: Axis, place: number): number => (log ? Number((10 ** place).toPrecision(13)) : place);

/** Random points stop just short of the round ends of their range. The axis goes on to these, to show their ticks. */
function roundEnd(axis: Axis, place: number, outwards: number): number {
  const value = valueAt(axis, place);
  const round = [0, Number(value.toPrecision(1)), Number(value.toPrecision(2))].find((candidate) => {
    const share = (placeOn(axis, candidate) - place) / outwards;
    return share >= 0 && share <= 0.005;
  });
  return round ?? value;
}

export function panelAxis(axis: Axis, { low, high }: Ruler): PanelAxis {
  const ends = (): Range => [roundEnd(axis, low, low - high), roundEnd(axis, high, high - low)];
  return { ...axis, range: axis.range ?? widened(ends(), axis.log) };
}

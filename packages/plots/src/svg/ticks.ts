export type Range = [number, number];

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A number as a journal prints it. */
export function formatNumber(value: number, digits = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || !Number.isFinite(size) || (size >= 1e-3 && size < 1e5)) return String(rounded).replace('-', '−');
  const [mantissa, exponent] = rounded.toExponential().split('e');
  const power = String(Number(exponent)).replace(/./g, (digit) => SUPERSCRIPTS[Number(digit)] ?? '⁻');
  return `${mantissa === '1' ? '' : `${mantissa.replace('-', '−')}×`}10${power}`;
}

/** These multiples of the powers of ten, as far as they lie in the range. */
export function decadeSteps([low, high]: Range, multiples: number[]): number[] {
  const steps: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.ceil(Math.log10(high)); power++) {
    steps.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return steps.filter((step) => step >= low && step <= high);
}

/** At most `count` round ticks of a logarithmic axis, or none if the range is too short to hold three. */
export function logTicks(range: Range, count: number): number[] | undefined {
  const dense = decadeSteps(range, [1, 2, 5]);
  if (dense.length < 3) return undefined;
  if (dense.length <= count + 2) return dense;
  const decades = decadeSteps(range, [1]);
  const every = Math.ceil(decades.length / count);
  return decades.filter((tick) => Math.round(Math.log10(tick)) % every === 0);
}

/** The least and the greatest of the values that an axis can show. */
export function extent(values: Iterable<number>, log = false): Range | undefined {
  let low = Number.POSITIVE_INFINITY;
  let high = Number.NEGATIVE_INFINITY;
  for (const value of values) {
    if (!Number.isFinite(value) || (log && value <= 0)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : undefined;
}

/** A range of one value is given some room. */
export function widened([low, high]: Range, log = false): Range {
  if (low < high) return [low, high];
  const room = Math.abs(low) * 0.05 || 1;
  return log ? [low / 2, low * 2] : [low - room, low + room];
}

// The palettes are those of Okabe and Ito and of Paul Tol, both made for readers with colour-vision deficiencies.

export const INK = '#1a1f26';
export const MUTED = '#59626e';
export const ACCENT = '#d55e00';
export const ALLOWED = '#d8ebdc';
export const PARTLY_EXCLUDED = '#f0e442';
export const UNTESTED = '#aeb3bb';
export const INVALID = '#4d4d4d';
export const OTHERS = '#777777';

export const CATEGORIES = [
  '#ddcc77',
  '#88ccee',
  '#cc6677',
  '#117733',
  '#332288',
  '#44aa99',
  '#882255',
  '#999933',
  '#aa4499',
];

/** From the inner band around an expected limit outwards. */
export const BANDS = ['#6cc5a0', '#f7e877', '#e4e7eb'];

const VIRIDIS = [
  '#440154',
  '#482878',
  '#3e4989',
  '#31688e',
  '#26828e',
  '#1f9e89',
  '#35b779',
  '#6ece58',
  '#b5de2b',
  '#fde725',
];

/** `count` colours from dark to light, at most ten. */
export const ramp = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => VIRIDIS[count > 1 ? Math.round((index * 9) / (count - 1)) : 5]);

const USUAL = new Map([
  ['LEP', '#e69f00'],
  ['Tevatron', '#0072b2'],
]);
const SPARE = ['#009e73', '#882255', '#56b4e9', '#cc79a7'];

/** LEP and the Tevatron keep their colours from figure to figure, whichever of them is there. */
export function colliderColour(collider: string, colliders: string[]): string {
  return USUAL.get(collider) ?? SPARE[colliders.filter((name) => !USUAL.has(name)).indexOf(collider) % SPARE.length];
}

/** Black or white, whichever can be read on this colour. */
export function inkOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > 125 ? '#000' : '#fff';
}

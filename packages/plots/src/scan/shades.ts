import { ALLOWED, colliderColour, INVALID, PARTLY_EXCLUDED, UNTESTED } from '../svg/colours.js';
import { type Site, type Status, statusOf } from './site.js';

/** A class of sites with one colour and one line in the legend. */
export interface Shade {
  label: string;
  colour: string;
  /** A letter that names it on the map, for readers who cannot rely on colour. */
  key?: string;
  holds(site: Site): boolean;
}

const OTHER_SHADES: [Status, string, string][] = [
  ['partly', 'Some points excluded', PARTLY_EXCLUDED],
  ['allowed', 'Not excluded', ALLOWED],
  ['untested', 'No analysis applies', UNTESTED],
  ['invalid', 'Invalid point', INVALID],
];

export const statusShades = (...wanted: Status[]): Shade[] =>
  OTHER_SHADES.filter(([status]) => wanted.includes(status)).map(([status, label, colour]) => ({
    label,
    colour,
    holds: (site) => statusOf(site) === status,
  }));

export function colliderShades(sites: Site[]): Shade[] {
  const colliders = [...new Set(sites.map((site) => site.collider))].sort();
  return colliders.map((collider) => ({
    label: collider ? `Excluded by ${collider}` : 'Excluded',
    colour: colliderColour(collider, colliders.filter(Boolean)),
    holds: (site) => site.collider === collider && statusOf(site) === 'excluded',
  }));
}

export const occurring = (shades: Shade[], sites: Site[]): Shade[] => shades.filter(({ holds }) => sites.some(holds));

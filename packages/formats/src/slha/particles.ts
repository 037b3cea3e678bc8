// The Particle Data Group's codes, without their signs.
export const PDG = { s: 3, c: 4, b: 5, t: 6, mu: 13, tau: 15, g: 21, photon: 22, Z: 23, W: 24, Hplus: 37 } as const;

/** These neutral bosons come first, in this order. */
export const USUAL_BOSONS = [25, 35, 36, 45, 46];

const GRAVITINO = 1000039;
const NEUTRALINOS = [1000022, 1000023, 1000025, 1000035, 1000045];
const SNEUTRINOS = [1000012, 1000014, 1000016, 1000017, 1000018, 1000019, 2000012, 2000014, 2000016];
export const NEUTRINOS = [12, 14, 16];

export const isFermion = (code: number): boolean => code >= 1 && code <= 16;
export const isSuperpartner = (code: number): boolean => code > 1000000 && code < 3000000 && code % 1000000 < 100;
export const isStandard = (code: number): boolean => code <= 25 || code === PDG.Hplus || USUAL_BOSONS.includes(code);

/** The particles that leave no trace in a detector. */
export function invisibleParticles(masses: Map<number, number>, named: number[]): Set<number> {
  // A negative mass is a phase of a Majorana fermion.
  const superpartners = [...masses]
    .filter(([code]) => isSuperpartner(code))
    .map(([code, mass]) => [code, Math.abs(mass)]);
  const lightest = Math.min(...superpartners.map(([, mass]) => mass));
  const stable = superpartners
    .filter(([code, mass]) => mass === lightest && (NEUTRALINOS.includes(code) || SNEUTRINOS.includes(code)))
    .map(([code]) => code);
  return new Set([...NEUTRINOS, GRAVITINO, ...stable, ...named.map(Math.abs)]);
}

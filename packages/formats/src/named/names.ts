import { type Checker, MAX_BOSONS, quantityNames } from '@higgs-limits/engine';

/** The names of the quantities that a point with these columns could give. */
export function possibleNames({ bundle }: Checker, columns: string[]): string[] {
  const highest = (boson: RegExp): number =>
    Math.min(
      MAX_BOSONS,
      columns.reduce((most, name) => Math.max(most, Number(boson.exec(name)?.[1] ?? 1)), 1),
    );
  return quantityNames(bundle, highest(/^h(\d+)\./i), highest(/^hplus(\d+)\./i));
}

/** Each name in the letter case that the engine knows, and the others as they are. */
export function inProperCase(columns: string[], possible: string[]): string[] {
  const known = new Map(possible.map((name) => [name.toLowerCase(), name]));
  return columns.map((name) => known.get(name.toLowerCase().replace(/\.scalar$/, '')) ?? name);
}

/** What is not given is zero, so a boson with a mass alone could pass for allowed. */
export function bosonsWithoutProduction(columns: readonly (string | null)[]): string[] {
  const bosons = columns.flatMap((name) => /^(\w+)\.mass$/.exec(name ?? '')?.[1] ?? []);
  const produced = new Set(
    columns.flatMap((name) => /^(\w+)\.(?:kappa|production|partonic)/.exec(name ?? '')?.[1] ?? []),
  );
  const partner = (boson: string): boolean => columns.some((name) => name?.includes(`.${boson}`));
  return bosons
    .filter((boson) => !produced.has(boson) && !partner(boson))
    .map(
      (boson) => `${boson} has ${boson.startsWith('h') ? 'no couplings and ' : ''}no production, so nothing tests it`,
    );
}

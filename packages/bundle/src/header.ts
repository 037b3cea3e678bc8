// Turns the JSON header into typed contents. A checksum shows that a file is whole, not that its writer was right.
import { malformed } from './errors.js';
import type { Analysis, BundleContents, Collider, Limit, MassTable, Production, SignalTerm } from './types.js';

type Reader<T> = (value: unknown, place: string) => T;

const text: Reader<string> = (value, place) => (typeof value === 'string' ? value : malformed(place, 'text'));

const amount: Reader<number> = (value, place) =>
  typeof value === 'number' && value >= 0 && value < Infinity ? value : malformed(place, 'a number, at least 0');

function oneOf<const T extends string>(...choices: T[]): Reader<T> {
  return (value, place) => (choices.includes(value as T) ? (value as T) : malformed(place, choices.join(' or ')));
}

function optional<T>(read: Reader<T>): Reader<T | undefined> {
  return (value, place) => (value === undefined ? undefined : read(value, place));
}

function list<T>(read: Reader<T>): Reader<T[]> {
  return (value, place) => (Array.isArray(value) ? value.map((item) => read(item, place)) : malformed(place, 'a list'));
}

function fieldsOf(value: unknown, place: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) malformed(place, 'an object');
  return value as Record<string, unknown>;
}

function map<T>(read: Reader<T>): Reader<Record<string, T>> {
  return (value, place) =>
    Object.fromEntries(Object.entries(fieldsOf(value, place)).map(([key, item]) => [key, read(item, place)]));
}

function object<T>(readers: { [Key in keyof T]-?: Reader<T[Key]> }): Reader<T> {
  const keys = Object.keys(readers) as (keyof T & string)[];
  return (value, place) => {
    const fields = fieldsOf(value, place);
    const result = {} as T;
    for (let k = 0; k < keys.length; k++) {
      const field = readers[keys[k]](fields[keys[k]], keys[k]);
      if (field !== undefined) result[keys[k]] = field;
    }
    return result;
  };
}

export function readHeader(header: unknown, numbers: Float64Array): BundleContents {
  // Tables that share their numbers could make a small file take hours to check.
  let unclaimed = numbers.length;
  const array: Reader<Float64Array> = (value, place) => {
    const [offset, length] = list(amount)(value, place);
    const inside = Number.isInteger(offset) && Number.isInteger(length) && offset + length <= numbers.length;
    unclaimed -= length;
    if (inside && unclaimed < 0) malformed(place, 'a table with numbers of its own');
    return inside ? numbers.subarray(offset, offset + length) : malformed(place, 'a table within the file');
  };
  const names = list(text);
  const table = object<MassTable>({ mass: array, columns: names, values: array });
  const share: Reader<number | string> = (value, place) => (typeof value === 'string' ? value : amount(value, place));
  const production = object<Production>({
    name: text,
    of: oneOf('neutral', 'pair', 'charged', 'point'),
    reference: optional(names),
    sameRatioAs: optional(text),
    partons: optional(names),
    couplings: optional(list(object({ coupling: text, weight: share }))),
  });
  const collider = object<Collider>({
    name: text,
    beams: oneOf('lepton', 'hadron'),
    productions: list(production),
    crossSections: optional(table),
    partonShares: optional(table),
  });
  const terms = list(
    object<SignalTerm>({ production: text, decays: names, weight: amount, lightDecays: optional(names) }),
  );
  const limit = object<Limit>({
    quantity: oneOf('fb', 'reference-ratio', 'sm-ratio', 'sm-production-ratio'),
    mass: array,
    x: optional(array),
    secondAxis: optional(text),
    observed: array,
    expected: array,
    bands: optional(map(array)),
  });
  const analysis = object<Analysis>({
    id: text,
    experiment: text,
    collider: text,
    kind: oneOf('neutral', 'charged', 'pair'),
    reference: object({ arxiv: optional(text), note: optional(text), detail: optional(text) }),
    luminosity: optional(amount),
    process: text,
    note: optional(text),
    signal: terms,
    smLike: optional(terms),
    cp: optional(oneOf('even', 'odd')),
    requires: optional(list(object({ sum: names, above: amount }))),
    window: optional(amount),
    limit,
    source: optional(object({ from: text, table: optional(text) })),
  });
  return object<BundleContents>({
    name: text,
    version: text,
    description: text,
    selection: oneOf('global', 'per-boson'),
    likeness: object({ rule: oneOf('uniform', 'weighted'), tolerance: amount }),
    windows: map(amount),
    standardModel: object({
      id: text,
      decays: table,
      fermionMasses: map(amount),
      chargedDecays: names,
      colliders: list(collider),
    }),
    analyses: list(analysis),
  })(header, 'the header');
}

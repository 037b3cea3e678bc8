// Damaged bundles get a new length and checksum here, so that the damage reaches what lies behind those.
// FUZZ_RUNS in the environment makes the run longer.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { BundleError, decodeBundle } from '@higgs-limits/bundle';
import { createChecker, InputError } from '@higgs-limits/engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { root } from '../support/shared.js';

const original = readFileSync(join(root, 'test/fixtures/format-1/format-1.hlb'));
const headerEnd = 24 + original.readUInt32LE(20);
const numbers = original.subarray(Math.ceil(headerEnd / 8) * 8);
const settings = { seed: 8114169, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const POINT = {
  neutral: [120, 2].map((mass) => ({ mass, kappa: { all: 1 }, br: { invisible: 0.1 } })),
  charged: [{ mass: 70 }],
};

function signed(bytes: Buffer): Buffer {
  if (bytes.length < 24) return bytes;
  bytes.writeUInt32LE(bytes.length, 16);
  bytes.writeUInt32LE(crc32(bytes.subarray(12)), 8);
  return bytes;
}

function withHeader(header: unknown): Buffer {
  const text = Buffer.from(JSON.stringify(header));
  const bytes = Buffer.concat([original.subarray(0, 24), text, Buffer.alloc(-text.length & 7), numbers]);
  bytes.writeUInt32LE(text.length, 20);
  return signed(bytes);
}

/** A file is refused with its cause, or else the engine can work with it. Says whether it opened. */
function opens(bytes: Buffer): boolean {
  try {
    const { verdict, channel } = createChecker(decodeBundle(bytes)).explain(POINT);
    if (verdict !== 'invalid') expect(channel?.obsratio ?? 0).toBeGreaterThanOrEqual(0);
    return true;
  } catch (error) {
    // The damage may have renamed a quantity of the point.
    if (error instanceof BundleError || error instanceof InputError) return false;
    throw error;
  }
}

function fuzz<T>(damage: fc.Arbitrary<T>, make: (damage: T) => Buffer) {
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(damage, (one) => void outcomes.add(opens(make(one)))),
    settings,
  );
  expect(outcomes).toEqual(new Set([true, false]));
}

/** fast-check favours small numbers, and every part of the file should be hit. */
const anywhere = (length: number) => fc.noBias(fc.nat(length - 1));

test('bytes changed anywhere, in a file that may be cut short', () => {
  const change = fc.tuple(fc.oneof(anywhere(24), anywhere(headerEnd), anywhere(original.length)), fc.nat(255));
  const length = fc.oneof(anywhere(original.length), { weight: 9, arbitrary: fc.constant(original.length) });
  fuzz(fc.tuple(fc.array(change, { minLength: 1, maxLength: 3 }), length), ([changes, length]) => {
    const bytes = Buffer.from(original);
    for (const [at, value] of changes) bytes[at] = value;
    return signed(bytes.subarray(0, length));
  });
}, 0);

/** Each value of a tree, as its holder and its key. */
const slots = (tree: unknown): [object, string][] =>
  typeof tree === 'object' && tree
    ? Object.entries(tree).flatMap(([key, value]) => [[tree, key], ...slots(value)])
    : [];

test('values of the header replaced by odd ones, or by others of the header', () => {
  const read = () => JSON.parse(original.toString('utf8', 24, headerEnd));
  const odd = fc.constantFrom(
    undefined,
    null,
    0,
    -1,
    0.5,
    1e308,
    2 ** 32,
    '',
    '__proto__',
    'constructor',
    'width',
    [],
    [[]],
    {},
  );
  const slot = anywhere(slots(read()).length);
  const change = fc.record({ at: slot, from: fc.option(slot, { freq: 2 }), value: odd });
  fuzz(fc.array(change, { minLength: 1, maxLength: 2 }), (changes) => {
    const header = read();
    const all = slots(header);
    for (const { at, from, value } of changes) {
      all[at][0][all[at][1]] = structuredClone(from === null ? value : all[from][0][all[from][1]]);
    }
    return withHeader(header);
  });
}, 0);

test('tables that share their numbers, or an overlong header, are refused', () => {
  const header = JSON.parse(original.toString('utf8', 24, headerEnd));
  const twin = { ...header.analyses[0], id: 'twin' };
  expect(() => decodeBundle(withHeader({ ...header, analyses: [...header.analyses, twin] }))).toThrow(
    /numbers of its own/,
  );
  expect(() => decodeBundle(withHeader({ ...header, description: 'x'.repeat(2 ** 23) }))).toThrow(/limit of 8 MiB/);
});

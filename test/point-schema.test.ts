import { readFileSync } from 'node:fs';
import { bundleNames, loadBundle } from '@higgs-limits/datasets';
import { createChecker, InputError, quantityNames } from '@higgs-limits/engine';
import { namedPointReader } from '@higgs-limits/formats/internal';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';

const schema = JSON.parse(readFileSync(new URL('../schemas/point.schema.json', import.meta.url), 'utf8'));
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

const flat = (name: string) => ({ 'h1.mass': 1, 'h2.mass': 1, 'Hplus1.mass': 1, [name]: 1 });

function nested(name: string) {
  const point = { neutral: [{ mass: 1 }, { mass: 1 }], charged: [{ mass: 1 }] };
  const [, plus, number, key, rest, part] = /^h(plus)?(\d)\.(\w+)(?:\.(.+?))?(\.pseudoscalar)?$/i.exec(name) ?? [];
  if (!key) return { ...point, production: { [name]: 1 } };
  point[plus ? 'charged' : 'neutral'][Number(number) - 1][key] = rest ? { [rest]: part ? { pseudoscalar: 1 } : 1 } : 1;
  return point;
}

/** The names that a definition of the schema spells out. */
function namesIn(definition: string, boson: string): string[] {
  return Object.entries(schema.definitions[definition].properties).flatMap(([key, value]) => {
    const { properties } = value.allOf ? schema.definitions.couplings : value;
    return properties ? Object.keys(properties).map((name) => `${boson}.${key}.${name}`) : `${boson}.${key}`;
  });
}

describe.each(bundleNames)('the schema of a point agrees with the reader on %s', async (name) => {
  const bundle = await loadBundle(name);
  const read = namedPointReader(createChecker(bundle));
  const names = quantityNames(bundle, 2, 1);

  test('each quantity is valid for both, flat and nested', () => {
    for (const quantity of names) {
      for (const point of [flat(quantity), nested(quantity)]) {
        expect(isValid(point), quantity).toBe(true);
        expect(read(point, 1).columns).toContain(quantity);
      }
    }
  });

  test('the schema has no name that the reader lacks', () => {
    const described = [...namesIn('neutral', 'h1'), ...namesIn('charged', 'Hplus1')];
    expect(described).toEqual(expect.arrayContaining(['h1.kappa.all', 'h1.partonic.H.gg', 'Hplus1.br.cs']));
    expect(described.filter((it) => !names.includes(it))).toEqual([]);
  });

  test('an id, parameters and both parts of a coupling are valid for both', () => {
    const neutral = [{ mass: 125, cp: 'mixed', kappa: { bb: { scalar: -1, pseudoscalar: 2 } } }];
    const point = { $schema: 'point.schema.json', id: 'a', parameters: { tanbeta: 5, label: 'b' }, neutral };
    expect([isValid(point), isValid([point])]).toEqual([true, true]);
    expect([...read(point, 1).values]).toEqual([125, 0, -1, 2]);
  });

  test.each([
    ...['h1.kappa.WW.pseudoscalar', 'h1.br.taunu', 'Hplus1.br.bb', 'Hplus1.cp', 'h1.couplings.WW', 'top.Zb'].flatMap(
      (wrong) => [flat(wrong), nested(wrong)],
    ),
    flat('h65.mass'),
    { neutral: [{ width: 1 }] },
    { neutral: [{ mass: 'heavy' }] },
    { neutral: [{ mass: 1, cp: 'scalar' }] },
    { neutral: Array(65).fill({ mass: 1 }) },
    { neutral: [{ mass: 1 }], tanbeta: 5 },
    { neutral: [{ mass: 1 }], parameters: { list: [] } },
  ])('both refuse wrong point %#', (point) => {
    expect(isValid(point)).toBe(false);
    expect(() => read(point, 1)).toThrow(InputError);
  });
});

import { expect, test } from 'vitest';
import { imported } from '../../test/imported.js';

const curve = (columns: string) => ({ 'a.txt': `# Note 1\n#\n#\n#columns: ${columns}\n\n100 5 4\n110\t6.0D0\t-1\n` });

test("one axis: the record's quantity holds, whatever the header says", () => {
  expect(imported('table', curve('Mh, obs, exp (in fb)'), { quantity: 'sm-ratio' }).limit).toMatchObject({
    quantity: 'sm-ratio',
    rows: [
      [100, 5, 4],
      [110, 6, null],
    ],
  });
  expect(() => imported('table', curve('Mh, obs, exp'))).toThrow(/Give --quantity/);
});

test('a table that looks the same but names another order is read by name', () => {
  const files = { 'a.txt': '#\n#\n#\n# mass expected observed\n\n100 4 5\n' };
  expect(imported('table', files, { quantity: 'fb' }).limit.rows).toEqual([[100, 5, 4]]);
});

test('two axes: no-limit marks become null, and a cascade gets its edge nodes', () => {
  const files = {
    't_obs.txt': '-100 1 2\n2 0.5 -1\n3 0.25 -4\n4 100 0.75\n',
    't_pred.txt': '-100 1 2\n2 0.25 -1\n3 2 -4\n4 1 0.5\n',
  };
  const target = { kind: 'pair', quantity: 'reference-ratio' };
  expect(imported('table', files, { ...target, isCascade: true }).limit).toMatchObject({
    x: [1, 2],
    observed: [
      [2, 0.5, null],
      [3, 0.25, 1],
      [4, null, 0.75],
    ],
    expected: [
      [2, 0.25, null],
      [3, 2, 0.25],
      [4, 1, 0.5],
    ],
  });
  expect(imported('table', files, target).limit.observed?.[1]).toEqual([3, 0.25, null]);
  expect(() => imported('table', files, { quantity: 'fb' })).toThrow(/two axes, unlike the record/);
});

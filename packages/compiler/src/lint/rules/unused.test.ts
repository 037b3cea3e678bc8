import { expect, test } from 'vitest';
import { MANIFEST, problems, withSecond } from '../../../test/toy.js';

test('it fires on a record that no manifest names', () => {
  const second = withSecond({ '50, 40': '51, 41' });
  expect(problems(second)).toEqual([]);
  expect(problems({ ...second, 'bundles/toy.yaml': MANIFEST })).toEqual([
    expect.stringMatching(/^analyses\/toy-2.yaml:1:1: no bundle uses this record.*\[unused\]$/),
  ]);
});

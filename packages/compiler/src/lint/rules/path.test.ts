import { expect, test } from 'vitest';
import { changed, MANIFEST, problems, RECORD } from '../../../test/toy.js';

test('it fires where the file is not named after the id', () => {
  const files = {
    'analyses/toy-1.yaml': changed(RECORD, { 'toy-1': 'toy-9' }),
    'bundles/toy.yaml': changed(MANIFEST, { 'toy-1': 'toy-9' }),
  };
  expect(problems(files)).toEqual([
    'analyses/toy-1.yaml:1:1: the id is "toy-9", so expected the file toy-9.yaml, found toy-1.yaml [path]',
  ]);
});

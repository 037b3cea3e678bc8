import { createChecker } from '@higgs-limits/engine';
import { expect, test } from 'vitest';
import { loadBundle } from '../../../datasets/dist/index.js';
import { checkInput, identifyInputs, memorySource } from './index.js';

async function resultsOf(files) {
  const checker = createChecker(await loadBundle('lep-tevatron-final'));
  const [input] = identifyInputs(Object.entries(files).map(([name, text]) => memorySource(name, text)));
  const results = [];
  for await (const result of checkInput(input, checker)) results.push(result);
  return results;
}

test('each point comes with its id, masses and parameters', async () => {
  expect(await resultsOf({ 'a.csv': 'id,angle,h1.mass,h1.kappa.all\nx,0.1,110,1\ny,0.2,-1,1\n' })).toMatchObject([
    { id: 'x', verdict: 'excluded', masses: { h1: 110 }, parameters: { angle: 0.1 } },
    { id: 'y', verdict: 'invalid', reason: expect.stringContaining('mass'), parameters: { angle: 0.2 } },
  ]);
});

test('a spectrum that cannot be read is invalid', async () => {
  const results = await resultsOf({ 'a.slha': 'Block MASS\n', 'b.slha': '' });
  expect(results[0]).toMatchObject({ id: 'a.slha', verdict: 'invalid', reason: expect.stringContaining('coupling') });
});

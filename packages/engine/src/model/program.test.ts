import { afterEach, expect, test, vi } from 'vitest';
import { final, paper } from '../../test/bundles.js';
import { createChecker, createResults, quantityNames } from '../index.js';

const POINTS = 3000;
afterEach(() => vi.unstubAllGlobals());

/** Masses from below to above the SM tables, and a tenth of all other values zero. */
function scan(bundle) {
  const columns = quantityNames(bundle, 3, 1).filter((name) =>
    /\.mass$|\.kappa\.|^h\d\.br\.(h\d|inv)|^Hplus1\.(br|prod)/.test(name),
  );
  const once = columns.filter((name) => !/^h1.*h[23]Z|^h2.*h3Z/.test(name));
  let state = 7;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const value = (name) => (name.endsWith('.mass') ? 1100 * random() ** 3 : random() < 0.1 ? 0 : random() / 4);
  return {
    columns: once,
    values: Float64Array.from({ length: POINTS * once.length }, (_, k) => value(once[k % once.length])),
  };
}

function resultsOf(bundle) {
  const { columns, values } = scan(bundle);
  const batch = createChecker(bundle).batch(columns);
  const results = createResults(POINTS);
  // The second run is all generated, where that is possible.
  for (const _ of [1, 2]) batch.run(values, results);
  return results;
}

test.each([paper, final])(
  'with $name, generated code gives the bits of the interpreter, which is the fallback',
  (bundle) => {
    const real = Function;
    const made = vi.fn((...args) => new real(...args));
    vi.stubGlobal('Function', new Proxy(real, { construct: (_, args) => made(...args) }));
    const generated = resultsOf(bundle);
    expect(made.mock.calls.length).toBeGreaterThan(1);

    made.mockImplementation(() => {
      throw new EvalError('code generation is disallowed');
    });
    expect(resultsOf(bundle)).toEqual(generated);
    expect(new Set(generated.analysis).size).toBeGreaterThan(10);
  },
);

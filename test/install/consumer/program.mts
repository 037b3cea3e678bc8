import { loadBundle } from '@higgs-limits/datasets';
import { createChecker, type Verdict } from '@higgs-limits/engine';

const checker = createChecker(await loadBundle('lep-tevatron-2008'));
const verdicts: Verdict[] = [114, 115].map((mass) => checker.check({ neutral: [{ mass, kappa: { all: 1 } }] }).verdict);

// @ts-expect-error This line type-checks only if the types were not found.
export const misspelt = () => checker.check({ neutral: [{ mas: 125 }] });

if (globalThis.document) document.title = verdicts.join(' ');
else console.log(verdicts.join(' '));

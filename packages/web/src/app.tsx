import { bundleNames } from '@higgs-limits/datasets';
import { createChecker } from '@higgs-limits/engine';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { AnalysesView } from './analyses/analyses-view.js';
import { DropTarget } from './files/drop.js';
import { Notices } from './files/notices.js';
import { useBundles } from './files/use-bundles.js';
import { useFiles } from './files/use-files.js';
import { useAddress } from './model/use-address.js';
import { Citation } from './parts/citation.js';
import { PointView } from './point-view.js';
import { ScanView } from './scan/scan-view.js';
import { Toolbar } from './toolbar.js';

export function App(): JSX.Element {
  const bundles = useBundles();
  const { state, problem, update } = useAddress(bundles.loaded);
  const files = useFiles(state, bundles, update);
  const { view, experiments } = state;
  const bundle = bundles.loaded.get(state.bundle);
  const checker = useMemo(() => bundle && createChecker(bundle, { experiments }), [bundle, experiments]);
  const missing = bundleNames.includes(state.bundle)
    ? bundles.failures.get(state.bundle)
    : !bundle && `This link needs the bundle ${state.bundle}. Drop its file here, or choose another bundle.`;
  return (
    <>
      <header>
        <h1>higgs-limits</h1>
        <p>Are a model's Higgs bosons excluded by LEP and the Tevatron?</p>
      </header>
      <main>
        <Toolbar state={state} bundles={[...bundles.loaded.keys()]} update={update} onFiles={files.open} />
        {(problem || missing) && (
          <p class="notice error" role="alert">
            {problem || missing}
          </p>
        )}
        <Notices files={files} />
        {!checker && !missing && <p role="status">Loading {state.bundle}…</p>}
        {checker && view === 'point' && <PointView checker={checker} state={state} update={update} />}
        {checker && view === 'scan' && <ScanView files={files} form={state.form} update={update} />}
        {checker && view === 'analyses' && <AnalysesView checker={checker} chosen={state.analysis} update={update} />}
        <DropTarget onFiles={files.open} />
      </main>
      <footer>
        {bundle && (
          <p>
            {bundle.name} {bundle.version}: {bundle.description}
          </p>
        )}
        <p>
          The method is that of HiggsBounds, by Bechtle, Brein, Heinemeyer, Weiglein and Williams (
          <Citation reference={{ arxiv: '0811.4169' }} />
          ). It assumes narrow bosons with SM-like kinematics. The shipped limits were measured by ALEPH, DELPHI, L3,
          OPAL, CDF and D0. All is computed in your browser.
        </p>
      </footer>
    </>
  );
}

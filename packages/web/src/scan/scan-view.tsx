import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { OpenButton } from '../files/drop.js';
import type { Files } from '../files/use-files.js';
import { KIND_OPTIONS } from '../form/point-form.js';
import { counted } from '../model/labels.js';
import type { Form, Kind, Update } from '../model/state.js';
import { Choice } from '../parts/controls.js';
import { download } from '../parts/figure.js';
import { type Axes, ScanFigure } from './scan-figure.js';

const TONES = { excluded: 'excluded', allowed: 'not excluded', untested: 'no analysis applies', invalid: 'invalid' };

function Invitation({ files }: { files: Files }): JSX.Element {
  return (
    <section class="card invitation" aria-labelledby="scan">
      <h2 id="scan">Drop a scan anywhere on this page</h2>
      <p>
        All the <code>.dat</code> files of a set, many SLHA files, or a CSV, JSON or YAML file with names such as{' '}
        <code>h1.mass</code> and <code>h1.kappa.all</code>. A single point fills the form, and a bundle (
        <code>.hlb</code>) comes into use. The files stay on your machine.
      </p>
      <OpenButton onFiles={files.open} />
    </section>
  );
}

export function ScanView({ files, form, update }: { files: Files; form: Form; update: Update }): JSX.Element {
  // Held here, so that they outlast a second reading with another bundle.
  const [axes, setAxes] = useState<{ of: string; axes: Axes }>();
  if (!files.scan) return <Invitation files={files} />;
  const { scan, description, servesSeveralKinds, worker, bundle } = files.scan;
  const total = Object.values(scan.counts).reduce((sum, count) => sum + count);
  return (
    <section class="card" aria-labelledby="scan">
      <div class="heading">
        <h2 id="scan">Scan of {counted(total, 'point')}</h2>
        <button type="button" class="primary" onClick={() => download('results.csv', scan.csv)}>
          Download CSV
        </button>
      </div>
      <p class="note">
        {description}, checked with {bundle}.
      </p>
      <ul class="tally">
        {Object.entries(scan.counts).map(([tone, count]) => (
          <li key={tone} class={tone}>
            <b>{count.toLocaleString('en-US')}</b> {TONES[tone as keyof typeof TONES]}
          </li>
        ))}
      </ul>
      {scan.firstReason && <p class="notice warning">The first invalid point is {scan.firstReason}</p>}
      {servesSeveralKinds && (
        <div class="controls">
          <Choice
            label="Input kind"
            value={form.kind === 'all' ? 'effC' : form.kind}
            options={KIND_OPTIONS.filter(([kind]) => kind !== 'all')}
            onChange={(kind) => update({ form: { ...form, kind: kind as Kind } })}
          />
        </div>
      )}
      {scan.columns.length === 0 ? (
        <p>No mass and no carried column varies, so there is nothing to plot against.</p>
      ) : (
        <ScanFigure
          scan={scan}
          worker={worker}
          chosen={axes?.of === scan.columns.join() ? axes.axes : undefined}
          onChange={(axes) => setAxes({ of: scan.columns.join(), axes })}
        />
      )}
    </section>
  );
}

// What happens to dropped files: a bundle comes into use, one point fills the form, and a scan is checked.
import { bundleNames } from '@higgs-limits/datasets';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formOf } from '../model/fields.js';
import { counted, messageOf } from '../model/labels.js';
import { PAPER_BUNDLE, type State, type Update } from '../model/state.js';
import { PRESETS } from '../presets/presets.js';
import { usualSweep } from '../result/sweep.js';
import { FileWorker } from './file-worker.js';
import type { Reading, ScanSummary } from './messages.js';
import type { Bundles } from './use-bundles.js';

export interface Notice {
  tone: 'info' | 'warning' | 'error';
  text: string;
}

export type OpenScan = Reading & { scan: ScanSummary; worker: FileWorker; bundle: string };

export interface Files {
  notices: Notice[];
  /** The share that is done, while files are read. */
  progress?: number;
  scan?: OpenScan;
  open(files: File[]): void;
  /** Stops the reading, if there is one, and takes the notices away. */
  dismiss(): void;
}

const settingsOf = ({ bundle, experiments, form }: State): string => [bundle, experiments, form.kind].join();

function noticesOf(reading: Reading, { bundle }: State): Notice[] {
  const switched = reading.usedPaperBundle && bundle !== PAPER_BUNDLE;
  const texts = [
    `Read ${reading.description}.`,
    switched && `The paper's format lacks what later analyses need, so the bundle is now ${PAPER_BUNDLE}.`,
    reading.servesSeveralKinds && 'These files serve several input kinds, and the one chosen on this page was read.',
  ];
  const warnings = reading.warnings.map((text): Notice => ({ tone: 'warning', text: `Warning: ${text}.` }));
  return [{ tone: 'info', text: texts.filter(Boolean).join(' ') }, ...warnings];
}

export function useFiles(state: State, bundles: Bundles, update: Update): Files {
  const [shown, show] = useState<Pick<Files, 'notices' | 'progress' | 'scan'>>({ notices: [] });
  const last = useRef<{ files: File[]; settings: string; worker: FileWorker } | undefined>(undefined);
  const say = (notice: Notice): void => show((before) => ({ ...before, notices: [notice] }));

  async function read(files: File[], state: State, loaded: Bundles['loaded'], fresh: boolean): Promise<void> {
    const bundle = loaded.get(state.bundle);
    if (!bundle) return say({ tone: 'error', text: 'The bundle is not there yet. Open the files again once it is.' });
    last.current?.worker.stop();
    const job = { files, settings: settingsOf(state), worker: new FileWorker() };
    last.current = job;
    show({ notices: [], progress: 0 });
    const { experiments, form } = state;
    const paperBundle = fresh && bundleNames.includes(state.bundle) ? loaded.get(PAPER_BUNDLE) : undefined;
    const request = { files, bundle, paperBundle, experiments, kind: form.kind === 'all' ? 'effC' : form.kind };
    try {
      const reading = await job.worker.read(request, (progress) => show({ notices: [], progress }));
      const used = { experiments, bundle: reading.usedPaperBundle ? PAPER_BUNDLE : state.bundle };
      const notices = noticesOf(reading, state);
      if ('scan' in reading) {
        job.settings = settingsOf({ ...state, ...used });
        show({ notices, scan: { ...reading, worker: job.worker, bundle: used.bundle } });
        if (fresh) update({ ...used, view: 'scan' });
        return;
      }
      job.worker.stop();
      last.current = undefined;
      const form = formOf(bundle, reading.point.columns, reading.point.values);
      show({ notices });
      update({ ...used, view: 'point', form, sweep: usualSweep('h1.mass', Number(form.fields['h1.mass'])) });
    } catch (error) {
      show({ notices: [{ tone: 'error', text: `Nothing was checked. ${messageOf(error)}` }] });
      // The form's verdict must not pass for that of the file.
      update({ view: 'scan' });
    }
  }

  async function open(dropped: File[]): Promise<void> {
    const loaded = new Map(bundles.loaded);
    const files = dropped.filter(({ name }) => !/\.hlb$/i.test(name));
    let { bundle: key } = state;
    for (const file of dropped.filter((it) => !files.includes(it))) {
      const added = await bundles.add(file);
      const { name, version, analyses } = added.bundle;
      key = added.key;
      loaded.set(key, added.bundle);
      update({ bundle: key });
      say({
        tone: 'info',
        text: `Using ${name} ${version}, with ${counted(analyses.length, 'analysis', 'analyses')}.`,
      });
    }
    if (files.length > 0) await read(files, { ...state, bundle: key }, loaded, true);
  }

  useEffect(() => {
    const job = last.current;
    if (state.view === 'scan' && job && job.settings !== settingsOf(state))
      read(job.files, state, bundles.loaded, false);
  }, [state.view, settingsOf(state)]);

  // What was said of a file does not hold for a preset.
  useEffect(() => {
    if (PRESETS.some((preset) => preset.state.form === state.form)) show((before) => ({ ...before, notices: [] }));
  }, [state.form]);

  return {
    ...shown,
    open: (files) => void open(files).catch((error) => say({ tone: 'error', text: messageOf(error) })),
    dismiss() {
      if (shown.progress !== undefined) last.current?.worker.stop();
      show({ notices: [], scan: shown.scan });
    },
  };
}

import type { Checker } from '@higgs-limits/engine';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../model/labels.js';
import { Fold } from '../parts/controls.js';
import { LimitFigure } from '../parts/limit-figure.js';
import { ChannelTable } from './channel-table.js';
import { leadingChannels, type Outcome } from './outcome.js';

const RULES = {
  global:
    'Only the first decides: it has the highest expected ratio. A higher obsratio elsewhere never counts, which keeps the confidence level at 95%.',
  'per-boson':
    'Only the first decides. Each boson is tested in its most sensitive channel alone, that with the highest expected ratio, and the highest obsratio among those counts.',
};

function CopyLink({ link }: { link: string }): JSX.Element {
  const [done, setDone] = useState<{ link: string; text: string }>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setDone({ link, text: 'Link copied' });
    } catch {
      setDone({ link, text: 'Copy the address above' });
    }
  }
  return (
    <button type="button" onClick={copy} aria-live="polite">
      {done?.link === link ? done.text : 'Copy link'}
    </button>
  );
}

export function Verdict({ checker, outcome, link }: { checker: Checker; outcome: Outcome; link: string }): JSX.Element {
  const { bundle, settings } = checker;
  const { explanation } = outcome;
  const channel = explanation?.channel;
  const analysis = bundle.analyses.find(({ id }) => id === channel?.analysis);
  return (
    <section class="card" aria-label="Result">
      <div class={`verdict ${outcome.tone}`}>
        <div role="status">
          <h2>{outcome.headline}</h2>
          <p>{outcome.detail}</p>
        </div>
        <CopyLink link={link} />
      </div>
      {explanation?.warnings.map((warning) => (
        <p key={warning} class="notice warning">
          Warning: {warning}.
        </p>
      ))}
      {explanation && channel && analysis && (
        <>
          <ChannelTable
            name="Most sensitive channels"
            bundle={bundle}
            channels={leadingChannels(explanation)}
            deciding={channel}
          />
          <p class="note">
            Ratios are the signal over the expected and over the observed limit. {RULES[settings.selection]}
          </p>
          <LimitFigure bundle={bundle} analysis={analysis} channel={channel} />
          <Fold title={`${counted(explanation.applied.length, 'channel applies', 'channels apply')}`}>
            {() => <ChannelTable name="All channels" bundle={bundle} channels={explanation.applied} />}
          </Fold>
        </>
      )}
    </section>
  );
}

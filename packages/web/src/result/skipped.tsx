import type { SkipCause, SkippedChannel } from '@higgs-limits/engine';
import { formatProcess } from '@higgs-limits/plots';
import type { JSX } from 'preact';
import { counted } from '../model/labels.js';
import { Fold } from '../parts/controls.js';

const CAUSES: Record<SkipCause, string> = {
  'not-sm-like': 'The boson is not SM-like enough',
  cp: 'The boson has another CP',
  requires: 'A condition of the analysis is not met',
  'not-given': 'A production or decay is not given',
  'no-signal': 'The rate is zero',
  'out-of-range': 'There is no limit at this mass',
  kinematics: 'The masses of the pair do not fit',
};

export function Skipped({ channels }: { channels: SkippedChannel[] }): JSX.Element {
  const groups = Object.entries(CAUSES)
    .map(([cause, title]) => ({ title, members: channels.filter((channel) => channel.cause === cause) }))
    .filter(({ members }) => members.length > 0);
  return (
    <section class="card" aria-labelledby="skipped">
      <h2 id="skipped">{counted(channels.length, 'channel does', 'channels do')} not apply</h2>
      {groups.map(({ title, members }) => (
        <Fold
          key={title}
          title={
            <>
              {title} <span class="count">{members.length}</span>
            </>
          }
        >
          {() => (
            <ul class="skipped">
              {members.map(({ number, analysis, process, detail }) => (
                <li key={number}>
                  {formatProcess(process)}
                  <small>
                    {analysis}: {detail}
                  </small>
                </li>
              ))}
            </ul>
          )}
        </Fold>
      ))}
    </section>
  );
}

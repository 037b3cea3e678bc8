import type { Bundle } from '@higgs-limits/bundle';
import type { Channel } from '@higgs-limits/engine';
import { formatNumber, formatProcess } from '@higgs-limits/plots';
import type { JSX } from 'preact';
import { ratioText } from '../model/labels.js';
import { Citation } from '../parts/citation.js';

interface Props {
  name: string;
  bundle: Bundle;
  channels: Channel[];
  deciding?: Channel | null;
}

export function ChannelTable({ name, bundle, channels, deciding }: Props): JSX.Element {
  return (
    <table class="channels" aria-label={name}>
      <thead>
        <tr>
          <th scope="col">Channel</th>
          <th scope="col">Expected ratio</th>
          <th scope="col">obsratio</th>
        </tr>
      </thead>
      <tbody>
        {channels.map((channel) => (
          <tr key={channel.number} class={channel === deciding ? 'deciding' : ''}>
            <th scope="row">
              {formatProcess(channel.process)} {channel === deciding && <span class="badge">decides</span>}
              <small>
                {channel.analysis} ·{' '}
                <Citation reference={bundle.analyses.find(({ id }) => id === channel.analysis)?.reference ?? {}} />
                {channel.combined > 1 && ` · ${channel.combined} bosons combined`}
                {channel.massShift !== 0 && ` · mass moved by ${formatNumber(channel.massShift)} GeV`}
              </small>
            </th>
            <td>{ratioText(channel.expectedRatio)}</td>
            <td>{ratioText(channel.obsratio)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

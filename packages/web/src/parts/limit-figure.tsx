import type { Analysis, Bundle } from '@higgs-limits/bundle';
import type { Channel } from '@higgs-limits/engine';
import { plotLimit } from '@higgs-limits/plots';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Figure, useWidth } from './figure.js';

/** An analysis's limits, with the signal of a channel if there is one. */
export function LimitFigure(props: { bundle: Bundle; analysis: Analysis; channel?: Channel }): JSX.Element {
  const { bundle, analysis, channel } = props;
  const [holder, width] = useWidth(analysis.limit.x ? 860 : 720);
  const svg = useMemo(() => {
    const points = channel && [{ mass: channel.mass, x: channel.x, value: channel.predicted }];
    return plotLimit(analysis, { width, bundle, marked: points && { label: 'This point', points } });
  }, [bundle, analysis, channel, width]);
  const about = `Observed and expected limits of ${analysis.id}${channel ? ', with this point' : ''}`;
  return (
    <div ref={holder}>
      <Figure svg={svg} about={about} file={`${analysis.id}.svg`} />
    </div>
  );
}

import type { Checker } from '@higgs-limits/engine';
import type { FlatPoint } from '@higgs-limits/engine/internal';
import { type ExcludedRange, formatNumber } from '@higgs-limits/plots';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { fieldLabel, messageOf } from '../model/labels.js';
import type { Sweep } from '../model/state.js';
import { Choice, Entry, Switch } from '../parts/controls.js';
import { Figure, useWidth } from '../parts/figure.js';
import { runSweep, sweepEnds, usualSweep } from './sweep.js';

/** The verdict follows each key, and the sweep a pause in typing. In milliseconds. */
const PAUSE = 80;

interface Props {
  checker: Checker;
  /** Missing while a field is wrong. */
  point?: FlatPoint;
  names: string[];
  sweep: Sweep;
  onChange(sweep: Sweep): void;
}

function rangesInWords(ranges: ExcludedRange[]): string {
  const words = ranges.map(({ from, to, collider }) => {
    const ends = new Set([from, to].map((end) => formatNumber(end, 4)));
    return `${[...ends].join(' to ')} (${collider})`;
  });
  return ranges.length > 0 ? `Excluded: ${words.join(', ')}.` : 'No point of this range is excluded.';
}

export function SweepCard({ checker, point, names, sweep: wanted, onChange }: Props): JSX.Element {
  const [holder, width] = useWidth(720);
  const [drawn, setDrawn] = useState<{ svg?: string; text: string }>();
  const choices = names.filter((name) => !name.endsWith('.cp'));
  const usual = (name: string): Sweep => usualSweep(name, point?.values[point.columns.indexOf(name)]);
  const sweep = choices.includes(wanted.quantity) ? wanted : usual(choices[0]);
  const [low, high] = sweepEnds(sweep);

  useEffect(() => {
    const timer = setTimeout(() => {
      if (!point || typeof low === 'string' || typeof high === 'string')
        return setDrawn({ text: 'The sweep waits for the marked fields.' });
      try {
        const plot = runSweep(checker, point, sweep, low, high);
        setDrawn({ svg: plot.toSvg({ width, bundle: checker.bundle }), text: rangesInWords(plot.excludedRanges()) });
      } catch (error) {
        setDrawn({ text: messageOf(error) });
      }
    }, PAUSE);
    return () => clearTimeout(timer);
  }, [checker, point, sweep.quantity, sweep.log, low, high, width]);

  const problem = (end: number | string): string | undefined => (typeof end === 'string' ? end : undefined);
  const options = choices.map((name) => [name, fieldLabel(name)]);
  return (
    <section class="card" aria-labelledby="sweep">
      <h2 id="sweep">Sweep an input</h2>
      <div class="controls">
        <Choice label="Quantity" value={sweep.quantity} options={options} onChange={(name) => onChange(usual(name))} />
        <Entry
          label="From"
          value={sweep.from}
          problem={problem(low)}
          onChange={(from) => onChange({ ...sweep, from })}
        />
        <Entry label="To" value={sweep.to} problem={problem(high)} onChange={(to) => onChange({ ...sweep, to })} />
        <Switch label="Log axis" on={sweep.log} onChange={(log) => onChange({ ...sweep, log })} />
      </div>
      <p class="note">Every other field that is filled in keeps its value. Derived ones follow.</p>
      <div ref={holder}>
        <p class="ranges">{drawn?.text}</p>
        {drawn?.svg && (
          <Figure svg={drawn.svg} about={`obsratio against ${fieldLabel(sweep.quantity)}`} file="sweep.svg" />
        )}
      </div>
    </section>
  );
}

import { columnLabel } from '@higgs-limits/plots';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { FileWorker } from '../files/file-worker.js';
import type { PlotAxis, ScanSummary } from '../files/messages.js';
import { messageOf } from '../model/labels.js';
import { Choice, Entry, Switch } from '../parts/controls.js';
import { Figure, useWidth } from '../parts/figure.js';

/** An empty column is no axis, and an empty label the column's own. */
export type Axes = Record<'x' | 'y', PlotAxis>;

/** A large scan is not drawn again for each key of a label. In milliseconds. */
const PAUSE = 200;

const axisOf = (column = ''): PlotAxis => ({ column, label: '', log: false });
const labelled = (axis: PlotAxis): PlotAxis => ({ ...axis, label: axis.label || columnLabel(axis.column) });

interface Props {
  scan: ScanSummary;
  worker: FileWorker;
  chosen?: Axes;
  onChange(axes: Axes): void;
}

export function ScanFigure({ scan: { columns, carried }, worker, chosen, onChange }: Props): JSX.Element {
  const axes = chosen ?? { x: axisOf(columns[0]), y: axisOf(carried === 1 ? '' : columns[1]) };
  const [holder, width] = useWidth(axes.y.column ? 1100 : 800);
  const [drawn, setDrawn] = useState<{ svg?: string; about: string }>({ about: 'Drawing…' });

  useEffect(() => {
    const request = { x: labelled(axes.x), y: axes.y.column ? labelled(axes.y) : undefined, width };
    const about = `Exclusion against ${[axes.x.column, axes.y.column].filter(Boolean).join(' and ')}`;
    const draw = (): Promise<void> =>
      worker.plot(request).then(
        (svg) => setDrawn({ svg, about }),
        (error) => setDrawn({ about: `No plot: ${messageOf(error)}.` }),
      );
    const timer = setTimeout(draw, PAUSE);
    return () => clearTimeout(timer);
  }, [worker, JSON.stringify(axes), width]);

  return (
    <>
      {(['x', 'y'] as const).map((name) => {
        const change = (part: Partial<PlotAxis>): void => onChange({ ...axes, [name]: { ...axes[name], ...part } });
        const options = [...(name === 'y' ? [['', 'obsratio']] : []), ...columns.map((column) => [column])];
        const { column, label, log = false } = axes[name];
        return (
          <div key={name} class="controls axis">
            <Choice label={`${name} axis`} value={column} options={options} onChange={(it) => change(axisOf(it))} />
            {column && (
              <>
                <Entry
                  label={`${name} label`}
                  value={label}
                  placeholder="such as $\tan\beta$"
                  onChange={(label) => change({ label })}
                />
                <Switch label={`Log ${name}`} on={log} onChange={(log) => change({ log })} />
              </>
            )}
          </div>
        );
      })}
      <div ref={holder}>
        {drawn.svg ? (
          <Figure svg={drawn.svg} about={drawn.about} file="scan.svg" />
        ) : (
          <p role="status">{drawn.about}</p>
        )}
      </div>
    </>
  );
}

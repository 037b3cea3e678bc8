import type { Model } from '../model/model.js';
import type { Catalogue } from '../search/catalogue.js';
import type { ChannelReader } from '../search/channel-reader.js';
import { Reading } from '../search/reading.js';
import type { Channel, SkippedChannel } from '../types.js';
import { channelOf, listChannels } from './channels.js';
import { whySkipped } from './skipped.js';

/** Reads every channel of the current point at its central masses. */
export function survey(
  { entries, settings }: Catalogue,
  model: Model,
  reader: ChannelReader,
  skipped?: SkippedChannel[],
): Channel[] {
  const { neutral, charged } = model.inputs;
  const ids = skipped ? listChannels(entries, neutral, charged) : [];
  const subjects = {
    neutral: model.singles.slice(0, neutral),
    charged: model.singles.slice(neutral),
    pair: model.pairs
      .flat()
      .map((pair) => model.computePair(pair))
      .sort((a, b) => a.j - b.j || a.i - b.i),
  };
  const reading = new Reading();
  reading.massShift = 0;
  const applied: Channel[] = [];
  for (const entry of entries) {
    for (const subject of subjects[entry.analysis.kind]) {
      const outcome = reader.predict(entry.signal, subject, reading);
      const channel = outcome === 'applies' && reader.compare(entry, reading) && channelOf(reading, model);
      if (channel) applied.push(channel);
      else if (skipped) {
        const why = whySkipped(outcome, entry, subject, reading, model, settings.tolerance);
        skipped.push({ ...ids[applied.length + skipped.length], ...why });
      }
    }
  }
  return applied.sort((a, b) => b.expectedRatio - a.expectedRatio || a.number - b.number);
}

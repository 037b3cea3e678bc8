import { citation } from '@higgs-limits/bundle';
import type { Model } from '../model/model.js';
import type { Entry } from '../search/catalogue.js';
import type { Reading } from '../search/reading.js';
import type { Channel, ChannelId } from '../types.js';

function channelId({ analysis }: Entry, number: number, j: number, i: number | null): ChannelId {
  const { id, kind, collider, reference } = analysis;
  const process = analysis.process.replace(/\bh[ji]?\b|\bH(?=[+-])/g, (boson) =>
    boson === 'hi' ? `h${i}` : boson[0] + j,
  );
  return { number, analysis: id, kind, j, i, collider, process, reference: citation(reference) };
}

/** Every channel, by number. */
export function listChannels(entries: readonly Entry[], neutral: number, charged: number): ChannelId[] {
  const channels: ChannelId[] = [];
  for (const entry of entries) {
    const { kind } = entry.analysis;
    for (let j = 1; j <= (kind === 'charged' ? charged : neutral); j++) {
      if (kind !== 'pair') channels.push(channelId(entry, channels.length + 1, j, null));
      else for (let i = 1; i <= neutral; i++) channels.push(channelId(entry, channels.length + 1, j, i));
    }
  }
  return channels;
}

export function channelOf(reading: Reading, model: Model): Channel | null {
  const { entry, number, j, i, combined, mass, massShift, predicted, observed, expected } = reading;
  if (entry === undefined) return null;
  return {
    ...channelId(entry, number, model.label(j), i < 0 ? null : i + 1),
    combined,
    mass,
    x: entry.analysis.limit.x ? reading.x : null,
    massShift,
    predicted,
    observed,
    expected,
    obsratio: reading.obsratio,
    expectedRatio: reading.expectedRatio,
  };
}

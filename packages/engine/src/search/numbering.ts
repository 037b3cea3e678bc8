import type { Entry, Kind } from './catalogue.js';

export function channelCount(kind: Kind, neutral: number, charged: number): number {
  return kind === 'pair' ? neutral * neutral : kind === 'neutral' ? neutral : charged;
}

/** The number of each analysis's first channel. Its others follow by j, then by i. */
export function firstChannelNumbers(entries: readonly Entry[], neutral: number, charged: number): Int32Array {
  let next = 1;
  return Int32Array.from(entries, ({ analysis }) => {
    const first = next;
    next += channelCount(analysis.kind, neutral, charged);
    return first;
  });
}

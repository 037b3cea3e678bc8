import type { Channel, Checker, Explanation } from '@higgs-limits/engine';
import type { FlatPoint } from '@higgs-limits/engine/internal';
import { counted, fieldLabel, messageOf, ratioText } from '../model/labels.js';

/** What the page says of a point. */
export interface Outcome {
  tone: 'excluded' | 'allowed' | 'untested' | 'invalid';
  headline: string;
  detail: string;
  explanation?: Explanation;
}

const noVerdict = (detail: string): Outcome => ({ tone: 'invalid', headline: 'No verdict', detail });

function inWords(explanation: Explanation): Outcome {
  const { verdict, channel, reason, applied } = explanation;
  if (verdict === 'invalid') return { tone: verdict, headline: 'Invalid point', detail: `${reason}.` };
  if (!channel) {
    const cause = applied.length > 0 ? 'Within its mass uncertainty, each boson escapes every analysis. ' : '';
    const detail = `${cause}Nothing was tested, so the point is neither excluded nor shown to be viable.`;
    return { tone: 'untested', headline: 'No analysis applies', detail, explanation };
  }
  const headline = verdict === 'excluded' ? 'Excluded at 95% CL' : 'Not excluded at 95% CL';
  const detail = `The signal is ${ratioText(channel.obsratio)} times the observed limit of ${channel.analysis} (${channel.collider}).`;
  return { tone: verdict, headline, detail, explanation };
}

export function outcomeOf(checker: Checker, point: FlatPoint, problems: Map<string, string>): Outcome {
  if (problems.size > 0) {
    const some = [...problems.keys()].slice(0, 3).map(fieldLabel).join(', ');
    return noVerdict(`Mend ${counted(problems.size, 'field')}: ${some}${problems.size > 3 ? ', …' : '.'}`);
  }
  try {
    return inWords(checker.batch(point.columns).explain(Float64Array.from(point.values)));
  } catch (error) {
    return noVerdict(messageOf(error));
  }
}

/** The deciding channel, then the three most sensitive. With one channel for each boson, it may not be among them. */
export function leadingChannels({ channel, applied }: Explanation): Channel[] {
  return channel ? [channel, ...applied.slice(0, 3).filter(({ number }) => number !== channel.number)] : [];
}

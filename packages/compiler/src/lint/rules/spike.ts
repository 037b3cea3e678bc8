import { figure } from '../../words.js';
import { CURVES, isBeyond, neighbours, nodePath, type Rule, standsOut, writtenValue } from '../rule.js';

const FACTOR = 3;

/** A value lies far above or far below the nodes on every side of it. */
export const spike: Rule = {
  name: 'spike',
  check: ({ record, analysis: { limit } }) =>
    CURVES.flatMap((curve) =>
      [...limit[curve].keys()].flatMap((node) => {
        const beside = neighbours(limit, node).map((other) => limit[curve][other]);
        // Where a table ends, a limit may well rise steeply.
        const factor = beside.length === (limit.x ? 4 : 2) ? standsOut(limit[curve][node], beside) : 1;
        if (!isBeyond(factor, FACTOR)) return [];
        const side = factor > 1 ? `${figure(factor, 2)} times above` : `${figure(1 / factor, 2)} times below`;
        const message = `the ${curve} limit ${writtenValue(record, curve, node)} is a spike, ${side} its neighbours; expected within a factor of ${FACTOR}`;
        return [{ path: nodePath(record, curve, node), message }];
      }),
    ),
};

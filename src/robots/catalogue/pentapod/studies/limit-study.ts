import { choice } from '../../../model/setting';
import type { Mark, Study } from '../../../model/study';
import type { Leg } from '../design';
import { limitDistances, LIMITS, tightestLimit } from '../distance/limits';
import { placementOfPose, pointOf } from '../placement';
import type { Machine } from './machine';
import { cone, dome } from './shapes';

/** The walls of the room that a leg's anchor has. */
function limitMarks({ base, shortest, longest, cone: apex }: Leg, index: number): Mark[] {
  const look = { name: `Limits of leg ${index + 1}`, colour: index };
  return [
    ...[shortest, longest].map((radius) => dome(base, radius, apex / 2, look)),
    ...cone(base, longest, apex / 2, look),
  ];
}

export const limitStudy = ({ design }: Machine): Study => ({
  id: 'limit-distances',
  name: 'Distance to the limits',
  summary:
    'How far the five anchors can move, as a root mean square, before a leg reaches the end of its stroke or its base cone.',
  settings: [
    choice('drawn', 'Draw the limits of', [
      ['nearest', 'The leg nearest to one'],
      ...design.legs.map((_, i) => [`${i + 1}`, `Leg ${i + 1}`] as const),
      ['all', 'All legs'],
    ]),
  ],
  run({ configuration, words: { drawn } }) {
    const point = pointOf(design, placementOfPose(configuration.pose));
    const { leg, name, distance } = tightestLimit(design, [point]);
    const shown = drawn === 'nearest' ? `${leg + 1}` : drawn;
    return {
      facts: [
        { label: distance < 0 ? 'Beyond' : 'Nearest', value: name },
        { label: 'Distance', value: Math.abs(distance), quantity: 'length' },
      ],
      tables: [
        {
          title: 'Distances, negative beyond a limit',
          columns: [
            { label: 'Leg' },
            ...LIMITS.map((limit) => ({ label: `To ${limit}`, quantity: 'length' as const })),
          ],
          rows: limitDistances(design, point).map((distances, i) => [i + 1, ...distances]),
        },
      ],
      marks: design.legs.flatMap((each, i) =>
        shown === 'all' || shown === `${i + 1}` ? limitMarks(each, i) : [],
      ),
    };
  },
});

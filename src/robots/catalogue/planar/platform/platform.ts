/*
 * Any three of the 21 legs: the 1,653 platforms of Hayes, Zsombor-Murray and Chen, "Unified kinematic analysis of
 * general planar parallel manipulators" (2004).
 */
import { apart, middleOf, minus } from '../../../../four-bar/dyads/plane';
import type { Robot, RobotType } from '../../../model/robot';
import { type Refusal, refuse } from '../../../model/setting';
import { assemble, strokeLimits } from '../legs/assemble';
import type { Leg } from '../legs/leg';
import { pairsOf } from '../solver/hold';
import { classStudy } from './classes';
import { imageSpaceStudy } from './image-space';
import { LEG_OPTIONS, legDimensions, legsOf } from './settings';
import { univariateStudy } from './univariate';

/** Rails whose angle has a smaller sine are parallel. */
const PARALLEL = 1e-9;
/** A platform that is centred to this share of the size starts at the origin. */
const CENTRED = 0.01;

function platformOf(legs: readonly Leg[]): Robot | Refusal {
  const flat = legs.findIndex(
    ({ type, base }) => type.chain.includes('PP') && Math.abs(Math.sin(base.crossing)) < PARALLEL,
  );
  if (flat >= 0)
    return refuse(
      `The two rails of leg ${flat + 1} are parallel, so it has lost a freedom. Set an angle between them.`,
      `crossing${flat + 1}`,
    );
  const [feet, tips] = [legs.map(({ base }) => base.anchor), legs.map(({ platform }) => platform.anchor)];
  const size = Math.max(
    ...[feet, tips].flatMap((anchors) => pairsOf(anchors).map(([a, b]) => apart(a, b) / 2)),
    ...legs.flatMap(({ base, platform, stroke }) => [base.link, platform.link, stroke / 2]),
  );
  const [x, y] = minus(middleOf(feet), middleOf(tips)).map((shift) =>
    Math.abs(shift) < CENTRED * size ? 0 : shift,
  );
  const { robot, holdsAt } = assemble({
    name: `${legs.map(({ type }) => type.name).join(' ')} platform`,
    legs,
    size,
    home: [x, y, 0],
    inputs: ['q1', 'q2', 'q3'],
    limits: strokeLimits,
  });
  const types = legs.map(({ type }) => type);
  return { ...robot, studies: [classStudy(types), imageSpaceStudy(holdsAt, size), univariateStudy(holdsAt)] };
}

export const PLANAR_PLATFORM: RobotType = {
  id: 'planar-platform',
  name: 'Three-legged platform',
  family: 'Planar',
  summary: 'Choose each leg from 21 chains of hinges and sliders, with the driven joint in brackets.',
  options: LEG_OPTIONS,
  dimensions: legDimensions,
  build: (dimensions, options) => platformOf(legsOf(dimensions, options)),
};

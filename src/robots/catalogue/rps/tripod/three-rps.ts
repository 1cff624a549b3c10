/* The 3-RPS in the chart of Jha, "Contributions to the performance analysis of parallel robots" (2016). */
import { minus, sqrt, square, type Term } from '../../../../math/terms/term';
import type { Configuration, OperationMode, Robot, RobotType } from '../../../model/robot';
import { lengthSetting } from '../../../model/setting';
import { lengthVariable } from '../../../model/variables';
import { freePart, passivePart, remainingPart, unitConstraint } from '../legs/chart';
import { forceLinesStudy } from '../legs/force-lines';
import { ballParts, legParts, type Legs, LEGS, refuseProportions, strutLimits } from '../legs/legs';
import { screwsStudy } from '../legs/screws';
import { configurationOf, MODES, stanceIn } from './modes';
import { parasiticMotion, parasiticStudy } from './parasitic';
import {
  canonicalStance,
  cornersAt,
  legsIn,
  platformTerms,
  reachOf,
  squaredLegs,
  type Stance,
  stancesOn,
  type Tripod,
} from './tripod';

function threeRps(tripod: Tripod): Robot {
  const size = Math.max(tripod.base, tripod.platform);
  const reach = reachOf(tripod);
  const inputs = LEGS.map((i) => lengthVariable(`rho${i + 1}`, `Leg ${i + 1}`, 0, reach.leg));
  const legsAt = (configuration: Configuration): Legs => legsIn(tripod, stanceIn(configuration));

  const modes = MODES.map(({ name, torsion, part }): OperationMode => {
    const stance: Stance<Term> = { torsion, height: 'z', x: 'q2', y: 'q3', rest: part };
    return {
      name,
      pose: [
        lengthVariable('z', 'Height z', -reach.height, reach.height),
        freePart('q2', 'Tilt q2'),
        freePart('q3', 'Tilt q3'),
      ],
      passive: [passivePart(part, part)],
      constraints: [
        ...squaredLegs(tripod, stance).map((leg, i) => minus(leg, square(inputs[i].name))),
        unitConstraint(['q2', 'q3', part]),
      ],
      platform: platformTerms(tripod.platform, stance),
      elbows: [],
      limits: strutLimits(inputs),
      inverse() {
        const rest = remainingPart(['q2', 'q3']);
        return { passive: [rest], inputs: squaredLegs(tripod, { ...stance, rest }).map(sqrt) };
      },
      junction: part,
      canonical: (configuration) =>
        configurationOf(canonicalStance(stanceIn(configuration)), configuration.inputs),
    };
  });

  const robot: Robot = {
    name: '3-RPS',
    size,
    inputs,
    modes,
    home: { mode: 1, pose: [1.25 * (tripod.base + tripod.platform), 0, 0] },
    direct(lengths) {
      const { stances, slides } = stancesOn(tripod, lengths);
      return {
        candidates: stances.map((stance) => configurationOf(stance, lengths)),
        selfMotion: slides ? 'The platform can swing with all three legs locked.' : undefined,
      };
    },
    draw(configuration) {
      const legs = legsAt(configuration);
      return {
        parts: [
          { of: 'base', shape: 'plate', corners: cornersAt(tripod.base) },
          ...legParts(legs),
          ...ballParts(legs.balls),
          { of: 'platform', shape: 'plate', corners: legs.balls },
        ],
        grips: legs.balls,
      };
    },
    studies: [parasiticStudy(tripod), forceLinesStudy(size, legsAt), screwsStudy(() => robot)],
    motions: [parasiticMotion(tripod)],
  };
  return robot;
}

export const THREE_RPS: RobotType = {
  id: '3-rps',
  name: '3-RPS',
  family: 'Spatial',
  summary: 'Three hinged struts lift and tilt a platform, in two operation modes.',
  dimensions: () => [lengthSetting('g', 'Base radius', 1), lengthSetting('h', 'Platform radius', 1)],
  build: ({ g, h }) => refuseProportions({ g, h }) ?? threeRps({ base: g, platform: h }),
};

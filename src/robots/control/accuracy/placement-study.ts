import type { Vector } from '../../../math/dense/matrix';
import { cellCount, gridAbout, gridOver } from '../../../math/level-sets/grid';
import { relay, type Stepwise } from '../../../math/stepwise';
import { conditionOf } from '../../kinematics/condition';
import type { Robot } from '../../model/robot';
import { isRefusal, type Refusal, refuse } from '../../model/setting';
import type { Question, Report, Study } from '../../model/study';
import { axesSetting, sectionOf } from '../../spaces/section';
import { cellsSetting } from '../../spaces/settings';
import { moveAlong } from '../moves/joints';
import { askedInstants, askedRoute, moveSettings, onBranch, type Route } from '../moves/question';
import { begunAt, type Instant, isClosed, shiftedBy } from '../moves/timing';
import { errorModelSettings } from './error-model';
import { bestOf, centreOf, mapErrors, placedIn, type Rating, ratingOf, refined } from './placement';
import { type Given, mapReport, offerPlace, shiftTo, type Start, withStarts } from './placement-report';
import { askedGauge, MEASURE_SETTING } from './question';

const [TIME_STEPS, FIRST_CELLS, STARTS] = [60, 10, 24];
/** The share of the work that the first map takes, roughly, and so do the last searches. */
const FIRST_SHARE = 0.15;

export const placementStudy = (robot: Robot): Study => ({
  id: 'placement',
  name: 'Accuracy by placement',
  summary: 'The greatest error of a move, by where its path’s centre lies and where a closed path starts.',
  topic: 'Control',
  dependsOn: onBranch(robot),
  settings: [
    ...moveSettings(robot, undefined, TIME_STEPS),
    axesSetting(robot, 'pose', [2]),
    cellsSetting(24, [4, 100]),
    MEASURE_SETTING,
    ...errorModelSettings(robot),
  ],
  run: (question) => place(robot, question),
});

function* place(robot: Robot, question: Question): Stepwise<Report | Refusal, Report> {
  const { configuration, numbers } = question;
  const route = askedRoute(robot, question);
  if (isRefusal(route)) return route;
  const instants = askedInstants(route.strokes, question);
  if (isRefusal(instants)) return instants;
  const gauge = askedGauge(robot, question);
  const typed = yield* moveAlong(robot, configuration, instants);
  const side = typed.stop ? Math.sign(conditionOf(robot, configuration).detA) : typed.side;
  const rate = ratingOf(robot, configuration, side, gauge);
  const section = { ...sectionOf(robot, 'pose', question), through: centreOf(instants) };
  const given: Given = { robot, question, gauge, section, instants, error: yield* rate(instants) };
  const rateAt: Rating<Vector> = (centre) => rate(shiftedBy(instants, shiftTo(given, centre)));

  const ranges = section.axes.map((axis) => section.variables[axis].range);
  const whole = gridOver(ranges, Math.min(FIRST_CELLS, numbers.cells));
  yield { ...mapReport(given, { grid: whole, errors: [] }), progress: 0 };
  const coarse = yield* relay(mapErrors(whole, rateAt), () => undefined);
  const found = placedIn(coarse);
  if (given.error !== undefined)
    found.push({ centre: section.axes.map((axis) => section.through[axis]), error: given.error });
  const first = mapReport(given, coarse, bestOf(found));
  const grid =
    found.length > 0
      ? gridAbout(
          whole,
          found.map(({ centre }) => centre),
          numbers.cells,
        )
      : gridOver(ranges, numbers.cells);
  const map = yield* relay(mapErrors(grid, rateAt), ({ errors }) => ({
    ...first,
    progress: FIRST_SHARE + ((1 - 2 * FIRST_SHARE) * errors.length) / cellCount(grid),
  }));
  const rough = bestOf([...found, ...placedIn(map)]);
  if (!rough)
    return refuse('The move fits nowhere on this map. Make the path smaller, or choose other axes.', 'path');
  yield { ...mapReport(given, map, rough), progress: 1 - FIRST_SHARE };

  const best = yield* refined(rough, grid, rateAt);
  const shift = shiftTo(given, best.centre);
  const report = {
    ...mapReport(given, map, best),
    offers: [offerPlace(given, 'Accuracy at the best centre', shift, 0)],
  };
  return isClosed(route.strokes, route.scale)
    ? withStarts(given, report, shift, yield* rateStarts(route, question, rate, shift))
    : report;
}

function* rateStarts(
  { strokes, scale }: Route,
  question: Question,
  rate: Rating<readonly Instant[]>,
  shift: Vector,
): Stepwise<Start[]> {
  const starts: Start[] = [];
  for (let k = 0; k < STARTS; k++) {
    const begun = askedInstants(begunAt(strokes, scale, k / STARTS), question);
    if (!isRefusal(begun))
      starts.push({
        percent: (100 * k) / STARTS,
        typed: yield* rate(begun),
        shifted: yield* rate(shiftedBy(begun, shift)),
      });
  }
  return starts;
}

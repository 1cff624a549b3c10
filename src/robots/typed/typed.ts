/* The robot that a user types. The language is described in docs/typed-robots.md. */
import { FormulaError } from '../../math/formula/expression';
import type { OperationMode, Robot, RobotType, Variable } from '../model/robot';
import { type Refusal, refuse } from '../model/setting';
import { namesOf } from '../model/variables';
import { dimensionsIn } from './declarations';
import { type Draft, draftOf } from './draft';
import { drawingOf } from './drawing';
import { FIVE_BAR_TEXT } from './five-bar-text';
import { impliedFrame, poseOf } from './frame';
import { drawer } from './parts';

const OPTION = 'text';

/** The general solver's work grows exponentially with the unknowns. */
const MOST = { inputs: 6, unknowns: 9, elbows: 6, limits: 60, parts: 300 };

export const TYPED_ROBOT: RobotType = {
  id: 'typed',
  name: 'Typed equations',
  family: 'Your own',
  summary: 'Write the variables and equations of any robot, and drag it like the others.',
  options: [{ kind: 'text', name: OPTION, label: 'Definition', initial: FIVE_BAR_TEXT, multiline: true }],
  dimensions: (options) => dimensionsIn(options[OPTION]),
  build(dimensions, options) {
    const text = options[OPTION];
    try {
      return robotOf(draftOf(text, dimensions));
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const lines = text.slice(0, error.span.from).split('\n');
      const place = `Line ${lines.length}, character ${lines[lines.length - 1].length + 1}`;
      return { ...refuse(`${place}: ${error.message}`, OPTION), span: error.span };
    }
  },
};

function robotOf(draft: Draft): Robot | Refusal {
  const { pose, passive, input: inputs, equations, elbows, limits, declared } = draft;
  const fault = countFault(draft);
  if (fault) return refuse(fault, OPTION);
  checkUse(draft);
  const platform = poseOf(
    draft.platform ?? impliedFrame(pose, declared.get(pose[0].name) ?? { from: 0, to: 0 }),
  );
  const mode: OperationMode = {
    name: 'As typed',
    pose,
    passive,
    constraints: equations,
    platform,
    elbows,
    limits,
  };
  const home = pose.map(({ name, range: [from, to] }) => draft.home.get(name) ?? (from + to) / 2);

  const size = sizeOf(pose) ?? sizeOf(inputs) ?? extentOf(draft);
  const heights = [
    platform.position[2],
    ...platform.quaternion.slice(0, 2),
    ...draft.points.map(({ at }) => at[2]),
  ];
  const planar = heights.every((term) => term === 0);
  return {
    name: draft.name || 'Typed robot',
    size,
    planar,
    inputs,
    modes: [mode],
    home: { pose: home, workingMode: '+'.repeat(elbows.length) },
    draw: drawer(drawingOf(draft, platform, size, planar), namesOf([...pose, ...passive, ...inputs])),
  };
}

function countFault({ pose, passive, input, equations, elbows, limits, parts }: Draft): string | undefined {
  const unknowns = pose.length + passive.length;
  if (pose.length === 0) return 'Declare the pose variables, as in: pose x, y from -100 to 100';
  if (input.length !== pose.length)
    return `A robot has one input for each pose variable. Inputs: ${input.length}; pose variables: ${pose.length}.`;
  if (input.length > MOST.inputs || unknowns > MOST.unknowns)
    return `A typed robot has at most ${MOST.inputs} inputs, and ${MOST.unknowns} pose and passive variables.`;
  if (equations.length !== unknowns)
    return `A robot has one equation for each pose and passive variable. Equations: ${equations.length}; variables: ${unknowns}.`;
  if (elbows.length > MOST.elbows || limits.length > MOST.limits || parts.length > MOST.parts)
    return `A typed robot has at most ${MOST.elbows} elbows, ${MOST.limits} limits and ${MOST.parts} drawn parts.`;
  return undefined;
}

function checkUse({ scope, equations, declared }: Draft): void {
  const used = equations.flatMap((equation) => scope.variablesIn(equation));
  for (const [name, line] of declared)
    if (!used.includes(name)) throw new FormulaError(`No equation depends on ${name}.`, line);
}

/** Half of the widest range of a length. */
function sizeOf(variables: readonly Variable[]): number | undefined {
  const halves = variables
    .filter(({ quantity }) => quantity === 'length')
    .map(({ range }) => (range[1] - range[0]) / 2);
  return halves.length > 0 ? Math.max(...halves) : undefined;
}

/** For a robot whose variables are all angles. */
const extentOf = ({ dimensions }: Draft): number =>
  Math.max(0, ...Object.values(dimensions).map(Math.abs)) || 1;

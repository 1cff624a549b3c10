/* Keeps the robot on screen, and all its solutions, in step with the design. It starts when it is first imported. */
import { create } from 'zustand';
import type { Task } from '../../design/design';
import { asRobotTask, type OpenRobot, openRobot } from '../../design/robots/open';
import { isRobotTask, type RobotTask } from '../../design/robots/task';
import type { Assembly } from '../../robots/kinematics/assembly';
import type { Robot } from '../../robots/model/robot';
import { isRefusal, type Refusal } from '../../robots/model/setting';
import { useDesign } from '../design';
import { describeError } from '../notices';
import { getSolver } from '../solving/solver';
import type { RobotSolutions } from './solver';

export interface Assembled {
  /** The id of its type. */
  readonly id: string;
  readonly robot: Robot;
  readonly assembly: Assembly;
}

export interface RobotState {
  readonly task?: RobotTask;
  /** Undefined while the task is refused. */
  readonly open?: OpenRobot;
  readonly refusal?: Refusal;
  /**
   * - `assembled`: `machine` is the task's.
   * - `seeking`: a worker is finding the task's assembly, and `machine` is the one before.
   * - `apart`: the task has none, and `machine` is the last that could be assembled.
   */
  readonly standing: 'assembled' | 'seeking' | 'apart';
  readonly machine?: Assembled;
  /** The latest that have arrived for this type of robot. */
  readonly solutions?: RobotSolutions & { readonly robot: Robot };
  /** Whether they are the task's own. */
  readonly solved: boolean;
  /** Why the worker gave up. */
  readonly failure?: string;
}

export const useRobot = create<RobotState>(() => ({ standing: 'seeking', solved: false }));

/** The assemblies that tasks are known to mean, so that a drag and an undo need not wait for a worker. */
const meant = new WeakMap<Task, Assembly>();

/** Says which assembly a task that is about to enter the design means. */
export function meaning(task: RobotTask, assembly: Assembly | undefined): RobotTask {
  if (assembly) meant.set(task, assembly);
  return task;
}

export const selectAssembled = ({ standing, machine }: RobotState): Assembled | undefined =>
  standing === 'assembled' ? machine : undefined;

/** Counts the requests, so that only the answer to the last is taken as the task's own. */
let asked = 0;

function takeUp(given: Task): void {
  if (!isRobotTask(given)) {
    asked++;
    return useRobot.setState({ standing: 'seeking', solved: false }, true);
  }
  const task = asRobotTask(given);
  const before = useRobot.getState();
  const { machine, solutions } = before.task?.robot === task.robot ? before : useRobot.getInitialState();
  const open = openRobot(task);
  if (isRefusal(open)) {
    asked++;
    return useRobot.setState({ task, refusal: open, machine, standing: 'apart', solved: false }, true);
  }
  const assembly = meant.get(given);
  const unmoved =
    before.standing === 'assembled' && machine?.robot === open.robot && machine.assembly === assembly;
  if (unmoved && !before.failure) return useRobot.setState({ task });
  useRobot.setState(
    {
      task,
      open,
      solutions,
      solved: false,
      standing: assembly ? 'assembled' : 'seeking',
      machine: assembly ? { id: task.robot, robot: open.robot, assembly } : machine,
    },
    true,
  );
  void solve(given, task, open.robot);
}

async function solve(given: Task, task: RobotTask, robot: Robot): Promise<void> {
  const request = ++asked;
  try {
    const found = await getSolver().robots.assemble(task);
    const { task: now, open, standing, machine } = useRobot.getState();
    if (!found || !open || now?.robot !== task.robot) return;
    const assembly = meant.get(given) ?? found.assembly;
    if (assembly) meant.set(given, assembly);
    const solved = request === asked;
    // While a dimension is being dragged, each answer is worth showing though a newer is on its way.
    const sought = standing === 'seeking' && assembly;
    useRobot.setState({
      solutions: { ...found, robot },
      machine: sought ? { id: task.robot, robot, assembly } : machine,
      ...(solved && { solved, standing: assembly ? 'assembled' : 'apart' }),
    });
  } catch (error) {
    if (request === asked) useRobot.setState({ failure: describeError(error) });
  }
}

/** Takes up the design's task from the start, as after a failure. */
export const assembleAgain = (): void => takeUp(useDesign.getState().design.task);

useDesign.subscribe(({ design }, before) => design.task !== before.design.task && takeUp(design.task));
assembleAgain();

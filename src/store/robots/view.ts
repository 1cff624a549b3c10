/* How the user is looking at the robot. None of it is undone or saved. */
import { create } from 'zustand';
import type { Configuration } from '../../robots/model/robot';
import { useRobot } from './robot';

export type SolutionList = 'direct' | 'inverse';

export interface RobotView {
  /** Which of the other solutions stand in the scene. */
  readonly ghosts: SolutionList | 'none';
  /** Under the pointer, in the scene or in a table; both light it. */
  readonly lit?: Configuration;
  /** What became of the last move: why it stopped, or that it jumped. */
  readonly remark?: { readonly tone: 'info' | 'warning'; readonly text: string };
  /** The id of the motion on the timeline. Without it, the open study's, or else the robot's first. */
  readonly motion?: string;
  /** The names of the open study's marks that are switched off. */
  readonly hiddenMarks: readonly string[];
  /** Whether the machine is shown though the open study has a space of its own. */
  readonly besideSpace: boolean;
}

export const useRobotView = create<RobotView>(() => ({
  ghosts: 'direct',
  hiddenMarks: [],
  besideSpace: false,
}));

export function light(lit: Configuration | undefined): void {
  if (lit !== useRobotView.getState().lit) useRobotView.setState({ lit });
}

export function remark(said: RobotView['remark']): void {
  if (said?.text !== useRobotView.getState().remark?.text) useRobotView.setState({ remark: said });
}

export function toggleMarks(name: string): void {
  useRobotView.setState(({ hiddenMarks: hidden }) => ({
    hiddenMarks: hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name],
  }));
}

useRobot.subscribe(({ task, open, solutions }, before) => {
  if (open !== before.open || solutions !== before.solutions) light(undefined);
  if (task?.robot !== before.task?.robot || task?.study !== before.task?.study)
    useRobotView.setState({ hiddenMarks: [], besideSpace: false, motion: undefined });
});

/* Keeps the report of the open study in step with the design. It starts when it is first imported. */
import { create } from 'zustand';
import type { RobotTask } from '../../design/robots/task';
import { isRefusal, type Refusal, refuse } from '../../robots/model/setting';
import type { Report, Study } from '../../robots/model/study';
import { studiesOf } from '../../robots/studies/studies';
import { useDesign } from '../design';
import { describeError } from '../notices';
import { getSolver } from '../solving/solver';
import { type RobotState, selectAssembled, useRobot } from './robot';
import { type RobotView, useRobotView } from './view';

export interface StudyState {
  readonly phase: 'closed' | 'running' | 'done' | 'stopped';
  /** Final when the phase is `done`, and else the report so far. */
  readonly report?: Report;
  /** Whether the report answers an earlier question, and stays only until the next arrives. */
  readonly stale?: boolean;
  readonly refusal?: Refusal;
}

export const useStudy = create<StudyState>(() => ({ phase: 'closed' }));

export const selectStudy = ({ open, task }: RobotState): Study | undefined =>
  open && task?.study !== undefined ? studiesOf(open.robot).find(({ id }) => id === task.study) : undefined;

/** The space that the scene shows in the place of the machine. */
export const shownSpace = (): Report['space'] =>
  useRobotView.getState().besideSpace ? undefined : useStudy.getState().report?.space;

/** All that a report depends on. The first two say which study it is. */
let question: readonly unknown[] = [];
let job: AbortController | undefined;

/** Whether the question has changed since the job began. */
let outdated = false;

function questionOf(state: RobotState): readonly unknown[] {
  const [study, { task, open }] = [selectStudy(state), state];
  if (!study || !task) return [];
  const assembly = selectAssembled(state)?.assembly;
  const place = study.standing
    ? (task.assembly?.mode ?? open?.robot.home.mode ?? 0)
    : (assembly ?? state.standing);
  return [task.robot, study.id, open, task.studies?.[study.id], place, useDesign.getState().design.units];
}

function review(): void {
  const [before, now] = [question, questionOf(useRobot.getState())];
  const same = (count: number): boolean => now.slice(0, count).every((part, index) => part === before[index]);
  if (now.length !== before.length || !same(now.length)) {
    question = now;
    outdated = true;
    const report = now.length > 0 && same(2) ? useStudy.getState().report : undefined;
    useStudy.setState({ phase: now.length > 0 ? 'running' : 'closed', report, stale: true }, true);
  }
  // In a drag the job runs on: were each cancelled by the next step, no report would ever come.
  if (outdated && !(job && useDesign.getState().gesture)) runAgain();
}

export function runAgain(): void {
  job?.abort();
  [job, outdated] = [undefined, false];
  const state = useRobot.getState();
  const study = selectStudy(state);
  if (!study || !state.task) return;
  useStudy.setState({ phase: 'running' });
  if (study.standing || state.standing !== 'seeking') void run(state.task, study.id);
}

async function run(task: RobotTask, id: string): Promise<void> {
  const own = (job = new AbortController());
  // Reports so far come by another channel than the answer, and the last of them can arrive after it.
  const onInterim = (report: Report): void => {
    if (job === own) useStudy.setState({ phase: 'running', report, stale: outdated }, true);
  };
  const answer = await getSolver()
    .robots.study(task, id, own.signal, onInterim, useDesign.getState().design.units)
    .catch((error: unknown) => refuse(`The study failed: ${describeError(error)}`));
  if (job !== own || !answer) return;
  job = undefined;
  const result = isRefusal(answer) ? { refusal: answer } : { report: answer };
  useStudy.setState({ phase: outdated ? 'running' : 'done', stale: outdated, ...result }, true);
  if (outdated) runAgain();
}

/** Keeps what the study has found so far. */
export function stopStudy(): void {
  job?.abort();
  [job, outdated] = [undefined, false];
  useStudy.setState(({ report, stale }) => ({ phase: 'stopped', report: stale ? undefined : report }), true);
}

/** The ghosts that have made way for a study's marks. They come back when it closes, unless others were chosen. */
let banished: RobotView['ghosts'] | undefined;

useStudy.subscribe(({ phase, report }) => {
  const { ghosts } = useRobotView.getState();
  const marked = !!report?.marks?.length && !report.space;
  if (!banished && marked) {
    banished = ghosts;
    useRobotView.setState({ ghosts: 'none' });
  } else if (banished && !marked && (report || phase === 'closed')) {
    if (ghosts === 'none') useRobotView.setState({ ghosts: banished });
    banished = undefined;
  }
});

useRobot.subscribe(review);
useDesign.subscribe(({ gesture }, before) => before.gesture && !gesture && review());
review();

/* Has a worker sample the timeline's motion whenever the design rests. It starts when it is first imported. */
import { create } from 'zustand';
import type { Playback } from '../../robots/model/study';
import { PLAYBACK } from '../../robots/studies/playback';
import { useDesign } from '../design';
import { describeError, notify } from '../notices';
import { getSolver } from '../solving/solver';
import { chosenMotion, playbackFor } from './placed';
import { type Assembled, selectAssembled, useRobot } from './robot';
import type { Profile } from './solver';
import { useStudy } from './study';
import { useRobotView } from './view';

/** Always that of the design and the motion on screen. */
export const useProfile = create<{ readonly profile?: Profile }>(() => ({}));

let sampled:
  | { readonly machine: Assembled; readonly motion: string | Playback; readonly job: AbortController }
  | undefined;

/** A study's path is left until it has stopped changing. */
function motionOf({ robot }: Assembled): string | Playback | undefined {
  const id = chosenMotion(robot)?.id;
  if (id !== PLAYBACK) return id;
  return useStudy.getState().phase === 'running' ? undefined : playbackFor(robot);
}

function review(): void {
  const state = useRobot.getState();
  const machine = selectAssembled(state);
  const motion = machine && motionOf(machine);
  if (sampled && sampled.machine === machine && sampled.motion === motion) return;
  sampled?.job.abort();
  sampled = undefined;
  if (useProfile.getState().profile) useProfile.setState({ profile: undefined });
  if (!machine || motion === undefined || !state.task || useDesign.getState().gesture) return;

  sampled = { machine, motion, job: new AbortController() };
  const { signal } = sampled.job;
  getSolver()
    .robots.profile(state.task, motion, signal)
    .then((profile) => !signal.aborted && useProfile.setState({ profile }))
    .catch(
      (error: unknown) =>
        !signal.aborted &&
        notify('error', `The motion failed: ${describeError(error)} Move the robot to try again.`),
    );
}

for (const store of [useRobot, useRobotView, useStudy, useDesign]) store.subscribe(review);
review();

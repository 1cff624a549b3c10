/* Edits of how the linkage is mounted, and of what its motor is to do. */
import type { Mounting, TrajectoryRequest } from '../../design/drive/fields';
import { edit } from '../design';
import { shownCandidate } from './choices';

/** A mounting names the parts of the shown candidate, which thereby becomes the design's choice. */
function changeMounting(change: (mounting: Mounting) => Mounting): void {
  const candidate = shownCandidate();
  if (!candidate) return;
  edit((design) => ({
    ...design,
    mounting: change(design.mounting ?? {}),
    choice: design.choice ?? candidate.choice,
  }));
}

/** The tool cannot stay on a link that stands still. */
function onGround({ tool, ...rest }: Mounting, ground: string): Mounting {
  return { ...rest, ground, tool: tool?.link === ground ? { ...tool, link: undefined } : tool };
}

export const setGround = (ground: string): void => changeMounting((mounting) => onGround(mounting, ground));

export function setGroundAndDrive(ground: string, drive: string): void {
  changeMounting((mounting) => ({ ...onGround(mounting, ground), drive }));
}

export const setDrive = (drive: string): void => changeMounting((mounting) => ({ ...mounting, drive }));

export function setTool(change: Mounting['tool']): void {
  changeMounting((mounting) => ({ ...mounting, tool: { ...mounting.tool, ...change } }));
}

export function resetMounting(): void {
  edit((design) => (design.mounting ? { ...design, mounting: undefined } : design));
}

export function setTrajectory(change: TrajectoryRequest): void {
  edit((design) => ({ ...design, trajectory: { ...design.trajectory, ...change } }));
}

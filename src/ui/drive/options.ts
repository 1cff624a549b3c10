/* The parts of a linkage and the targets of its task, as lists to choose from. */
import type { Task } from '../../design/design';
import { takesMotor } from '../../linkage/drive/remount';
import { gearGroups } from '../../linkage/drive/series';
import { swings } from '../../linkage/drive/swing';
import { gearingBetween, peakRate } from '../../linkage/gearing';
import { hasLaws, jointsByLink, type Linkage } from '../../linkage/linkage';
import { jointName } from '../text/names';
import { formatNumber } from '../text/numbers';
import type { Option } from '../controls/Select';

/** The scene names joints and not links, so each link comes with its joints. The ground cannot be `moving`. */
export function linkOptions(linkage: Linkage, kind: 'any' | 'moving'): Option<string>[] {
  return jointsByLink(linkage).map((joints, link) => ({
    value: linkage.links[link],
    name: `${linkage.links[link]} · ${joints.map((joint) => jointName(linkage, joint)).join(' ')}`,
    disabled: kind === 'moving' && link === linkage.ground,
  }));
}

/** Each joint with the speed of the fastest joint over its own, were it the drive. */
export function driveOptions(linkage: Linkage): Option<string>[] {
  if (hasLaws(linkage)) return linkage.joints.map((_, joint) => fourBarDrive(linkage, joint));
  const groups = gearGroups(linkage);
  return linkage.joints.map(({ id, gearing, links }, joint) => {
    const ratio = Math.max(...groups.map((group) => peakRate(gearingBetween(gearing, group.gearing))));
    const seat = links.includes(linkage.ground) ? ' · on the ground' : '';
    return { value: id, name: `${jointName(linkage, joint)} · ${formatNumber(ratio, 2)}×${seat}` };
  });
}

function fourBarDrive(linkage: Linkage, index: number): Option<string> {
  const joint = linkage.joints[index];
  const motion = joint.ball ? 'ball' : joint.slides ? 'slides' : swings(joint) ? 'rocks' : 'turns fully';
  const seat = joint.links.includes(linkage.ground) ? ' · on the ground' : '';
  return {
    value: joint.id,
    name: `${jointName(linkage, index)} · ${motion}${seat}`,
    disabled: !takesMotor(linkage, index),
  };
}

/** Counted from 1, as on screen. */
export function targetOptions(kind: Task['kind'], count: number): Option<number>[] {
  const noun = kind === 'points' ? 'Point' : 'Pose';
  return Array.from({ length: count }, (_, index) => ({ value: index + 1, name: `${noun} ${index + 1}` }));
}

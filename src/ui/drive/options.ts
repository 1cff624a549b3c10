/* The parts of a linkage and the targets of its task, as lists to choose from. */
import type { Task } from '../../design/design';
import { gearGroups } from '../../linkage/drive/series';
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

/** Each joint with the speed of the fastest joint over its own, were it the drive. A four-bar has its input. */
export function driveOptions(linkage: Linkage): Option<string>[] {
  if (hasLaws(linkage)) {
    return [
      { value: linkage.joints[linkage.drive].id, name: `${jointName(linkage, linkage.drive)} · the input` },
    ];
  }
  const groups = gearGroups(linkage);
  return linkage.joints.map(({ id, gearing, links }, joint) => {
    const ratio = Math.max(...groups.map((group) => peakRate(gearingBetween(gearing, group.gearing))));
    const seat = links.includes(linkage.ground) ? ' · on the ground' : '';
    return { value: id, name: `${jointName(linkage, joint)} · ${formatNumber(ratio, 2)}×${seat}` };
  });
}

/** Counted from 1, as on screen. */
export function targetOptions(kind: Task['kind'], count: number): Option<number>[] {
  const noun = kind === 'points' ? 'Point' : 'Pose';
  return Array.from({ length: count }, (_, index) => ({ value: index + 1, name: `${noun} ${index + 1}` }));
}

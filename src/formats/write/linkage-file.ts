import type { Capsule } from '../../bodies/bodies';
import { centroid } from '../../geometry/vector';
import { LINKAGE_FORMAT, type Machine, type OutputFile } from '../machine';
import { readableJson } from './readable-json';

const LINKAGE_VERSION = 1;

const shapeOf = ({ from, to, radius }: Capsule): Omit<Capsule, 'link'> => ({ from, to, radius });

/** The machine at home, in the design's world frame and units. */
export function linkageFileText({ name, units, linkage, bodies }: Machine): string {
  const { links, joints, ground, drive, secondDrive, tool } = linkage;
  return readableJson({
    format: LINKAGE_FORMAT,
    version: LINKAGE_VERSION,
    name,
    units,
    ground: links[ground],
    ...(secondDrive === undefined
      ? { drive: joints[drive].id }
      : { drives: [joints[drive].id, joints[secondDrive].id] }),
    links: links.map((id, link) => ({
      id,
      bars: bodies?.bars.filter((bar) => bar.link === link).map(shapeOf),
    })),
    joints: joints.map(({ id, links: ends, axis, slides, ball }, joint) => {
      const pin = bodies?.pins[joint];
      return {
        id,
        type: ball ? 'spherical' : slides ? 'prismatic' : 'revolute',
        links: ends.map((link) => links[link]),
        point: pin ? centroid([pin.from, pin.to]) : axis.point,
        direction: axis.direction,
        pin: pin && { ...shapeOf(pin), fixedTo: links[pin.link] },
      };
    }),
    tool: { link: links[tool.link], ...tool.pose },
  });
}

export function write(machine: Machine, stem: string): OutputFile[] {
  const bytes = new TextEncoder().encode(linkageFileText(machine));
  return [{ name: `${stem}.linkage.json`, mediaType: 'application/json', bytes }];
}

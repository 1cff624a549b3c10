import type { Capsule } from '../../bodies/bodies';
import type { Line } from '../../geometry/line';
import type { Pose } from '../../geometry/pose';
import { centroid } from '../../geometry/vector';
import { LINKAGE_FORMAT, type Machine, type OutputFile } from '../machine';
import { readableJson } from './readable-json';

const LINKAGE_VERSION = 1;

type Shape = Omit<Capsule, 'link'>;

interface JointEntry extends Line {
  readonly id: string;
  readonly type: 'revolute' | 'prismatic' | 'spherical';
  readonly links: readonly [string, string];
  readonly pin?: Shape & { readonly fixedTo: string };
}

interface LinkageFile extends Pick<Machine, 'name' | 'units'> {
  readonly format: typeof LINKAGE_FORMAT;
  readonly version: number;
  readonly ground: string;
  readonly drive?: string;
  readonly drives?: readonly string[];
  readonly links: readonly { readonly id: string; readonly bars?: readonly Shape[] }[];
  readonly joints: readonly JointEntry[];
  readonly tool: Pose & { readonly link: string };
}

const shapeOf = ({ from, to, radius }: Capsule): Shape => ({ from, to, radius });

/** The machine at home, in the design's world frame and units. */
export function linkageFileOf({ name, units, linkage, bodies }: Machine): LinkageFile {
  const { links, joints, ground, drive, secondDrive, tool } = linkage;
  return {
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
        links: [links[ends[0]], links[ends[1]]],
        point: pin ? centroid([pin.from, pin.to]) : axis.point,
        direction: axis.direction,
        pin: pin && { ...shapeOf(pin), fixedTo: links[pin.link] },
      };
    }),
    tool: { link: links[tool.link], ...tool.pose },
  };
}

export function write(machine: Machine, stem: string): OutputFile[] {
  const bytes = new TextEncoder().encode(readableJson(linkageFileOf(machine)));
  return [{ name: `${stem}.linkage.json`, mediaType: 'application/json', bytes }];
}

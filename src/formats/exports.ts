import { InputError } from '../design/input-error';
import { fileStem } from './file-name';
import type { Machine, OutputFile } from './machine';

/** What a format's module exports. Each loads on first use, with the libraries that it needs. */
interface Writer {
  readonly write: (machine: Machine, stem: string) => OutputFile[] | Promise<OutputFile[]>;
}

interface Exporter {
  readonly label: string;
  readonly description: string;
  readonly needsBodies: boolean;
  readonly load: () => Promise<Writer>;
}

export const EXPORT_FORMATS = {
  linkage: {
    label: 'Linkage file',
    description: 'Joints, bars and pins at full precision, as JSON',
    needsBodies: false,
    load: () => import('./write/linkage-file'),
  },
  dh: {
    label: 'DH table',
    description: 'Denavit-Hartenberg parameters, as CSV',
    needsBodies: false,
    load: () => import('./write/dh-table'),
  },
  glb: {
    label: 'Animated GLB',
    description: 'The moving linkage, for Blender and other 3D viewers',
    needsBodies: false,
    load: () => import('./write/glb'),
  },
  stl: {
    label: 'STL parts',
    description: 'One watertight solid for each link, in millimetres',
    needsBodies: true,
    load: () => import('./write/print/stl'),
  },
  mjcf: {
    label: 'MuJoCo model',
    description: 'MJCF with closed loops and a motor, for simulation',
    needsBodies: false,
    load: () => import('./write/simulation/mjcf'),
  },
  urdf: {
    label: 'URDF',
    description: 'The tree of links with its cut joints marked, for ROS and simulators',
    needsBodies: false,
    load: () => import('./write/simulation/urdf'),
  },
  trajectory: {
    label: 'Motor trajectory',
    description: "The drive's angle, speed and acceleration over time, as CSV",
    needsBodies: false,
    load: () => import('./write/trajectory'),
  },
} as const satisfies Record<string, Exporter>;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export async function exportFiles(format: ExportFormat, machine: Machine): Promise<OutputFile[]> {
  const { label, needsBodies, load }: Exporter = EXPORT_FORMATS[format];
  if (needsBodies && !machine.bodies) {
    throw new InputError(`${label} need bars and pins. Give the design a bar radius.`);
  }
  const { write } = await load();
  return write(machine, fileStem(machine.name));
}

/* Machines that the tests of both simulation formats share. */
import { designFor } from '../../../design/design';
import { withDrive } from '../../../linkage/drive/remount';
import type { Machine } from '../../machine';
import { sampleDesign, sampleMachine } from '../../samples';

const curve = (formulas: { x: string; y: string; z?: string; layout?: 'spatial' }): Machine =>
  sampleMachine(designFor({ kind: 'curve', ...formulas }));

const ELLIPSE = { x: '80*cos(t)', y: '40*sin(t)' };

const sixR = sampleMachine({ ...sampleDesign(4), bodies: undefined });

export const BENNETT = sampleMachine(sampleDesign(3));

export const VIVIANI = curve({ x: '40*(1 + cos(2*t))', y: '40*sin(2*t)', z: '80*sin(t)' });

export const MACHINES: Record<string, Machine> = {
  'a Bennett linkage with bodies': BENNETT,
  'a 6R loop in inches': { ...sixR, units: 'in' },
  'a 6R loop driven opposite another ground': {
    ...sixR,
    linkage: { ...withDrive(sixR.linkage, 3), ground: 1 },
  },
  'a planar scissor in metres': { ...curve(ELLIPSE), units: 'm' },
  'a spherical scissor': VIVIANI,
  'a spatial scissor in centimetres': { ...curve({ ...ELLIPSE, layout: 'spatial' }), units: 'cm' },
  'a small crank': curve({ x: '5*cos(t)', y: '5*sin(t)' }),
};

const TRIANGLE = { shape: 'mesh', vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0], triangles: [0, 1, 2] } as const;

export const FURNISHED: Machine = {
  ...BENNETT,
  name: 'Lid <b a="1">& --> ü\u0000',
  units: 'cm',
  object: { shape: 'box', size: [10, 20, 30] },
  surroundings: {
    floor: -50,
    obstacles: [
      { name: '"/><post', object: { shape: 'disc', radius: 5, thickness: 40 }, position: [100, 0, 0] },
      { object: { ...TRIANGLE, offset: [0, 0, 2] }, position: [0, 100, 0] },
    ],
  },
};

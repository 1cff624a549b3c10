import type { DriveUnit } from '../stand';
import { crank } from './crank';
import { n20 } from './n20';
import { nema17 } from './nema17';
import type { Unit } from './unit';

export const UNITS: Readonly<Record<DriveUnit, Unit>> = { crank, n20, nema17 };

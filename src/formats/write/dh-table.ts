import Papa from 'papaparse';
import { dhTable } from '../../linkage/dh';
import { toDegrees } from '../../math/angle';
import type { Machine, OutputFile } from '../machine';

export function write({ linkage, units }: Machine, stem: string): OutputFile[] {
  const table = Papa.unparse({
    fields: ['joint', 'theta (deg)', `d (${units})`, `a (${units})`, 'alpha (deg)'],
    data: dhTable(linkage).map(({ joint, angle, offset, distance, twist }) => [
      linkage.joints[joint].id,
      toDegrees(angle),
      offset,
      distance,
      toDegrees(twist),
    ]),
  });
  return [{ name: `${stem}.dh.csv`, mediaType: 'text/csv', bytes: new TextEncoder().encode(`${table}\r\n`) }];
}

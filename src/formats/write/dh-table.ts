import Papa from 'papaparse';
import { dhTable } from '../../linkage/dh';
import { isSingleLoop, type Linkage } from '../../linkage/linkage';
import { loopsOf } from '../../linkage/loops';
import { toDegrees } from '../../math/angle';
import type { Machine, OutputFile } from '../machine';

/** A linkage of several loops gets a table for each, told apart by a first column. */
export function write({ linkage, units }: Machine, stem: string): OutputFile[] {
  const fields = ['joint', 'theta (deg)', `d (${units})`, `a (${units})`, 'alpha (deg)'];
  const table = Papa.unparse(
    isSingleLoop(linkage)
      ? { fields, data: rowsOf(linkage) }
      : {
          fields: ['loop', ...fields],
          data: loopsOf(linkage).flatMap((loop, index) =>
            rowsOf(loop.linkage).map((row) => [index + 1, ...row]),
          ),
        },
  );
  return [{ name: `${stem}.dh.csv`, mediaType: 'text/csv', bytes: new TextEncoder().encode(`${table}\r\n`) }];
}

function rowsOf(loop: Linkage): (string | number)[][] {
  return dhTable(loop).map(({ joint, angle, offset, distance, twist }) => [
    loop.joints[joint].id,
    toDegrees(angle),
    offset,
    distance,
    toDegrees(twist),
  ]);
}

import { type Bill, billOfMaterials } from '../../../bodies/assembly/bill';
import type { Bodies } from '../../../bodies/bodies';
import type { Part } from '../../../bodies/parts/part';
import { MILLIMETRES_PER_UNIT } from '../../../design/design';
import type { Vec3 } from '../../../geometry/vector';
import type { Machine } from '../../machine';
import type { Kit } from '../../workshop/kit';
import { clearestEye } from './picture/eye';

/** What every part of a sheet draws on. */
export interface Job extends Machine {
  readonly bodies: Bodies;
  readonly kit: Kit;
  readonly bill: Bill;
  /** The side from which the machine is seen, the same in all pictures. */
  readonly eye: Vec3;
  /** By the id of any part but a link, the mark of its line in the bill: P1, P2… if printed, B1, B2… if bought. */
  readonly marks: ReadonlyMap<string, string>;
}

export function jobOf(machine: Machine, bodies: Bodies, kit: Kit): Job {
  const bill = billOfMaterials(kit, MILLIMETRES_PER_UNIT[machine.units]);
  const lines = { P: bill.printed.filter(({ kind }) => kind !== 'link'), B: bill.bought };
  const marks = Object.entries(lines).flatMap(([letter, list]) =>
    list.flatMap(({ parts }, index) => parts.map((id) => [id, `${letter}${index + 1}`] as const)),
  );
  return { ...machine, bodies, kit, bill, eye: clearestEye(machine.linkage, bodies), marks: new Map(marks) };
}

/** Such as "link2" or "bolt B1". */
export function partName({ marks }: Job, { id, kind }: Part): string {
  const mark = marks.get(id);
  return mark ? `${kind} ${mark}` : id;
}

import { add } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import type { Bodies } from '../bodies';
import type { PartsPlan } from '../parts/part';
import type { Assembly } from './assembly';
import { withdrawalsOf } from './exploded/fasteners';
import { linkShifts } from './exploded/links';
import { findOrder } from './order/order';

/** The order in which the parts go together, and how they move apart to show it. */
export function planAssembly(linkage: Linkage, bodies: Bodies, plan: PartsPlan): Assembly {
  const shifts = linkShifts(linkage, bodies, plan.fastenings);
  const withdrawals = withdrawalsOf(linkage, bodies, plan);
  const exploded = plan.parts.map(({ id, link }) => {
    const withdrawal = withdrawals.get(id);
    return withdrawal ? add(shifts[withdrawal.host], withdrawal.shift) : shifts[link];
  });
  return { ...findOrder(linkage, bodies, plan.fastenings), exploded };
}

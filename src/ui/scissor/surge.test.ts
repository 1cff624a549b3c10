import fc from 'fast-check';
import { expect, it } from 'vitest';
import { gearingBetween, jointRate } from '../../linkage/gearing';
import { gearingWith, rootFor, surgeOf } from './surge';

const within = (min, max) => fc.double({ min, max, noNaN: true });
const root = fc.tuple(within(-3, 3), within(0.2, 5));

it('gives a joint the typed peak speed at the typed angle, whatever the drive’s root', () => {
  fc.assert(
    fc.property(root, root, within(1.1, 20), within(0.01, 6.27), (drive, now, peak, angle) => {
      const wanted = rootFor(gearingWith({ peak, angle }), now, gearingBetween(drive, now));
      const gearing = gearingBetween(drive, wanted);
      expect(jointRate(gearing, angle)).toBeCloseTo(peak, 7);
      expect(surgeOf(gearing).peak).toBeCloseTo(peak, 7);
      expect(surgeOf(gearing).angle).toBeCloseTo(angle, 7);
    }),
    { seed: 1 },
  );
});

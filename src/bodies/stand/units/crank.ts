/* A hand crank, printed in one piece with the shaft. */
import type { Point2 } from '../../../geometry/solid/shape';
import { LAP, roundCircle, type Unit } from './unit';

/** For shafts up to `shaft` in radius. With thicker ones it all grows in step. */
const CRANK = { shaft: 6, throw: 25, thickness: 5, handle: 20, handleRadius: 4 };
/** How much wider than the shaft the boss is, so that it bears on the sleeve's end. */
const SHOULDER = 1.5;

const growth = (shaftRadius: number): number => Math.max(1, shaftRadius / CRANK.shaft);
const bossRadius = (shaftRadius: number): number =>
  Math.max(shaftRadius + SHOULDER * growth(shaftRadius), CRANK.handleRadius);

export const crank: Unit = {
  widestShaft: Infinity,
  weight: { mass: 4, height: 6 },

  shapes(draw, shaftRadius, fit) {
    const size = growth(shaftRadius);
    const [reach, half, face] = [CRANK.throw * size, CRANK.handleRadius * size, CRANK.thickness * size];
    const back = Math.min(fit, face / 2);
    const arm: Point2[] = [
      [0, -0.9 * half],
      [reach, -0.9 * half],
      [reach, 0.9 * half],
      [0, 0.9 * half],
    ];
    return {
      groundAdds: [],
      groundCuts: [],
      shaftAdds: [
        draw.disc(shaftRadius, -LAP, back + LAP),
        draw.disc(bossRadius(shaftRadius), back, face),
        draw.slab(arm, back, face),
        draw.rod([reach, 0, back], [reach, 0, face + CRANK.handle * size], half),
      ],
      shaftCuts: [],
      bought: [],
    };
  },

  rooms(sleeveRadius) {
    const size = growth(sleeveRadius);
    const boss = roundCircle(bossRadius(sleeveRadius), 8);
    const handle = roundCircle(CRANK.handleRadius * size, 8).map(([x, y]): Point2 => [
      x + CRANK.throw * size,
      y,
    ]);
    const outline = [...boss, ...handle];
    return [{ outline, bottom: 0, top: (CRANK.thickness + CRANK.handle) * size }];
  },
};

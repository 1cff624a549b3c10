import { add, cross, dot, subtract, UNIT_AXES, type Vec3 } from '../../../geometry/vector';
import { anglesRoundTurn, signedAngle } from '../../../math/angle';
import { trigonometricRoots } from '../../../math/trigonometric';
import type { Configuration, Roots } from '../../model/robot';
import { NEGLIGIBLE, pointsOnAll, type Surface } from '../reduced/surfaces';
import type { Layout } from './modes';

export const slidersAt = ({ rails }: Layout, inputs: readonly number[]): Vec3[] =>
  rails.map((rail, i) => add(rail, [0, inputs[i], 0]));

/** The legs that the turn does not move place the corner, and the remaining leg gives the turn. */
export function directOf(layout: Layout, inputs: readonly number[]): Roots {
  const { locking, leg, tips, rest } = layout;
  const { turn, coordinates } = locking;
  const sliders = slidersAt(layout, inputs);
  const surfaces = sliders.map((slider, i): Surface =>
    turn?.leg === i
      ? { shape: 'plane', normal: UNIT_AXES[turn.held], offset: turn.held === 0 ? rest.x : rest.z }
      : { shape: 'sphere', centre: subtract(slider, tips[i]), radius: leg },
  );
  const { points, free } = pointsOnAll(surfaces, leg);
  let selfMotion = free ? 'Two legs act as one, so the platform can swing with the sliders held.' : undefined;

  function turnsAt(corner: Vec3): number[] {
    if (!turn) return [0];
    const [span, arm] = [subtract(corner, sliders[turn.leg]), tips[turn.leg]];
    const wave = [
      (dot(span, span) + dot(arm, arm) - leg ** 2) / 2,
      dot(span, arm),
      dot(span, cross(turn.axis, arm)),
    ];
    if (Math.hypot(...wave) > NEGLIGIBLE * leg ** 2) return trigonometricRoots(wave);
    selfMotion = `Slider ${turn.leg + 1} is on the platform's axis, so the platform can spin with the sliders held.`;
    return anglesRoundTurn(6).map(signedAngle);
  }

  const candidates = points.flatMap(([x, y, z]) =>
    turnsAt([x, y, z]).map((alpha): Configuration => {
      const values = { x, y, z, alpha };
      return { mode: 0, pose: coordinates.map((name) => values[name]), passive: [], inputs };
    }),
  );
  return { candidates, selfMotion };
}

/*
 * The equations join each slider to the tool point by one line. The drawing shifts that line out to the platform's edge
 * and doubles it into a parallelogram, neither of which changes the motion.
 */
import { add, advance, dot, scale, subtract, type Vec3 } from '../../../geometry/vector';
import type { Figure, Part } from '../../model/figure';
import type { Configuration } from '../../model/robot';
import type { Rail } from './rails';

/** In leg lengths: the platform's radius, half a parallelogram's width, and the bracket from it to the carriage. */
const SHARES = { platform: 0.11, width: 0.065, bracket: 0.12 } as const;

export function drawDelta(
  rails: readonly Rail[],
  leg: number,
  travel: number,
  { pose, inputs }: Configuration,
): Figure {
  const tool: Vec3 = [pose[0], pose[1], pose[2]];
  const legs = rails.map(({ start, along, across, mount, behind }, of) => {
    const shift = scale(mount, SHARES.platform * leg);
    const [wrist, shoulder] = [add(tool, shift), advance(add(start, shift), along, inputs[of])];
    const from = advance(add(start, shift), behind, SHARES.bracket * leg);
    const [to, carriage] = [advance(from, along, travel), advance(from, along, inputs[of])];
    const [upper, lower] = [shoulder, wrist].map((middle) =>
      [1, -1].map((side) => advance(middle, across, side * SHARES.width * leg)),
    );
    const parts: Part[] = [
      { of, shape: 'slider', from, to, at: carriage, state: 'driven' },
      ...upper.map((ball, side): Part => ({ of, shape: 'bar', through: [ball, lower[side]] })),
      ...[...upper, ...lower].map((at): Part => ({ of, shape: 'ball', at })),
      { of, shape: 'plate', corners: [carriage, ...upper] },
      { of: 'platform', shape: 'bar', through: lower },
      { of: 'platform', shape: 'bar', through: [wrist, tool] },
    ];
    return { parts, wrist, carriage, from, to, along };
  });
  const crossed = legs.every((rail, i) => dot(rail.along, legs[(i + 1) % legs.length].along) === 0);
  const frame = legs.flatMap((rail, i): Part[] => {
    const next = legs[(i + 1) % legs.length];
    // Rails at right angles are joined round the two far corners of their cube, which leaves its front open.
    if (crossed) {
      const corner = advance(rail.to, next.along, dot(subtract(next.to, rail.to), next.along));
      return next === legs[0] ? [] : [{ of: 'base', shape: 'bar', through: [rail.to, corner, next.to] }];
    }
    // Rails that are not parallel start near the platform, where a brace would be in its way.
    const ends = dot(rail.along, next.along) === 1 ? (['from', 'to'] as const) : (['to'] as const);
    return ends.map((end) => ({ of: 'base', shape: 'bar', through: [rail[end], next[end]] }));
  });
  const platform: Part = { of: 'platform', shape: 'plate', corners: legs.map(({ wrist }) => wrist) };
  return {
    parts: [...frame, ...legs.flatMap(({ parts }) => parts), platform],
    grips: legs.map(({ carriage }) => carriage),
  };
}

/* Completes a typed robot's drawing: a sketch if it has none, and something to drag each input by. */
import { heading, moved, multiple, type TermPose, type TermVector } from '../../math/terms/space';
import { minus, product, substitute, sum } from '../../math/terms/term';
import { anglesRoundTurn } from '../../math/angle';
import type { Owner } from '../model/figure';
import type { Variable } from '../model/robot';
import type { Draft } from './draft';
import type { Drawing, TermPart } from './parts';

/** In robot sizes: the plate that stands for a platform, and the row of sliders that stand for inputs. */
const TOKEN_RADIUS = 0.12;
const CONSOLE = { length: 1, front: 1.1, spacing: 0.12 };

export function drawingOf(draft: Draft, platform: TermPose, size: number, planar: boolean): Drawing {
  const parts = draft.parts.length > 0 ? [...draft.parts] : sketchOf(draft, platform, size, planar);
  const drawn = parts.flatMap(({ points }) => points);
  const [driven, hasStruts] = [
    parts.filter((part) => part.driven),
    parts.some(({ shape }) => shape === 'strut'),
  ];
  const grips = draft.input.map((input, index) => {
    const moving = drawn.find((point) => draft.scope.variablesIn(point).includes(input.name));
    const own = moving ?? (hasStruts ? driven.at(index)?.points.at(-1) : undefined);
    if (own) return own;
    const slider = consoleSlider(input, index, size);
    parts.push(slider);
    return slider.points[2];
  });
  return { parts, grips };
}

/** A joint at each named point, and a member between two that a line names together. */
function sketchOf(draft: Draft, platform: TermPose, size: number, planar: boolean): TermPart[] {
  const joints = draft.points.map(
    ({ at, of }): TermPart =>
      railUnder(draft, at, of) ?? { shape: planar ? 'hinge' : 'ball', of, points: [at] },
  );
  const members = draft.pairs.map(({ ends, of }): TermPart => ({ shape: 'bar', of, points: ends }));
  const carried = draft.points.filter(({ of }) => of === 'platform').map(({ at }) => at);
  const spokes = carried.map((at): TermPart => ({
    shape: 'bar',
    of: 'platform',
    points: [platform.position, at],
  }));
  const token = anglesRoundTurn(3).map((angle) =>
    moved(platform, multiple(heading(angle), TOKEN_RADIUS * size)),
  );
  const plate: TermPart = { shape: 'plate', of: 'platform', points: carried.length === 3 ? carried : token };
  return [...joints, ...members, ...spokes, plate];
}

/** For a point that one input of length moves and nothing else. */
function railUnder({ scope, input }: Draft, at: TermVector, of: Owner): TermPart | undefined {
  const [only, other] = scope.variablesIn(at);
  const travel = input.find(({ name, quantity }) => name === only && quantity === 'length');
  if (!travel || other) return undefined;
  const ends = travel.range.map((end): TermVector => {
    const [x, y, z] = substitute(at, new Map([[only, end]]));
    return [x, y, z];
  });
  return { shape: 'slider', of, driven: true, points: [...ends, at] };
}

function consoleSlider({ name, range: [from, to] }: Variable, index: number, size: number): TermPart {
  const [length, y] = [CONSOLE.length * size, -(CONSOLE.front + index * CONSOLE.spacing) * size];
  const x = sum(-length / 2, product(length / (to - from), minus(name, from)));
  return {
    shape: 'slider',
    of: index,
    driven: true,
    points: [
      [-length / 2, y, 0],
      [length / 2, y, 0],
      [x, y, 0],
    ],
  };
}

/* A stroke font for the names of joints: the letters that they begin with, and the digits. */
import type { Point2 } from '../../../geometry/solid/shape';

/** The grid on which the strokes' centre lines are drawn, and their width. */
export const GLYPH = { width: 4, height: 8, stroke: 1.4 };

/** Strokes are parted by commas, and each of their corners is a digit for x and a digit for y. */
const STROKES: Readonly<Record<string, string>> = {
  0: '01 07 18 38 47, 47 41 30 10 01',
  1: '06 28, 28 20, 00 40',
  2: '07 18 38 47 45 01 00 40',
  3: '07 18 38 47 45 34 14, 34 43 41 30 10 01',
  4: '18 03 02 42, 35 30',
  5: '48 08 05 35 44 41 30 10 01',
  6: '38 18 07 01 10 30 41 43, 43 44 35 05',
  7: '08 48 47 10',
  8: '14 05 07 18 38 47 45 34, 14 03 01 10 30 41 43 34, 14 34',
  9: '10 30 41 47 38 18 07 05, 05 04 13 43',
  J: '28 48 41 30 10 01 02',
  K: '00 08, 48 03, 15 40',
  M: '00 08, 08 23, 23 48, 48 40',
};

export const canLetter = (character: string): boolean => Object.hasOwn(STROKES, character);

/** The outline of each stroke, with the glyph's middle at the origin. */
export function outlinesOf(character: string): Point2[][] {
  return STROKES[character].split(', ').map((stroke) => {
    const corners = stroke.split(' ');
    return widen(corners.map(([x, y]) => [Number(x) - GLYPH.width / 2, Number(y) - GLYPH.height / 2]));
  });
}

/** A line with mitred corners, whose ends run on far enough to close a corner with another stroke. */
function widen(line: readonly Point2[]): Point2[] {
  const half = GLYPH.stroke / 2;
  const headings = line.slice(1).map(([x, y], index) => Math.atan2(y - line[index][1], x - line[index][0]));
  const side = (sense: number): Point2[] =>
    line.map(([x, y], index) => {
      const [before, after] = [headings[index - 1] ?? headings[0], headings[index] ?? headings[index - 1]];
      const mitre = (sense * half) / (1 + Math.cos(after - before));
      const overrun = 0.4 * half * (index === 0 ? -1 : index === headings.length ? 1 : 0);
      return [
        x - mitre * (Math.sin(before) + Math.sin(after)) + overrun * Math.cos(after),
        y + mitre * (Math.cos(before) + Math.cos(after)) + overrun * Math.sin(after),
      ];
    });
  return [...side(1), ...side(-1).reverse()];
}

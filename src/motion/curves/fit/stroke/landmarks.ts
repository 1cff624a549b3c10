import { nearestOnSide, pointAtPlace } from '../../../../geometry/polyline';
import { distance, type Vec3 } from '../../../../geometry/vector';

/** A point that stands out from a chord by less than this share of its length is no landmark. */
const STANDS_OUT = 0.03;

/** Of an odd number of even places, moves every other one to the point nearby that stands out most: no corner is missed. */
export function landmarkPlaces(line: readonly Vec3[], even: readonly number[]): number[] {
  return even.map((place, i) => {
    if (i % 2 === 0) return place;
    const [from, to] = [pointAtPlace(line, even[i - 1]), pointAtPlace(line, even[i + 1])];
    let [landmark, height] = [place, STANDS_OUT * distance(from, to)];
    for (let index = Math.ceil(even[i - 1]); index < even[i + 1]; index++) {
      const away = distance(line[index], nearestOnSide(line[index], from, to));
      if (away > height) [landmark, height] = [index, away];
    }
    return landmark;
  });
}

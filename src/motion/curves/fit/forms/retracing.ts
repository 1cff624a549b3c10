/* A series of cosines alone comes back exactly the way it went. Its circularity is 0. */
import { SPATIAL } from '../../../../geometry/layout';
import { basisAcross, dot, ORIGIN, scale, UNIT_AXES } from '../../../../geometry/vector';
import type { Plane } from '../stroke/surface';
import { amplitudeOf, noTerms, resized, type Terms, topOf } from '../../harmonic/terms';
import { amountsOf, combine, type Family, type Form, loneHarmonic, nextHarmonics } from './form';

/** In a plane, or without one in space. */
export function retracingFamily(plane?: Plane): Family {
  const axes = plane ? basisAcross(plane.normal) : UNIT_AXES;
  return function nearest(near: Terms): Form {
    const top = topOf(near);
    const freedoms = Array.from({ length: top + 1 }, (_, k) =>
      axes.map((axis) => loneHarmonic(top, k, axis, ORIGIN)),
    ).flat();
    const formOf = (terms: Terms): Form => ({
      terms,
      circularity: 0,
      layout: plane ? { kind: 'planar', normal: plane.normal } : SPATIAL,
      name: `${top} cosines`,
      margin: amplitudeOf(terms, top),
      directions: () => freedoms,
      moved: (step) => formOf(combine(terms, freedoms, step)),
      grown: () => [nearest(resized(terms, nextHarmonics(top)))],
    });
    const level = noTerms(top);
    if (plane) level.set(scale(plane.normal, dot(plane.point, plane.normal)));
    return formOf(combine(level, freedoms, amountsOf(near, freedoms)));
  };
}

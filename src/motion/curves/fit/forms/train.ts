/*
 * A point carried by a train of N joints, all turning at the drive's speed about axes through one centre, draws a
 * spherical curve of N harmonics and circularity N. The freedoms are the directions of the axes and of the point.
 */
import { basisAcross, ORIGIN, scale, type Vec3 } from '../../../../geometry/vector';
import type { Train } from '../../harmonic/as-rational';
import type { Terms } from '../../harmonic/terms';
import { armRate, tiltRates, trainTerms } from '../../harmonic/train-terms';
import type { Sphere } from '../stroke/surface';

export function drawnBy({ centre, radius }: Sphere, train: Train): Terms {
  const terms = trainTerms(...axesAndArms(train, radius));
  for (let part = 0; part < 3; part++) terms[part] += centre[part];
  return terms;
}

/** How the terms change with each amount by which the train is `tilted`. */
export function ratesOf({ radius }: Sphere, train: Train): Terms[] {
  const [axes, arms] = axesAndArms(train, radius);
  const ofPen = basisAcross(train[axes.length]).map((way) => armRate(axes, scale(way, radius)));
  return [...tiltRates(axes, arms), ...ofPen];
}

function axesAndArms(train: Train, radius: number): [Vec3[], Vec3[]] {
  const axes = train.slice(0, -1);
  return [axes, axes.map(() => ORIGIN).with(-1, scale(train[axes.length], radius))];
}

/*
 * A point carried by a train of N joints, all turning at the drive's speed about axes through one centre, draws a
 * spherical curve of N harmonics and circularity N. The freedoms are the directions of the axes and of the point.
 */
import { dot, scale, subtract, tilt, unit, type Vec3 } from '../../../../geometry/vector';
import { cheapest } from '../../../../math/minimise';
import { forcedTrain } from '../../harmonic/forced-train';
import { harmonicPoint } from '../../harmonic/harmonic-curve';
import type { Sphere } from '../stroke/surface';
import { amplitudeOf, curveOf, noTerms, type Terms, topOf } from '../terms';
import type { Family, Form } from './form';

/** A tilt for differences, at the square root of the rounding error. */
const NUDGE = 1e-8;

/** The axes from the ground outwards, and last the direction of the point; all at phase 0. */
type Train = readonly Vec3[];

export function sphericalFamily(sphere: Sphere): Family {
  return (terms) => {
    const curve = curveOf(terms);
    const pen = unit(subtract(harmonicPoint(curve, 0), sphere.centre));
    const axes = forcedTrain(curve, [], pen) ?? new Array<Vec3>(topOf(terms)).fill(pen);
    return sphericalForm(sphere, [...axes, pen], 'peeled');
  };
}

function sphericalForm(sphere: Sphere, train: Train, origin: string): Form {
  const terms = drawnBy(sphere, train);
  const top = train.length - 1;
  return {
    terms,
    circularity: top,
    layout: { kind: 'spherical', centre: sphere.centre, radius: sphere.radius },
    name: `${top}, ${origin}`,
    margin: amplitudeOf(terms, top),
    directions: () =>
      train.flatMap((axis, i) =>
        [tilt(axis, NUDGE, 0), tilt(axis, 0, NUDGE)].map((nudged) =>
          drawnBy(sphere, train.with(i, nudged)).map((term, at) => (term - terms[at]) / NUDGE),
        ),
      ),
    moved(step): Form {
      const tilted = train.map((axis, i) => unit(tilt(axis, step[2 * i], step[2 * i + 1])));
      return sphericalForm(sphere, tilted, origin);
    },
    grown: () => Object.entries(longer(train)).map(([how, next]) => sphericalForm(sphere, next, how)),
  };
}

/** Trains that draw the same curve: a joint whose axis holds the point does nothing, nor do two that undo each other. */
function longer(train: Train): Record<string, Train> {
  const pen = train[train.length - 1];
  const joints = [...train.keys()].slice(0, -1);
  const turn = cheapest(joints.slice(1), (i) => dot(train[i - 1], train[i])) ?? 0;
  const undone = (i: number): Train => train.toSpliced(i, 0, scale(train[i], -1), train[i]);
  return {
    onwards: train.toSpliced(-1, 0, pen),
    backwards: train.toSpliced(-1, 0, scale(pen, -1)),
    'at the ground': undone(0),
    'at the turn': undone(turn),
  };
}

function drawnBy({ centre, radius }: Sphere, train: Train): Terms {
  const top = train.length - 1;
  let [terms, spare] = [noTerms(top), noTerms(top)];
  terms.set(scale(train[top], radius));
  for (let joint = top - 1; joint >= 0; joint--) {
    turn(terms, top - 1 - joint, train[joint], spare.fill(0));
    [terms, spare] = [spare, terms];
  }
  for (let part = 0; part < 3; part++) terms[part] += centre[part];
  return terms;
}

/** Rodrigues' formula on a series: what lies across the axis goes half a harmonic up, and half a harmonic down. */
function turn(terms: Terms, harmonics: number, axis: Vec3, turned: Terms): void {
  for (let k = 0, at = 0; k <= harmonics; k++, at += 6) {
    const cosineAlong = axis[0] * terms[at] + axis[1] * terms[at + 1] + axis[2] * terms[at + 2];
    const sineAlong = axis[0] * terms[at + 3] + axis[1] * terms[at + 4] + axis[2] * terms[at + 5];
    for (let x = 0; x < 3; x++) {
      const y = (x + 1) % 3;
      const z = (x + 2) % 3;
      const cosineAcross = terms[at + x] - cosineAlong * axis[x];
      const sineAcross = terms[at + 3 + x] - sineAlong * axis[x];
      const cosineRound = axis[y] * terms[at + z] - axis[z] * terms[at + y];
      const sineRound = axis[y] * terms[at + 3 + z] - axis[z] * terms[at + 3 + y];
      turned[at + x] += cosineAlong * axis[x];
      turned[at + 3 + x] += sineAlong * axis[x];
      const up = k === 0 ? 1 : 0.5;
      turned[at + 6 + x] += up * (cosineAcross - sineRound);
      turned[at + 9 + x] += up * (sineAcross + cosineRound);
      if (k > 0) turned[at - 6 + x] += (cosineAcross + sineRound) / 2;
      if (k > 1) turned[at - 3 + x] += (sineAcross - cosineRound) / 2;
    }
  }
}

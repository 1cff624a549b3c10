/* A stroke made ready for fitting: in the unit ball, and as one closed tour, there and back if it is open. */
import { type Ball, ballAround, intoBall } from '../../../../geometry/ball';
import { evenPlaces, pointAtPlace, sideLengths, unrolled } from '../../../../geometry/polyline';
import type { Vec3 } from '../../../../geometry/vector';
import { anglesRoundTurn, TURN } from '../../../../math/angle';
import type { Stroke } from '../fit';
import { fourierTerms, type Terms } from '../../harmonic/terms';
import { type Deviation, measureDeviation } from './deviation';
import { landmarkPlaces } from './landmarks';
import { flatten, harmonicArcs, splineArcs } from './rounding';
import { type Spectrum, spectrumOf } from './spectrum';
import { Track } from './track';

/** How closely, in radii, the smooth curve through a stroke's points is followed. */
export const RESOLUTION = 1e-6;

/** With more points than this the polyline is as good as the spline. */
const MOST_SPLINED = 5000;

/** Landmarks for a fit's harmonics. They come in steps, so that fits of about one size are judged alike. */
const LANDMARKS_PER_HARMONIC = 12;
const LANDMARK_STEP = 64;

export interface Landmarks {
  /** x, y and z of each; the last is the first again. */
  readonly points: Float64Array;
  /** Their places on the track. */
  readonly places: readonly number[];
}

export class Target {
  readonly ball: Ball;
  readonly closed: boolean;
  /** The stroke's own points. */
  readonly tour: readonly Vec3[];
  readonly spectrum?: Spectrum;
  /** What is fitted, with its first point again at the end, and the same as a track. */
  readonly line: readonly Vec3[];
  readonly track: Track;
  private readonly sides: readonly number[];
  private readonly corners: readonly Vec3[];
  private readonly chords: Track;
  private readonly sagitta: number;
  private readonly landmarksByCount = new Map<number, Landmarks>();

  /** With `rounded`, samples stand for the smooth curve through them, which may have up to so many harmonics. */
  constructor({ points, closed }: Stroke, rounded?: { mostHarmonics: number }) {
    this.ball = ballAround(points);
    this.closed = closed && points.length > 2;
    const there = points.map((point) => intoBall(this.ball, point));
    const tour = (this.tour = this.closed ? there : [...there, ...there.slice(1, -1).reverse()]);
    this.spectrum = rounded && spectrumOf(tour, rounded.mostHarmonics);
    const splined = rounded && tour.length <= MOST_SPLINED;
    const arcs = this.spectrum ? harmonicArcs(tour, this.spectrum.terms) : splined && splineArcs(tour);
    const smooth = arcs ? flatten(tour, arcs, RESOLUTION) : undefined;
    this.sagitta = smooth?.sagitta ?? 0;
    this.line = unrolled(smooth?.points ?? tour, true);
    this.sides = sideLengths(this.line);
    this.corners = unrolled(tour, true);
    this.chords = Track.through(this.corners);
    this.track = smooth ? Track.through(this.line) : this.chords;
  }

  landmarks(harmonics: number): Landmarks {
    const count = LANDMARK_STEP * Math.ceil((LANDMARKS_PER_HARMONIC * harmonics) / LANDMARK_STEP);
    let found = this.landmarksByCount.get(count);
    if (!found) {
      const places = landmarkPlaces(this.line, evenPlaces(this.sides, count));
      found = { places, points: Track.through(places.map((place) => pointAtPlace(this.line, place))).points };
      this.landmarksByCount.set(count, found);
    }
    return found;
  }

  /** The Fourier series of the tour at the pace of its own points, and at a steady one that rests at open ends. */
  series(harmonics: number): Terms[] {
    const count = LANDMARKS_PER_HARMONIC * harmonics + LANDMARK_STEP;
    const ownPace = anglesRoundTurn(count).map((phase) =>
      pointAtPlace(this.corners, (phase / TURN) * this.tour.length),
    );
    const steady = evenPlaces(this.sides, count).map((place) => pointAtPlace(this.line, place));
    const resting = (phase: number): Vec3 => pointAtPlace(steady, (count * (1 - Math.cos(phase))) / 4);
    const paced = this.closed ? steady.slice(0, -1) : anglesRoundTurn(count).map(resting);
    return [paced, ownPace].map((points) => fourierTerms(points, harmonics));
  }

  /** From the polyline, unless the curve is closer to the smooth reading than the polyline itself is. */
  measure(terms: Terms, expected: number): Deviation {
    return measureDeviation(terms, expected > this.sagitta ? this.chords : this.track, expected);
  }
}

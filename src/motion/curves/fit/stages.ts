/* The layouts in which a stroke is fitted, one after the other as the fits come closer. */
import type { Vec3 } from '../../../geometry/vector';
import type { Family, Form } from './forms/form';
import { leanestPlanarForm, planarFamily } from './forms/planar';
import { retracingFamily } from './forms/retracing';
import { leanestSpatialForm, spatialForm } from './forms/spatial';
import { sphericalFamily } from './forms/spherical';
import type { Spectrum } from './stroke/spectrum';
import { nearestPlane, nearestSphere } from './stroke/surface';
import type { Target } from './stroke/target';

/** A stroke that is more radii than this off a plane or a sphere is not meant to lie on it. */
const THICKEST = 0.03;
/** A stroke this many times nearer to a sphere than to a plane is not tried in the plane. */
const PLAINLY_CURVED = 30;
/** A sphere of more radii than this would put the linkage's centre far from the curve. */
const LARGEST_SPHERE = 8;
/** Each step of a spherical fit costs the cube of this. */
const MOST_SPHERICAL_HARMONICS = 48;

export interface Stage {
  readonly family: Family;
  /** How far the stroke is from the plane or the sphere, which no fit in it can undercut. */
  readonly thickness: number;
  /** Past so many, the next stage takes over. */
  readonly mostHarmonics?: number;
  /** The cheapest form for a series, which need not keep what is no more than noise. */
  readonly recover: (spectrum: Spectrum) => Form;
}

export function planarStage({ line, closed }: Target, normal?: Vec3): Stage {
  const plane = nearestPlane(line, normal);
  const family = closed ? planarFamily(plane) : retracingFamily(plane);
  return {
    family,
    thickness: plane.thickness,
    recover: ({ terms, noise }) => (closed ? leanestPlanarForm(plane, terms, noise) : family(terms, 0)),
  };
}

export function sphericalStage({ line }: Target): Stage {
  const sphere = nearestSphere(line);
  const family = sphericalFamily(sphere);
  return {
    family,
    thickness: sphere.radius > LARGEST_SPHERE ? Infinity : sphere.thickness,
    mostHarmonics: MOST_SPHERICAL_HARMONICS,
    recover: ({ terms }) => family(terms, 0),
  };
}

export function spatialStage({ closed }: Target): Stage {
  const family: Family = closed ? (terms, circularity) => spatialForm(terms, circularity) : retracingFamily();
  const recover = ({ terms, noise }: Spectrum): Form =>
    closed ? leanestSpatialForm(terms, noise) : family(terms, 0);
  return { family, thickness: 0, recover };
}

export function stagesFor(target: Target): Stage[] {
  const planar = planarStage(target);
  const spherical = sphericalStage(target);
  const nearer = (times: number): boolean => times * spherical.thickness < planar.thickness;
  const surfaces = nearer(PLAINLY_CURVED) ? [spherical] : nearer(2) ? [planar, spherical] : [planar];
  return [...surfaces.filter(({ thickness }) => thickness <= THICKEST), spatialStage(target)];
}

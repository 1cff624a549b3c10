import type { ReactElement } from 'react';
import { centroid, dot, subtract, type Vec3 } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { useResult } from '../../store/result';
import { type Pixel, viewport } from '../camera/viewport';
import { selectMarkedFit } from '../model/deviation';
import { ownCurveOf } from '../model/own-curve';
import { Pinned } from './Pinned';

/** The half axes of the ellipse round the ring on which the label stands. */
const LABEL_REACH: Pixel = [62, 28];

/** Rings the place where the fit is furthest from the user's curve. */
export function Deviation(): ReactElement | undefined {
  const fit = useResult(selectMarkedFit);
  const units = useDesign(({ design }) => design.units);
  if (!fit) return undefined;
  const middle = centroid(fit.worst);
  return (
    <>
      <Pinned at={() => middle} className="scene-deviation" />
      <Pinned at={() => middle} aside={() => outwards(middle)} className="scene-tag is-deviation">
        off by {Number(fit.deviation.toPrecision(2))} {units}
      </Pinned>
    </>
  );
}

/** Away from the curve's centre, where the linkage is thickest. */
function outwards(point: Vec3): Pixel {
  const offset = subtract(point, ownCurveOf(useDesign.getState().design)?.ball.centre ?? point);
  const angle = Math.atan2(-dot(offset, viewport.up), dot(offset, viewport.right));
  return [LABEL_REACH[0] * Math.cos(angle), LABEL_REACH[1] * Math.sin(angle)];
}

import { memo, type ReactElement } from 'react';
import type { Candidate } from '../../design/solution';
import { linkColour } from '../../linkage/colours';
import { placer, toolPose } from '../../linkage/place';
import { type Point, SKETCH, sketchOf } from './project';

const listed = (points: readonly Point[]): string =>
  points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');

/** Strokes of no length, which round caps turn into dots. */
const dotted = (points: readonly Point[]): string => points.map((point) => `M${listed([point])}h0`).join('');

export const CandidateSketch = memo(function CandidateSketch({
  candidate,
}: {
  readonly candidate: Candidate;
}): ReactElement {
  const { linkage, stops } = candidate;
  const place = placer(linkage);
  const { path, links, mount, hinges, poses } = sketchOf(
    linkage,
    stops.map((stop) => toolPose(linkage, place(stop))),
  );
  return (
    <svg
      viewBox={`0 0 ${SKETCH.width} ${SKETCH.height}`}
      fill="none"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden
    >
      <polygon points={listed(path)} stroke="var(--accent)" strokeWidth={0.7} opacity={0.6} />
      <path d={dotted(poses)} stroke="var(--accent)" strokeWidth={3} />
      <polygon points={listed(mount)} fill={linkColour(linkage, linkage.tool.link)} opacity={0.2} />
      {links.map(({ corners, colour }, index) => (
        <polygon key={index} points={listed(corners)} stroke={colour} strokeWidth={2.4} />
      ))}
      <path d={dotted(hinges)} stroke="var(--scene-ink)" strokeWidth={2.6} />
    </svg>
  );
});

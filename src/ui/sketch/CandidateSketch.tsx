import { memo, type ReactElement } from 'react';
import type { Candidate } from '../../design/solution';
import { dot } from '../../geometry/vector';
import { linkColour } from '../../linkage/colours';
import { jointsOf } from '../../linkage/linkage';
import { placer, toolPath, toolPose } from '../../linkage/place';
import { facing, fitting, FROM_FRONT_AND_ABOVE } from './project';
import { dotted, listed, Sheet } from './svg';

/** A linkage with more links draws a path with more turns in it. */
const PATH_STEPS = { perLink: 4, most: 120 };

/** With more links than this the lines get thinner, so that the ink stays about the same. */
const BOLD_LINKS = 6;

/** The linkage at home with its tool's path. A planar one is seen squarely. */
export const CandidateSketch = memo(function CandidateSketch({
  candidate,
}: {
  readonly candidate: Candidate;
}): ReactElement {
  const { linkage, stops } = candidate;
  const hinge = linkage.joints[candidate.kind === 'four-bar' ? 1 : 0];
  const planar = candidate.kind !== 'loop' && candidate.layout === 'planar' && !hinge.slides;
  const eye = planar ? facing(hinge.axis.direction) : FROM_FRONT_AND_ABOVE;
  const steps = Math.min(PATH_STEPS.most, PATH_STEPS.perLink * Math.max(BOLD_LINKS, linkage.links.length));
  const weight = Math.min(1, Math.sqrt(BOLD_LINKS / linkage.links.length));

  const place = placer(linkage);
  const poses = stops.map((stop) => toolPose(linkage, place(stop)).position);
  const path = toolPath(linkage, steps).map(({ position }) => position);
  const hinges = linkage.joints.map(({ axis }) => axis.point);
  const links = linkage.links.map((_, link) => {
    const corners = jointsOf(linkage, link).map((joint) => hinges[joint]);
    return { link, corners, depth: Math.max(...corners.map((corner) => dot(corner, eye))) };
  });
  const mount = [linkage.tool.pose.position, ...links[linkage.tool.link].corners];
  const project = fitting([...path, ...hinges], eye);
  return (
    <Sheet>
      <polygon points={listed(path.map(project))} stroke="var(--accent)" strokeWidth={0.7} opacity={0.6} />
      <path d={dotted(poses.map(project))} stroke="var(--accent)" strokeWidth={3} />
      <polygon
        points={listed(mount.map(project))}
        fill={linkColour(linkage, linkage.tool.link)}
        opacity={0.2}
      />
      {links
        .toSorted((a, b) => a.depth - b.depth)
        .map(({ link, corners }) => (
          <polygon
            key={link}
            points={listed(corners.map(project))}
            stroke={linkColour(linkage, link)}
            strokeWidth={2.4 * weight}
          />
        ))}
      <path d={dotted(hinges.map(project))} stroke="var(--scene-ink)" strokeWidth={2.6 * weight} />
    </Sheet>
  );
});

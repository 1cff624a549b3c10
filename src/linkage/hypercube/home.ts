import { rootFrom } from '../fitting/rehome';
import type { Gearing } from '../gearing';
import type { Linkage } from '../linkage';
import { placedAxes, placer, toolPose } from '../place';

/** The same linkage, with its home where it was at this drive angle. */
export function withHomeAt(linkage: Linkage, angle: number): Linkage {
  if (angle === 0) return linkage;
  const placement = placer(linkage)(angle);
  const axes = placedAxes(linkage, placement);
  const joints = linkage.joints.map((joint, index) => {
    const regear = (gearing: Gearing): Gearing => (joint.slides ? slideFrom : rootFrom)(angle, gearing);
    const merged = joint.merged?.map(({ gearing, sense }) => ({ gearing: regear(gearing), sense }));
    return { ...joint, axis: axes[index], gearing: regear(joint.gearing), ...(merged && { merged }) };
  });
  return { ...linkage, joints, tool: { ...linkage.tool, pose: toolPose(linkage, placement) } };
}

/** The limit of `rootFrom` for a root that nears the real axis, with the length of the slider in its place. */
function slideFrom(home: number, [re, im]: Gearing): Gearing {
  const room = Math.cos(home / 2) - re * Math.sin(home / 2);
  return [rootFrom(home, [re, 0])[0], im / (room * room)];
}

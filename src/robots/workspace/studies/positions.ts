/* Where the pose's coordinates are not the platform's position, the workspace can be carried over to that position. */
import type { Vec3 } from '../../../geometry/vector';
import { zeros } from '../../../math/dense/matrix';
import { evaluate, record } from '../../../math/terms/tape';
import type { OperationMode } from '../../model/robot';
import type { Fact, Mark, Report } from '../../model/study';
import { namesOf } from '../../model/variables';
import { signsOf, workingModesOf } from '../../spaces/branch';
import { type Section, valuesAt } from '../../spaces/section';
import type { Survey } from '../regions/survey';
import { samplePoint } from '../regions/samples';
import { movedVertices } from './picture';

export const hasDependentPosition = ({ platform, inverse }: OperationMode): boolean =>
  inverse !== undefined && platform.position.some((term) => typeof term === 'object');

const AXES = ['x', 'y', 'z'] as const;
/** A map can fold, and then the image of the skin is not all of the boundary. So samples from within are shown too. */
const MOST_POINTS = 1000;

function positionMap(mode: OperationMode, section: Section): (point: readonly number[]) => Vec3 {
  const passive = record(mode.inverse?.(signsOf(workingModesOf(mode)[0])).passive ?? [], namesOf(mode.pose));
  const position = record(mode.platform.position, namesOf([...mode.pose, ...mode.passive]));
  return (point) => {
    const pose = valuesAt(section, point);
    // A skin can lie just beyond a quaternion's chart, on whose rim the passive part is zero.
    const rest = evaluate(passive, pose) ?? zeros(mode.passive.length);
    const [x, y, z] = evaluate(position, [...pose, ...rest]) ?? zeros(3);
    return [x, y, z];
  };
}

/** The report with its picture in the platform's x, y and z. Its volumes stay those in the pose's coordinates. */
export function inPositions(
  report: Report,
  { samples }: Survey,
  mode: OperationMode,
  section: Section,
): Report {
  const place = positionMap(mode, section);
  const inside = samples.counts.reduce((total, count) => total + Math.sign(count), 0);
  // An odd stride does not fall into step with the grid's rows.
  const stride = Math.ceil(inside / MOST_POINTS) | 1;
  const points: Vec3[] = [];
  for (let cell = 0; cell < samples.counts.length; cell += stride)
    if (samples.counts[cell] > 0) points.push(place(samplePoint(samples.grid, cell)));
  const skins = (report.marks ?? []).map((mark): Mark => {
    if (mark.shape === 'surface') return { ...mark, vertices: movedVertices(mark.vertices, place) };
    return mark.shape === 'points' ? { ...mark, points: mark.points.map(place) } : mark;
  });
  const extents = AXES.map((name, axis): Fact => {
    const values = points.map((point) => point[axis]);
    const value = points.length > 0 ? [Math.min(...values), Math.max(...values)] : 'None';
    return { label: `Platform's ${name}`, value, quantity: 'length', certainty: 'limited by resolution' };
  });
  return {
    ...report,
    facts: [...extents, ...report.facts],
    marks: [...skins, { shape: 'points', name: 'Sampled positions', colour: 'muted', points }],
    space: { name: "The platform's positions", axes: AXES },
  };
}

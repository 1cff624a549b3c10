/* Results and failures as lines for the terminal. */
import { type Bodies, type BodyRef, capsuleOf } from '../bodies/bodies';
import type { Clearance } from '../bodies/clearance';
import type { Design, Units } from '../design/design';
import type { ScissorCandidate, Solved, Suggestion } from '../design/solution';
import type { Linkage } from '../linkage/linkage';
import { toDegrees } from '../math/angle';

const DIGITS = 3;

const lengthText = (length: number, units: Units): string => `${Number(length.toPrecision(DIGITS))} ${units}`;

/** A lower bound that is rounded up is no bound. */
function roundDown(length: number): number {
  const step = 10 ** (Math.floor(Math.log10(length)) + 1 - DIGITS);
  return Math.floor(length / step) * step;
}

export function describeResult({ units, task }: Design, { chosen, build, curve }: Solved): string {
  const fit = chosen.kind === 'loop' && chosen.fit;
  const linkage = [
    chosen.kind === 'loop' ? chosen.name : describeScissor(chosen),
    chosen.stops.length > 0 && ` ${fit ? 'near' : 'through'} ${chosen.stops.length} ${task.kind}`,
    fit && `, missing them by ${lengthText(fit.rootMeanSquare, units)} (root mean square)`,
    curve?.fit && `, within ${lengthText(curve.fit.deviation, units)} of the points`,
    `, ${lengthText(chosen.figures.across, units)} across`,
  ]
    .filter(Boolean)
    .join('');
  return build?.clearance
    ? `${linkage}, proved clear by ${lengthText(roundDown(build.clearance.lowerBound), units)} over the whole cycle.`
    : `${linkage}, axes only.`;
}

function describeScissor({ name, layout, linkage }: ScissorCandidate): string {
  return name === 'crank'
    ? 'A crank'
    : `A ${layout} scissor of ${linkage.links.length} links and ${linkage.joints.length} joints`;
}

export function bodyName(linkage: Linkage, bodies: Bodies, body: BodyRef): string {
  return body.kind === 'pin'
    ? `the pin of ${linkage.joints[body.index].id}`
    : `the bar of ${linkage.links[capsuleOf(bodies, body).link]}`;
}

export function describeClash(
  design: Design,
  linkage: Linkage,
  bodies: Bodies,
  { verdict, tightest }: Clearance,
): string {
  const pair = tightest.pair.map((body) => bodyName(linkage, bodies, body)).join(' and ');
  const fault =
    verdict === 'collides'
      ? `collide, overlapping by ${lengthText(-tightest.gap, design.units)}`
      : 'come so close that the proof is undecided';
  const remedies = [
    `a bodies.barRadius below ${lengthText(bodies.bars[0].radius, design.units)}`,
    Object.keys(design.bodies?.hinges ?? {}).length > 0 && 'freeing the hinges in bodies.hinges',
    (design.choice ?? design.kept) && 'removing "choice" and "kept" so that other loops are tried',
    'moving a pose',
  ];
  return [
    `No collision-free bodies were found: in the best, ${pair} ${fault} at drive angle ${toDegrees(tightest.angle).toFixed(1)}°.`,
    `Try ${remedies.filter(Boolean).join(', or ')}.`,
  ].join('\n');
}

/** The pose is given in full: near the border of what has a loop, rounding it could lose the loop again. */
export function describeSuggestion({ index, pose, candidate }: Suggestion): string {
  return `There is a ${candidate.name} with pose ${index + 1} moved to\n${JSON.stringify(pose)}`;
}

/* The numbered steps. In each picture what is new has its colour, and what was there before is pale. */
import type { AssemblyStep } from '../../../../bodies/assembly/assembly';
import { type Withdrawal, withdrawalsOf } from '../../../../bodies/assembly/exploded/fasteners';
import type { MeshedPart } from '../../../../bodies/parts/part';
import { composePoses, movePoint } from '../../../../geometry/pose';
import type { Point2 } from '../../../../geometry/solid/shape';
import { placer } from '../../../../linkage/place';
import { html, type Markup } from '../html';
import type { Job } from '../job';
import { FADED, paintOf } from '../paints';
import { type Callout, drawPicture, type Subject } from '../picture/picture';
import { jointCallout, linkCallout, shiftedBy } from '../views';
import { stepText } from './sentence';

/** In millimetres on paper. Six go on a page. */
const SIZE: Point2 = [87, 54];
/** With more steps than this, several share a picture. */
const MOST_PICTURES = 24;
/** A picture is framed on the new links and this many before them, which for a single loop is all. */
const CONTEXT = 6;

export function stepCards(job: Job): Markup {
  const { linkage, bodies, kit } = job;
  const { steps } = kit.assembly;
  const withdrawals = withdrawalsOf(linkage, bodies, kit);
  const perPicture = Math.ceil(steps.length / MOST_PICTURES);
  const cards = Array.from({ length: Math.ceil(steps.length / perPicture) }, (_, card) => {
    const start = card * perPicture;
    const shown = steps.slice(start, start + perPicture);
    return html`<figure>
      ${stepPicture(job, steps.slice(0, start), shown, withdrawals)}
      <figcaption>${shown.map((_, index) => stepText(job, start + index))}</figcaption>
    </figure>`;
  });
  return html`<div class="pair">${cards}</div>`;
}

const linksOf = (steps: readonly AssemblyStep[]): number[] => steps.flatMap(({ link }) => link ?? []);
const jointsOf = (steps: readonly AssemblyStep[]): number[] => steps.flatMap(({ joints }) => joints);

function stepPicture(
  job: Job,
  before: readonly AssemblyStep[],
  shown: readonly AssemblyStep[],
  withdrawals: ReadonlyMap<string, Withdrawal>,
): Markup {
  const { linkage, bodies, kit, eye } = job;
  const last = shown[shown.length - 1];
  const placement = placer(linkage)(last.driveAngle);
  const prefitted = new Set(kit.fastenings.flatMap((fastening) => fastening.prefitted));
  const comesWithLink = ({ id, joint }: MeshedPart): boolean => joint === undefined || prefitted.has(id);
  const partsIn = (steps: readonly AssemblyStep[]): MeshedPart[] => {
    const [links, joints] = [new Set(linksOf(steps)), new Set<number | undefined>(jointsOf(steps))];
    return kit.parts.filter((part) => (comesWithLink(part) ? links.has(part.link) : joints.has(part.joint)));
  };
  const faded = ({ mesh, link }: MeshedPart): Subject => ({ mesh, pose: placement[link], paint: FADED });
  const fresh = partsIn(shown).map((part): Subject => {
    // A bearing that is drawn out would lie within the hub that it faces.
    const withdrawal = part.kind === 'bearing' ? undefined : withdrawals.get(part.id);
    const pose = withdrawal
      ? composePoses(placement[part.link], shiftedBy(withdrawal.shift))
      : placement[part.link];
    return { mesh: part.mesh, pose, paint: paintOf(linkage, part) };
  });

  const moved = (callout: Callout, link: number): Callout => ({
    ...callout,
    at: movePoint(placement[link], callout.at),
  });
  const names = linksOf(shown).map((link) => moved(linkCallout(job, link), link));
  const badges = jointsOf(shown).map((joint) =>
    moved(jointCallout(job, joint), linkage.joints[joint].links[0]),
  );
  // A stand dwarfs the links, so it may run out of the picture.
  const context = partsIn(before.slice(-CONTEXT)).filter(
    ({ link }) => !bodies.stand || link !== linkage.ground,
  );
  return drawPicture({
    description: `The machine after step ${before.length + shown.length}`,
    subjects: [...partsIn(before).map(faded), ...fresh],
    focus: [...context.map(faded), ...fresh],
    showing: before.length > 0 ? fresh : [],
    callouts: [...badges, ...names],
    arrow: last.side && { point: names[names.length - 1].at, direction: last.side },
    eye,
    size: SIZE,
  });
}

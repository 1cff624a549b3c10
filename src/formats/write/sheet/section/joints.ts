import { nameOf } from '../../../../bodies/parts/checks';
import type { Fastening } from '../../../../bodies/parts/part';
import { distance } from '../../../../geometry/vector';
import { cheapest } from '../../../../math/minimise';
import { html, type Markup } from '../html';
import type { Job } from '../job';
import { jointNames } from '../words';
import { sectionOf } from './drawing';

const KINDS: Record<Fastening['kind'], string> = {
  pin: 'Printed pin',
  bolt: 'Bolt',
  bearing: 'Ball bearing',
  shaft: 'Drive shaft',
  journal: 'Journal and snap eye',
};

/** One section for each kind of joint that the machine has: that of its shortest pin, which draws largest. */
export function jointSections(job: Job): Markup {
  const { linkage, bodies, kit } = job;
  const figures = Object.entries(KINDS).map(([kind, title]) => {
    const joints = kit.fastenings.filter((fastening) => fastening.kind === kind).map(({ joint }) => joint);
    const shown = cheapest(joints, (joint) => distance(bodies.pins[joint].from, bodies.pins[joint].to));
    return (
      shown !== undefined &&
      html`<figure>
        ${sectionOf(job, shown)}
        <figcaption>
          <b>${title}</b> at
          ${jointNames(linkage, joints)}${joints.length > 1 && `, cut through ${nameOf(linkage.joints[shown])}`}.
        </figcaption>
      </figure>`
    );
  });
  return html`<div class="pair">${figures}</div>`;
}

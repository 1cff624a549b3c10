/* Fits by rising links and falling deviation. No goal enters here: it only decides how far the ladder is climbed. */
import type { Stepwise } from '../../../math/stepwise';
import { meanOf } from './descent/misses';
import { type Form, linksOf } from './forms/form';
import { measure, polish, type Rung } from './rung';
import { Scout, stepsFor } from './scout';
import { type Stage, stagesFor } from './stages';
import { worstSample } from './stroke/spectrum';
import { RESOLUTION, type Target } from './stroke/target';

/** More links must bring the deviation down to this share. */
const WORTH_LINKS = 0.97;
/** No fit is told from the stroke more finely than this. */
export const FINEST = 3 * RESOLUTION;
/** A plane or a sphere is left once the deviation is below this many times the stroke's distance from it. */
const LEAVE_SURFACE = 3;
/** A term below this share of the deviation does nothing for the fit, and would give the scissor a vanishing bar. */
const NEGLIGIBLE = 1e-3;
/** The largest miss is never much below this many times the root mean square. */
const LEAST_PEAK = 1.1;

export function improves(rung: Rung, last: Rung | undefined): boolean {
  const sound = rung.form.margin > NEGLIGIBLE * rung.deviation;
  return sound && rung.deviation < WORTH_LINKS * (last?.deviation ?? Infinity);
}

export class Ladder {
  readonly rungs: (Rung & { readonly stage: Stage })[] = [];
  private readonly stages: Stage[];
  private scout: Scout;
  private recovered: Form | undefined;
  private exhausted: Stage | undefined;

  constructor(
    private readonly target: Target,
    private readonly mostHarmonics: number,
  ) {
    this.stages = stagesFor(target);
    this.scout = this.enter(this.stages[0]);
  }

  /** The links that `climb` tries next; infinite at the top. */
  get links(): number {
    const finished = (this.rungs.at(-1)?.deviation ?? Infinity) <= FINEST && !this.recovered;
    return finished ? Infinity : this.scout.links;
  }

  /**
   * A rung is final only once `links` has passed it: another stage may still do better with as many. The stage after
   * an exhausted one counts from 0 again, or its fits would be padded with idle joints.
   */
  get topLinks(): number {
    const top = this.rungs.at(-1);
    return top && top.stage !== this.exhausted ? linksOf(top.form) : 0;
  }

  *climb(): Stepwise<void> {
    const [stage] = this.stages;
    const { recovered } = this;
    if (recovered && linksOf(recovered) <= this.scout.links) {
      this.recovered = undefined;
      this.add(this.measureRecovered(recovered));
    } else {
      const [best] = yield* this.scout.advance();
      const last = this.rungs.at(-1);
      const affordable = linksOf(best.form) >= this.topLinks;
      if (affordable && LEAST_PEAK * meanOf(best.misses, 2) < (last?.deviation ?? Infinity)) {
        this.add(measure(this.target, yield* polish(this.target, best, stepsFor(best.form))));
      }
    }
    const deviation = this.rungs.at(-1)?.deviation ?? Infinity;
    const tooThick = deviation > FINEST && deviation < LEAVE_SURFACE * stage.thickness;
    if (stage.mostHarmonics !== undefined && this.scout.links === Infinity) this.exhausted = stage;
    if (tooThick || stage === this.exhausted) {
      this.stages.shift();
      this.scout = this.enter(this.stages[0]);
    }
  }

  private enter({ family, recover, mostHarmonics = Infinity }: Stage): Scout {
    const { target } = this;
    this.recovered = target.spectrum && recover(target.spectrum);
    return new Scout(target, family, Math.min(mostHarmonics, this.mostHarmonics));
  }

  /** Exact samples are measured at their own phases, which is finer than any polyline. */
  private measureRecovered(form: Form): Rung {
    const { miss, pair } = worstSample(form.terms, this.target.tour);
    if (miss > FINEST) return { form, ...this.target.measure(form.terms, miss) };
    return { form, deviation: miss + Number.EPSILON, worst: pair };
  }

  private add(rung: Rung): void {
    if (!improves(rung, this.rungs.at(-1)) || linksOf(rung.form) < this.topLinks) return;
    if (linksOf(rung.form) === this.topLinks) this.rungs.pop();
    this.rungs.push({ ...rung, stage: this.stages[0] });
  }
}

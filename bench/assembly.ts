import { planAssembly } from '../src/bodies/assembly/plan';
import type { Build } from '../src/bodies/build';
import { randomPlanarScissor } from '../src/bodies/layers/random-scissor';
import { searchLayers } from '../src/bodies/layers/search';
import { hardwareFor } from '../src/bodies/parts/hardware';
import { JOINT_KINDS, type JointRequest } from '../src/bodies/parts/joint-request';
import type { PartsPlan } from '../src/bodies/parts/part';
import { planParts } from '../src/bodies/parts/plan';
import { Unmakeable } from '../src/bodies/parts/unmakeable';
import { searchBuild } from '../src/bodies/search/search';
import { addStand } from '../src/bodies/stand/add-stand';
import { sampleDesign, sampleMachine } from '../src/formats/samples';
import { write } from '../src/formats/write/sheet/sheet';
import type { Linkage } from '../src/linkage/linkage';
import { loopLength } from '../src/linkage/loop/loop';
import { randomLoops } from '../src/linkage/loop/random-loops';
import { type Random, seededRandom } from '../src/math/random';
import { finish } from '../src/math/stepwise';
import { formatMilliseconds, median, type Row, type Suite, timed } from './report';

const LOOPS = 50;
const SCISSORS = 20;
const CELLS = [2, 4, 8];
/** A loop's bars have this share of its length as their radius, and that is taken to be this many millimetres. */
const PRINTABLE = 1 / 100;
const BAR_MILLIMETRES = 5;
const SCISSOR_BAR = 2;

/** Bodies that are proved clear. */
interface Sample {
  readonly linkage: Linkage;
  readonly build: Build;
  readonly barRadius: number;
}

const isClear = ({ build }: Sample): boolean => build.clearance.verdict === 'clear';

/** The shortest of a random cubic's nine loops. */
function randomLoop(random: Random): Sample {
  const [linkage] = randomLoops(random, 3)
    .map((loop) => loop.linkage)
    .sort((a, b) => loopLength(a) - loopLength(b));
  const barRadius = PRINTABLE * loopLength(linkage);
  const sample = { linkage, barRadius, build: finish(searchBuild(linkage, { barRadius })) };
  return isClear(sample) ? sample : randomLoop(random);
}

function onStand(sample: Sample): Sample[] {
  const { linkage, build, barRadius } = sample;
  const request = { drive: 'n20', gap: barRadius / 10, millimetre: barRadius / BAR_MILLIMETRES } as const;
  const standing = finish(addStand(linkage, build.bodies, request));
  return standing ? [{ ...sample, build: standing }] : [];
}

function randomScissor(random: Random, cells: number): Sample {
  const linkage = randomPlanarScissor(
    random,
    Array.from({ length: cells }, (_, cell) => (cell % 2 ? -1 : 1)),
  );
  return {
    linkage,
    barRadius: SCISSOR_BAR,
    build: finish(searchLayers(linkage, { barRadius: SCISSOR_BAR })),
  };
}

function planFor({ linkage, build, barRadius }: Sample, kind: JointRequest['kind']): PartsPlan | undefined {
  try {
    return planParts(linkage, build.bodies, hardwareFor({ kind }, barRadius, barRadius / BAR_MILLIMETRES));
  } catch (error) {
    if (error instanceof Unmakeable) return undefined;
    throw error;
  }
}

function orderRow(what: string, samples: readonly Sample[], kind: JointRequest['kind']): Row {
  const trials = samples.flatMap((sample) => {
    const plan = planFor(sample, kind);
    return plan ? [timed(() => planAssembly(sample.linkage, sample.build.bodies, plan))] : [];
  });
  const full = trials.filter(({ result }) => result.blocked.length === 0);
  const swung = full.filter(({ result }) => result.steps.some(({ driveAngle }) => driveAngle !== 0));
  const times = trials.map(({ milliseconds }) => milliseconds);
  return {
    what: `order of assembly, ${what}`,
    measured:
      `${trials.length} of ${samples.length} have parts, ${full.length} a full order, ${swung.length} of them away from home; ` +
      `median ${formatMilliseconds(median(times) ?? 0)}, longest ${formatMilliseconds(Math.max(0, ...times))}`,
  };
}

async function sheetRow(): Promise<Row> {
  const machine = sampleMachine(sampleDesign(4));
  const start = performance.now();
  const [sheet] = await write(machine, 'sheet');
  const time = formatMilliseconds(performance.now() - start);
  return {
    what: 'assembly sheet of a 6R, with its parts',
    measured: `${time}, ${Math.round(sheet.bytes.length / 1000)} kB`,
  };
}

export const suite: Suite = async (share) => {
  const random = seededRandom(1);
  const loops = Array.from({ length: Math.ceil(share * LOOPS) }, () => randomLoop(random));
  const scissors = (cells: number): Sample[] =>
    Array.from({ length: Math.ceil(share * SCISSORS) }, () => randomScissor(random, cells)).filter(isClear);
  return [
    ...JOINT_KINDS.map((kind) => orderRow(`6R loops with ${kind}s`, loops, kind)),
    orderRow('6R loops with bolts, on a stand with a motor', loops.flatMap(onStand), 'bolt'),
    ...CELLS.map((cells) => orderRow(`layered scissors of ${2 * cells + 2} links`, scissors(cells), 'pin')),
    await sheetRow(),
  ];
};

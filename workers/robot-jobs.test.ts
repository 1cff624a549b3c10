import { beforeEach, describe, expect, it, vi } from 'vitest';
import { designFor } from '../src/design/design';
import { finish } from '../src/math/stepwise';
import { primitivesOf } from '../src/robots/figure/solids';
import { beginGesture, endGesture, load, undo, useDesign } from '../src/store/design';
import { scrubTo } from '../src/store/playback';
import { openStudy, setCoordinate, setSetting, setStudySetting, take } from '../src/store/robots/edits';
import { usePlaced } from '../src/store/robots/placed';
import { useRobot } from '../src/store/robots/robot';
import { stopStudy, useStudy } from '../src/store/robots/study';
import { useRobotView } from '../src/store/robots/view';
import { setSolver } from '../src/store/solving/solver';
import { assemble, runStudy } from './robot-jobs';

const tick = () => new Promise((resolve) => setTimeout(resolve));
const shown = () => usePlaced.getState().placed.assembly;
const said = () => useRobotView.getState().remark?.text;

vi.stubGlobal('cancelAnimationFrame', () => {});
setSolver({
  robots: {
    assemble: (task) => tick().then(() => assemble(task)),
    study: (task, id) => tick().then(() => finish(runStudy(task, id))),
  },
});

beforeEach(async () => {
  load(designFor({ kind: 'robot', robot: 'orthoglide', dimensions: { L: 3 } }));
  await tick();
});

describe('a robot in the store', () => {
  it('makes one step of a slide, stops it on its branch, and claims no solutions until they are its own', async () => {
    const steps = useDesign.getState().past.length;
    beginGesture('value');
    for (const x of [1, 2, 5]) setCoordinate('pose', 0, x, 'slid');
    endGesture();
    expect(shown().pose[0]).toBeCloseTo(3, 2);
    expect(said()).toMatch(/^Stopped at/);
    expect(useDesign.getState().past).toHaveLength(steps + 1);
    await tick();
    undo();
    expect([shown().pose[0], said(), useRobot.getState().solved]).toEqual([0, undefined, false]);
    await tick();
    expect(useRobot.getState().solved).toBe(true);
  });

  it('takes another assembly, and knows it in the list', async () => {
    const { solutions, shown: own } = useRobot.getState().solutions.direct;
    take(solutions[1 - own]);
    for (const coordinate of shown().pose) expect(coordinate).toBeCloseTo(2, 9);
    await tick();
    expect(useRobot.getState().solutions.direct.shown).toBe(1 - own);
  });

  it('jumps to a typed value beyond a singularity, and keeps the machine when there is no assembly', async () => {
    setCoordinate('pose', 0, 1.5, 'typed');
    setCoordinate('pose', 1, 1.5, 'typed');
    expect(said()).toBeUndefined();
    setCoordinate('pose', 2, 1.5, 'typed');
    await tick();
    expect(said()).toMatch(/parallel singularity was in the way/);
    expect(shown().pose[2]).toBeCloseTo(1.5, 9);
    setCoordinate('inputs', 0, 50, 'typed');
    await tick();
    expect(useRobot.getState().standing).toBe('apart');
    expect(shown().pose[2]).toBeCloseTo(1.5, 9);
  });

  it('plays a motion with the same solids throughout, and leaves the design alone', () => {
    const solids = () => primitivesOf(usePlaced.getState().placed.figure, 3).map(({ shape }) => shape);
    const [{ design }, atRest] = [useDesign.getState(), solids()];
    scrubTo(Math.PI);
    expect(Math.hypot(...shown().pose)).toBeGreaterThan(0.1);
    expect(solids()).toEqual(atRest);
    expect(useDesign.getState().design).toBe(design);
  });

  it("plays a study's path, and keeps a slice's report while the robot moves within it", async () => {
    setStudySetting('path', 'path', '0, 0, 0\n1, 0, 0');
    openStudy('path');
    await tick();
    scrubTo(0.7 * Math.PI);
    expect(shown().pose).toEqual([0.35, 0, 0].map((value) => expect.closeTo(value, 3)));

    setStudySetting('singular-poses', 'axes', 'x y');
    setStudySetting('singular-poses', 'cells', 8);
    openStudy('singular-poses');
    await tick();
    const { report } = useStudy.getState();
    expect(report.space.quantities).toEqual(['length', 'length']);
    setCoordinate('pose', 1, 0.5, 'slid');
    expect(useStudy.getState()).toMatchObject({ phase: 'done', stale: false });
    setCoordinate('pose', 2, 0.5, 'slid');
    expect(useStudy.getState()).toMatchObject({ phase: 'running', stale: true });
    expect(useStudy.getState().picture).toBe(report);
  });

  it('marks a report as stale after an edit, and drops it if the next is stopped', async () => {
    openStudy('jacobians');
    await tick();
    expect(useStudy.getState()).toMatchObject({ phase: 'done', stale: false });
    setSetting('L', 4);
    expect(useStudy.getState()).toMatchObject({ phase: 'running', stale: true });
    await tick();
    stopStudy();
    await tick();
    expect(useStudy.getState()).toEqual({ phase: 'stopped' });
  });
});

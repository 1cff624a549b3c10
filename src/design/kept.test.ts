import { describe, expect, it } from 'vitest';
import { hingePlace } from '../bodies/stations';
import { finish } from '../math/stepwise';
import { designSchema } from './design';
import { GALLERY } from './gallery/gallery';
import { keepResult } from './kept';
import { solve } from './solve';

const reopen = (design) => designSchema.parse(JSON.parse(JSON.stringify(design)));

describe('the gallery', () => {
  it.each(GALLERY.filter(({ design }) => design.bodies))(
    '$id is compact, even and proved clear',
    ({ design }) => {
      const solution = finish(solve(reopen(design)));
      const { chosen, build, noStand } = solution;
      expect(reopen(keepResult(design, solution)).kept.build).toBeDefined();
      expect([build.lacks, noStand]).toEqual([undefined, undefined]);
      expect(build.clearance.verdict).toBe('clear');
      expect(build.bodies.bars.map(({ radius }) => radius)).toContain(design.bodies.barRadius);
      expect(chosen.figures.speedRatio).toBeLessThan(8);
      expect(chosen.figures.margin ?? chosen.figures.thinnest).toBeGreaterThan(0.03);
    },
  );
});

describe('a saved design', () => {
  const { design } = GALLERY[0];
  const best = finish(solve(design));
  // A result that this release's searches would not choose, as an earlier release's might be.
  const other = finish(
    solve({ ...design, choice: best.candidates[3].choice, bodies: { ...design.bodies, hinges: { j2: 9 } } }),
  );
  const saved = reopen(keepResult(design, other));

  it('opens with a first phase that is a rounding error off zero', () => {
    const rotations = [{ axis: { point: [0, 0, 0], direction: [0, 0, 1] }, root: [0, 1] }];
    const through = {
      rotations,
      tool: design.task.poses[0],
      phases: [2.1e-18, 1],
      layout: 'spatial',
      level: false,
    };
    const { choice } = reopen({ ...design, choice: { kind: 'scissor', chain: [], through } });
    expect(choice.through.phases).toEqual([0, 1]);
  });

  it('honours a fixed hinge', () => {
    expect(hingePlace(other.build.stations, 1)).toBeCloseTo(9, 12);
  });

  it('keeps its linkage and its bodies', () => {
    const { chosen, build } = finish(solve(saved));
    expect(chosen.linkage).toEqual(other.chosen.linkage);
    expect(build.bodies).toEqual(other.build.bodies);
    expect(build.clearance.verdict).toBe('clear');
  });

  it('is solved afresh when its poses were edited by hand', () => {
    const task = {
      ...saved.task,
      poses: saved.task.poses.with(0, { ...saved.task.poses[0], position: [-70, 5, 55] }),
    };
    expect(finish(solve({ ...saved, task }))).toEqual(finish(solve({ ...saved, task, kept: undefined })));
  });

  it('gets new bodies when its radius was edited, or when the kept ones collide', () => {
    const thinner = finish(solve({ ...saved, bodies: { barRadius: 1 } }));
    expect(thinner.build.stations).not.toEqual(other.build.stations);
    const build = { ...saved.kept.build, stations: saved.kept.build.stations.map(() => [0, 0]) };
    expect(finish(solve({ ...saved, kept: { ...saved.kept, build } })).build.clearance.verdict).toBe('clear');
  });
});

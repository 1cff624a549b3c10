/* The folders v1, v2, … hold design files as each version of the format wrote them. They are never rewritten. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { choiceSchema } from '../../design/choice';
import { DESIGN_VERSION, designSchema } from '../../design/design';
import { stillKept } from '../../design/kept';
import { keptBuildOf } from '../../design/bodies/kept/kept';
import { readDesign, writeDesign } from '../design-file';
import { migrate, MIGRATIONS } from './migrations';

const VERSIONS = Array.from({ length: DESIGN_VERSION }, (_, index) => index + 1);

function fixturesOf(version) {
  const folder = new URL(`v${version}/`, import.meta.url);
  return readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]);
}

const kindsOf = (union) =>
  new Set(union.def.options.flatMap(({ shape: { kind } }) => (kind.def.innerType ?? kind).def.values));

it('has a migration from every earlier version', () => {
  expect(MIGRATIONS).toHaveLength(DESIGN_VERSION - 1);
});

it('has a fixture of every kind of task and of kept result, and of every section', () => {
  const files = fixturesOf(DESIGN_VERSION).map(([, text]) => JSON.parse(text));
  const kept = files.flatMap((file) => file.kept ?? []);
  expect(new Set(files.map(({ task }) => task.kind))).toEqual(kindsOf(designSchema.shape.task));
  expect(new Set(kept.map(({ choice }) => choice.kind ?? 'loop'))).toEqual(kindsOf(choiceSchema));
  expect(new Set(files.flatMap(Object.keys))).toEqual(new Set(Object.keys(designSchema.shape)));
  expect(new Set(kept.flatMap(Object.keys))).toEqual(
    new Set(Object.keys(designSchema.shape.kept.def.innerType.shape)),
  );
  const builds = kept.flatMap(({ build }) => build ?? []);
  expect(
    new Set(builds.map(({ capsules }) => (capsules?.stand ? 'stand' : capsules ? 'bent' : 'straight'))),
  ).toEqual(new Set(['straight', 'bent', 'stand']));
});

describe.each(VERSIONS)('a design of version %i', (version) => {
  it.each(fixturesOf(version))('opens whole and is written back the same: %s', (_, text) => {
    const [file, design] = [JSON.parse(text), readDesign(text)];
    expect(file.version).toBe(version);
    // The solver's two notes on a fit get written, and are worked out anew instead of being read.
    for (const note of ['request', 'task']) delete file.kept?.fit?.[note];
    expect(JSON.parse(writeDesign(design))).toEqual(migrate(file));
    // The fingerprints still match, so the kept result and bodies are used.
    expect(stillKept(design)).toBe(design.kept);
    expect(keptBuildOf(design)).toBe(design.kept?.build);
  });
});

it('migrates step by step from the version of the file, and leaves any other version alone', () => {
  const steps = ['a', 'b'].map((step) => (design) => ({ ...design, steps: design.steps + step }));
  const migrated = (version) => migrate({ version, steps: '' }, steps);
  expect([1, 2].map(migrated)).toEqual([
    { version: 3, steps: 'ab' },
    { version: 3, steps: 'b' },
  ]);
  for (const version of [3, 0, -1, 1.5, '1', undefined])
    expect(migrated(version)).toEqual({ version, steps: '' });
});

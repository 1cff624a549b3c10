/* The README and the pages of docs/: their links lead somewhere, and their designs can be read. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { designFor, designSchema } from './design/design';
import { readDesign } from './formats/design-file';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => join('docs', name))].filter((path) =>
  path.endsWith('.md'),
);

const BLOCK = /^ *```(\w*)\n(.*?)^ *```/gms;

const textOf = (page) => readFileSync(page, 'utf8');
const proseOf = (page) => textOf(page).replace(BLOCK, '');

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, link) {
  const [path, anchor] = decodeURI(link).split('#');
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

/** A block shows a whole design, its task, or some of its fields, which get a task here. */
function designIn(block) {
  const data = JSON.parse(block.trimStart().startsWith('"') ? `{${block}}` : block);
  if ('kind' in data) return designFor(data);
  const isDesign = Object.keys(data).some((field) => field in designSchema.shape);
  return isDesign ? { ...designFor({ kind: 'points', points: [[0, 0, 0]] }), ...data } : undefined;
}

it('has no broken link or anchor', () => {
  const links = PAGES.flatMap((page) =>
    [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:)([^)\s]+)\)/g),
    ].map(([, link]) => [page, link]),
  );
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(([page, link]) => !leadsSomewhere(page, link))).toEqual([]);
});

it('shows only designs that are read, with no field dropped', () => {
  const examples = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(BLOCK)]
      .filter(([, language]) => language === 'json')
      .map(([, , block]) => ({ page, design: designIn(block) }))
      .filter(({ design }) => design?.format === 'linkwright-design'),
  );
  expect(examples.length).toBeGreaterThan(20);
  for (const { page, design } of examples) {
    const read = () => readDesign(JSON.stringify(design));
    expect(read, page).not.toThrow();
    expect(Object.keys(read()), page).toEqual(expect.arrayContaining(Object.keys(design)));
    expect(Object.keys(read().task), page).toEqual(expect.arrayContaining(Object.keys(design.task)));
  }
});

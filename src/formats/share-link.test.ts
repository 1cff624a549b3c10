import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { GALLERY } from '../design/gallery/gallery';
import { readDesign, writeDesign } from './design-file';
import { readFragment, writeFragment } from './share-link';

const fragmentOf = (text) => `#design=${deflateSync(text).toString('base64url')}`;
const design = { ...GALLERY[0].design, name: '<b>Tür</b> & 门 #1' };

describe('share links', () => {
  it('give every example back as its saved file does', async () => {
    for (const each of [design, ...GALLERY.map((example) => example.design)])
      expect(await readFragment(await writeFragment(each))).toEqual(readDesign(writeDesign(each)));
  });

  it('are plain zlib in base64url, and bear the punctuation of a sentence', async () => {
    expect((await readFragment(`${fragmentOf(writeDesign(design))}).`)).name).toBe(design.name);
  });

  it('are refused when cut short, damaged, newer or huge', async () => {
    const whole = await writeFragment(design);
    for (const broken of [whole.slice(0, -9), whole.slice(0, 60) + whole.slice(64), '#design='])
      await expect(readFragment(broken)).rejects.toThrow('cut short or damaged');
    await expect(readFragment(fragmentOf(JSON.stringify({ ...design, version: 99 })))).rejects.toThrow(
      'newer',
    );
    await expect(readFragment(fragmentOf(' '.repeat(6e6)))).rejects.toThrow('limit of 5 MB');
  });
});

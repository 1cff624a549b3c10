const FALLBACK = 'linkage';

/** In characters of up to four bytes each, which leaves room for a suffix in the usual limit of 255 bytes. */
const LONGEST_STEM = 50;

const WINDOWS_DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³])$/;

/** A design's name as the start of a file name that is safe on every system: letters, digits and hyphens. */
export function fileStem(name: string | undefined): string {
  const words = (name ?? '')
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  if (!words) return FALLBACK;
  const stem = Array.from(words.join('-')).slice(0, LONGEST_STEM).join('').replace(/-$/, '');
  return WINDOWS_DEVICE.test(stem) ? `${stem}-${FALLBACK}` : stem;
}

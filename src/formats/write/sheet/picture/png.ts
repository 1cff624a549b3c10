import { zlibSync } from 'fflate';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Eight bits for each of red, green and blue, with the standard compression and filters, and not interlaced. */
const TRUE_COLOUR = [8, 2, 0, 0, 0];
/** The filter that stores each byte as its difference from the pixel to the left. */
const SUB = 1;
/** `String.fromCharCode` takes this many arguments on any engine. */
const BATCH = 8192;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** Rows of red, green and blue bytes, as a PNG in a `data:` address. */
export function pngAddress(pixels: Uint8Array, width: number, height: number): string {
  const stride = 3 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = SUB;
    for (let x = 0; x < stride; x++, from++) rows[to++] = pixels[from] - (x < 3 ? 0 : pixels[from - 3]);
  }
  const file = [
    SIGNATURE,
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), ...TRUE_COLOUR]),
    chunk('IDAT', zlibSync(rows, { level: 4 })),
    chunk('IEND', []),
  ].flat();
  let binary = '';
  for (let at = 0; at < file.length; at += BATCH)
    binary += String.fromCharCode(...file.slice(at, at + BATCH));
  return `data:image/png;base64,${btoa(binary)}`;
}

function chunk(type: string, data: Iterable<number>): number[] {
  const body = [...new TextEncoder().encode(type), ...data];
  const crc = ~body.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 0xff] ^ (sum >>> 8), ~0);
  return [...bigEndian(body.length - type.length), ...body, ...bigEndian(crc)];
}

const bigEndian = (word: number): number[] => [24, 16, 8, 0].map((shift) => (word >>> shift) & 0xff);

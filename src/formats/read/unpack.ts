/** Deflated data unpacks to at most so many times its size. */
export const MOST_SWELLING = 1032;

/** So small that no piece overshoots a limit by much. */
export const PIECE_BYTES = 4096;

/** Undefined as soon as the bytes unpack to more than `limit`. Rejects if they are damaged. */
export async function unpack(
  packed: Uint8Array,
  format: CompressionFormat,
  limit: number,
): Promise<Uint8Array | undefined> {
  const reader = inPieces(packed).pipeThrough(new DecompressionStream(format)).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= limit;) {
    const { done, value } = await reader.read();
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

/** A browser unpacks each piece whole before it hands on any of it. */
function inPieces(bytes: Uint8Array): ReadableStream<BufferSource> {
  let start = 0;
  return new ReadableStream({
    pull(stream): void {
      if (start >= bytes.length) return stream.close();
      stream.enqueue(new Uint8Array(bytes.subarray(start, start + PIECE_BYTES)));
      start += PIECE_BYTES;
    },
  });
}

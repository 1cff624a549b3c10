/** The little of FileReader that three's GLTFExporter uses to turn a Blob into bytes. */
class BlobReader {
  result?: ArrayBuffer;
  onloadend?: () => void;

  async readAsArrayBuffer(blob: Blob): Promise<void> {
    this.result = await blob.arrayBuffer();
    this.onloadend?.();
  }
}

/** Browsers and workers have a FileReader; Node has none. */
export function provideFileReader(): void {
  if (!('FileReader' in globalThis)) Object.assign(globalThis, { FileReader: BlobReader });
}

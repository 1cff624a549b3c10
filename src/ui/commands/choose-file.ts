/** Kept here because a browser may collect a detached input while its chooser is still showing. */
let input: HTMLInputElement;

/** Shows the browser's file chooser. Any file may be picked: content decides what it is, not the extension. */
export function chooseFile(use: (file: File) => Promise<void>): void {
  input = document.createElement('input');
  input.type = 'file';
  input.addEventListener('change', () => {
    const file = input.files?.item(0);
    if (file) void use(file);
  });
  input.click();
}

/* Share links: making one, and opening one. A link that fails leaves the design as it was. */
import { holdsDesign, readFragment, writeFragment } from '../formats/share-link';
import { designToKeep, untilSolved } from './files';
import { describeError, notify } from './notices';
import { showDesign } from './workbenches';

/** Mail and chat programs begin to cut links of about this many characters. */
const LONG_LINK = 4000;

export async function shareDesign(): Promise<void> {
  try {
    await untilSolved();
    const link = new URL(await writeFragment(designToKeep()), location.href).href;
    const caution = link.length > LONG_LINK ? ' It is long: if a program cuts it, send the saved file.' : '';
    notify('info', `${await handOver(link)} It holds the whole design, and nothing is uploaded.${caution}`);
  } catch (error) {
    notify('error', describeError(error));
  }
}

/** Says where the link has gone. */
async function handOver(link: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(link);
    return 'The link is copied.';
  } catch {
    history.replaceState(null, '', link);
    return 'Copy the link from the address bar.';
  }
}

/** Opens the design in the page's address, now and whenever the address changes. */
export function keepOpeningLinks(): void {
  addEventListener('hashchange', () => void openLink());
  void openLink();
}

async function openLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!holdsDesign(hash)) return;
  // Or else a reload would open it again, over the edits made since.
  history.replaceState(null, '', pathname + search);
  try {
    showDesign(await readFragment(hash));
  } catch (error) {
    notify('error', `The shared design could not be opened. ${describeError(error)}`);
  }
}

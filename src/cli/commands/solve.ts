import { findMachine } from '../../api/find-machine';
import { TABLE_FLAGS } from '../table-flags';
import { EXPORT_FORMATS, exportFiles } from '../../formats/exports';
import type { Command } from '../command';
import { loadDesign } from '../disk';

export const solveCommand: Command = {
  usage: 'solve FILE',
  summary: 'Print the linkage file',
  details: `The linkage is the candidate that the design chose, or else the best. If the design has
"bodies", it comes with bars and pins that are proved clear, or not at all.`,
  takesFile: true,
  options: TABLE_FLAGS,
  async run(given, host): Promise<void> {
    const [{ bytes }] = await exportFiles(
      'linkage',
      findMachine(await loadDesign(given, host), EXPORT_FORMATS.linkage, host),
    );
    host.print(new TextDecoder().decode(bytes));
  },
};

import { EXPORT_FORMATS, exportFiles, type ExportFormat } from '../../formats/exports';
import { usageError } from '../arguments';
import type { Command } from '../command';
import { loadDesign, saveFiles } from '../disk';
import { findMachine } from '../find-machine';
import { columns } from '../help';

const isFormat = (name: string): name is ExportFormat => Object.hasOwn(EXPORT_FORMATS, name);

const formatList = Object.keys(EXPORT_FORMATS).join(', ');
const formatRows = Object.entries(EXPORT_FORMATS).map(
  ([name, { description }]) => [name, description] as const,
);

export const exportCommand: Command = {
  usage: 'export FILE --format F --out DIR',
  summary: 'Write files and print their paths',
  details: `Formats:\n${columns(formatRows)}`,
  takesFile: true,
  options: {
    format: { value: 'F', help: `One of ${formatList}` },
    out: { value: 'DIR', help: 'The folder, made if need be; files of the same names are replaced' },
  },
  async run({ file, options }, host): Promise<void> {
    const [format, folder] = [options.get('format')?.toLowerCase(), options.get('out')];
    if (!format) throw usageError(exportCommand, `Choose a format with --format: ${formatList}.`);
    if (!isFormat(format))
      throw usageError(exportCommand, `There is no format "${format}". The formats are ${formatList}.`);
    if (!folder) throw usageError(exportCommand, 'Name the folder to write into with --out.');

    const machine = findMachine(await loadDesign(file), EXPORT_FORMATS[format], host);
    const files = await exportFiles(format, machine);
    const paths = await saveFiles(files, folder);
    for (const warning of files.flatMap(({ warnings = [] }) => warnings)) host.tell(warning);
    host.print(`${paths.join('\n')}\n`);
  },
};

import { findMachine } from '../../api/find-machine';
import type { Design } from '../../design/design';
import { InputError } from '../../design/input-error';
import { isRobotTask } from '../../design/robots/task';
import { EXPORT_FORMATS, exportFiles, type ExportFormat } from '../../formats/exports';
import type { OutputFile } from '../../formats/machine';
import { exportRobot, ROBOT_FORMATS, type RobotFormat } from '../../formats/robots/exports';
import { usageError } from '../arguments';
import type { Command, Host } from '../command';
import { loadDesign, saveFiles } from '../disk';
import { columns } from '../help';
import { studyProgress } from '../progress';
import { TABLE_FLAGS } from '../table-flags';

const isFormat = (name: string): name is ExportFormat => Object.hasOwn(EXPORT_FORMATS, name);
const isRobotFormat = (name: string): name is RobotFormat => Object.hasOwn(ROBOT_FORMATS, name);

const formatList = Object.keys({ ...EXPORT_FORMATS, ...ROBOT_FORMATS }).join(', ');
const described = (formats: Readonly<Record<string, { readonly description: string }>>): string =>
  columns(Object.entries(formats).map(([name, { description }]) => [name, description]));

export const exportCommand: Command = {
  usage: 'export FILE --format F --out DIR',
  summary: 'Write files and print their paths',
  details: `Formats:\n${described(EXPORT_FORMATS)}\n\nFor a robot:\n${described(ROBOT_FORMATS)}`,
  takesFile: true,
  options: {
    format: { value: 'F', help: `One of ${formatList}` },
    out: { value: 'DIR', help: 'The folder, made if need be; files of the same names are replaced' },
    ...TABLE_FLAGS,
  },
  async run({ file, options }, host): Promise<void> {
    const [format, folder] = [options.get('format')?.toLowerCase(), options.get('out')];
    if (!format) throw usageError(exportCommand, `Choose a format with --format: ${formatList}.`);
    if (!isFormat(format) && !isRobotFormat(format))
      throw usageError(exportCommand, `There is no format "${format}". The formats are ${formatList}.`);
    if (!folder) throw usageError(exportCommand, 'Name the folder to write into with --out.');

    const files = await filesOf(await loadDesign({ file, options }, host), format, host);
    const paths = await saveFiles(files, folder);
    for (const warning of files.flatMap(({ warnings = [] }) => warnings)) host.tell(warning);
    host.print(`${paths.join('\n')}\n`);
  },
};

function filesOf(design: Design, format: ExportFormat | RobotFormat, host: Host): Promise<OutputFile[]> {
  if (isRobotTask(design.task)) {
    if (isRobotFormat(format)) return exportRobot(format, design, { onProgress: studyProgress(host) });
    throw new InputError(
      `A robot exports as ${Object.keys(ROBOT_FORMATS).join(', ')}; ${format} is for linkages.`,
    );
  }
  if (isFormat(format)) return exportFiles(format, findMachine(design, EXPORT_FORMATS[format], host));
  throw new InputError(
    `The format ${format} is for robots. A linkage's tables are dh, cycle and trajectory.`,
  );
}

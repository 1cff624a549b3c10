import { findings } from '../../api/findings';
import { robotIds } from '../../design/robots/build';
import { readableJson } from '../../formats/write/readable-json';
import type { Command } from '../command';
import { loadDesign } from '../disk';
import { studyProgress } from '../progress';
import { TABLE_FLAGS } from '../table-flags';

export const analyseCommand: Command = {
  usage: 'analyse FILE',
  summary: 'Print the candidates and their figures as JSON',
  details: `Put a candidate's "choice" into the design to get that linkage. Where there is none, the
analysis names the obstacle, and the exit status is still 0. For a motion it gives the factorizations.

For a robot it gives every real assembly, and for a robot's path the singular instants. The robots are:
${robotIds()
  .map((id) => `  ${id}`)
  .join('\n')}`,
  takesFile: true,
  options: TABLE_FLAGS,
  async run(given, { print, tell }): Promise<void> {
    const design = await loadDesign(given, { tell });
    print(
      readableJson({
        task: design.task.kind,
        units: design.units,
        ...findings(design, studyProgress({ tell })),
      }),
    );
  },
};

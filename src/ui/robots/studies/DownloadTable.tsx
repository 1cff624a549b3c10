import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { reportInDegrees } from '../../../design/robots/degrees';
import { fileStem } from '../../../formats/file-name';
import type { Report } from '../../../robots/model/study';
import { useDesign } from '../../../store/design';
import { exportFile } from '../../../store/files';
import { IconButton } from '../../controls/Button';

interface DownloadTableProps {
  readonly title: string;
  /** One table, or one plot. */
  readonly part: Pick<Report, 'tables' | 'plots'>;
  readonly stale: boolean;
}

export function DownloadTable({ title, part, stale }: DownloadTableProps): ReactElement {
  const save = (): Promise<void> =>
    exportFile(async () => {
      const { name, units } = useDesign.getState().design;
      const { fileOf, tablesOf } = await import('../../../formats/robots/tables');
      const [table] = tablesOf(reportInDegrees({ facts: [], ...part }));
      return fileOf(`${fileStem(name)}.${fileStem(title)}`, table, units);
    });
  return (
    <IconButton
      label={`Download ${title} as CSV`}
      icon={Download}
      unavailable={stale}
      onClick={() => void save()}
    />
  );
}

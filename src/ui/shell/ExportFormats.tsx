import { Menu } from '@base-ui/react/menu';
import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { isPlanar } from '../../bodies/layers/plane';
import { takesBodies } from '../../design/bodies/needs';
import { EXPORT_FORMATS, type Exporter, type ExportFormat } from '../../formats/exports';
import { hindranceOf } from '../../formats/hindrance';
import { exportMade, exportResult } from '../../store/files';
import { isAtRest, type ResultState, selectFinal, selectSolved } from '../../store/result';
import { useShown, useShownDesign } from '../shown';
import { ExportItem, type ExportItemProps } from './ExportItem';
import styles from './ExportMenu.module.css';

const FORMATS = Object.keys(EXPORT_FORMATS) as ExportFormat[];

const PURPOSES: Record<string, readonly ExportFormat[]> = {
  'Make it': ['3mf', 'stl', 'sheet', 'dxf', 'svg'],
  'Show it': ['glb'],
  'Shape it in CAD': ['step', '3dm', 'spaces', 'axodes'],
  'Simulate it': ['mjcf', 'urdf'],
};

const NO_BODIES = 'Needs bars and pins, which this mechanism does not get';

const SORTED = Object.values(PURPOSES).flat();
const GROUPS = { ...PURPOSES, Numbers: FORMATS.filter((format) => !SORTED.includes(format)) };

const hasNoLinkage = ({ phase, solution }: ResultState): boolean =>
  phase === 'failed' || phase === 'stopped' || (phase === 'done' && solution?.outcome !== 'solved');

function cautionOf(state: ResultState): string | undefined {
  if (hasNoLinkage(state)) return 'There is no linkage to export.';
  if (!isAtRest(state)) return 'Still solving. The download starts when the result is final.';
  const verdict = selectFinal(state)?.build?.clearance?.verdict;
  if (verdict === 'collides') return 'The bodies collide: built as they are, they would jam.';
  return verdict === 'undecided' ? 'The bodies are not proved clear, and may collide.' : undefined;
}

export default function ExportFormats(): ReactElement {
  const caution = useShown(cautionOf);
  return (
    <>
      {caution && (
        <Menu.Group>
          <Menu.GroupLabel className={styles.caution}>
            <TriangleAlert />
            {caution}
          </Menu.GroupLabel>
        </Menu.Group>
      )}
      <div className={styles.columns}>
        {Object.entries(GROUPS).map(([heading, formats]) => (
          <Menu.Group key={heading} className={styles.group}>
            <Menu.GroupLabel className={styles.heading}>{heading}</Menu.GroupLabel>
            {formats.map((format) => (
              <Format key={format} format={format} />
            ))}
            {formats.includes('glb') && <Captures />}
          </Menu.Group>
        ))}
      </div>
    </>
  );
}

function Format({ format }: { readonly format: ExportFormat }): ReactElement {
  const { label, description, needsBodies, planarOnly }: Exporter = EXPORT_FORMATS[format];
  const asked = useShownDesign(({ bodies }) => bodies !== undefined);
  const hasBodies = useShown((state) => asked && !(isAtRest(state) && !selectSolved(state)?.build));
  const planar = useShown((state) => {
    const chosen = selectSolved(state)?.chosen;
    return chosen !== undefined && isPlanar(chosen.linkage);
  });
  const unsuited = useShown((state) => {
    const chosen = selectSolved(state)?.chosen;
    if (chosen?.kind !== 'mechanism' && chosen?.kind !== 'four-bar') return undefined;
    const bodiless = needsBodies && !takesBodies(chosen);
    return hindranceOf(EXPORT_FORMATS[format], chosen.linkage) ?? (bodiless ? NO_BODIES : undefined);
  });
  const lack =
    planarOnly && !planar
      ? 'For planar linkages only'
      : needsBodies && !hasBodies
        ? 'Needs bars and pins: see the Build tab'
        : undefined;
  return (
    <Item {...{ label, description }} hindrance={unsuited ?? lack} onClick={() => exportResult(format)} />
  );
}

function Captures(): ReactElement {
  const take = (shot: 'takePicture' | 'takeVideo'): Promise<void> =>
    exportMade(async (_, stem, onProgress) =>
      (await import('../../scene/capture/capture'))[shot](stem, onProgress),
    );
  return (
    <>
      <Item
        label="Picture"
        description="The scene as you see it, as PNG"
        onClick={() => take('takePicture')}
      />
      <Item
        label="Video"
        description="One cycle that loops, as MP4 or WebM"
        onClick={() => take('takeVideo')}
      />
    </>
  );
}

function Item(item: ExportItemProps): ReactElement {
  return <ExportItem {...item} disabled={useShown(hasNoLinkage)} />;
}

import { FileBox } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { MovedObject } from '../../../design/fit/moved-object';
import { useDesign } from '../../../store/design';
import { setObject, setPlainObject } from '../../../store/edits/object';
import { isFitted, posesTaskOf } from '../../../store/edits/targets';
import { importObject } from '../../../store/target-files';
import { chooseFile } from '../../commands/choose-file';
import { Button } from '../../controls/Button';
import { ButtonRow, Note, Section } from '../../controls/Section';
import { Segmented } from '../../controls/Segmented';
import { ObjectSizes } from './ObjectSizes';

type Shape = MovedObject['shape'] | undefined;

const PLAIN_SHAPES: readonly { readonly value: Shape; readonly name: string }[] = [
  { value: undefined, name: 'None' },
  { value: 'box', name: 'Box' },
  { value: 'disc', name: 'Disc' },
];

function setShape(shape: Shape): void {
  if (shape === undefined) setObject(undefined);
  else if (shape !== 'mesh') setPlainObject(shape);
}

export function ObjectSection(): ReactElement {
  const object = useDesign(({ design }) => posesTaskOf(design)?.object);
  const fitted = useDesign(({ design }) => isFitted(design));
  const shapes =
    object?.shape === 'mesh' ? [...PLAIN_SHAPES, { value: object.shape, name: 'Mesh' }] : PLAIN_SHAPES;
  return (
    <Section title="Moved object">
      <Segmented label="Moved object" options={shapes} value={object?.shape} onChange={setShape} />
      {object && <ObjectSizes object={object} />}
      <ButtonRow>
        <MeshButton />
      </ButtonRow>
      {fitted && (
        <Note>
          Misses are measured on {object ? 'its inertia ellipsoid' : 'a ball'}, drawn at the selected pose.
        </Note>
      )}
      {object && <Note>The proof of clearance does not cover the object: it may hit the linkage.</Note>}
    </Section>
  );
}

function MeshButton(): ReactElement {
  const [reading, setReading] = useState(false);
  async function read(file: File): Promise<void> {
    setReading(true);
    await importObject(file);
    setReading(false);
  }
  return (
    <Button look="outlined" icon={FileBox} unavailable={reading} onClick={() => chooseFile(read)}>
      {reading ? 'Reading…' : 'Use an STL, OBJ or GLB'}
    </Button>
  );
}

import { Crosshair } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import type { MovedObject } from '../../../design/fit/moved-object';
import { ORIGIN } from '../../../geometry/vector';
import { boundsOf, centreMesh, type MeshObject, scaleMesh, setObject } from '../../../store/edits/object';
import { Button } from '../../controls/Button';
import { positiveLength } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import { VectorFields } from '../../controls/fields/VectorFields';
import { ButtonRow, Note, Property } from '../../controls/Section';
import { useUnits } from '../../shown';
import { counted } from '../../text/names';
import styles from '../poses.module.css';

export function ObjectSizes({ object }: { readonly object: MovedObject }): ReactElement {
  const units = useUnits();
  switch (object.shape) {
    case 'box':
      return (
        <>
          <Note>Size, {units}</Note>
          <VectorFields
            label="Box size"
            value={object.size}
            scale={10 * Math.max(...object.size)}
            limit={(size) => positiveLength(Math.min(...size))}
            onCommit={(size) => setObject({ ...object, size })}
          />
        </>
      );
    case 'disc':
      return (
        <>
          <Length
            name="Radius"
            value={object.radius}
            onCommit={(radius) => setObject({ ...object, radius })}
          />
          <Length
            name="Thickness"
            value={object.thickness}
            onCommit={(thickness) => setObject({ ...object, thickness })}
          />
        </>
      );
    case 'mesh':
      return <MeshSizes mesh={object} />;
  }
}

function MeshSizes({ mesh }: { readonly mesh: MeshObject }): ReactElement {
  const longest = useMemo(() => Math.max(...boundsOf(mesh).size), [mesh]);
  return (
    <>
      <p className={styles.fileName}>
        {mesh.name ?? 'Mesh'}, {counted(mesh.triangles.length / 3, 'triangle')}
      </p>
      {longest > 0 && (
        <Length name="Longest side" value={longest} onCommit={(side) => scaleMesh(mesh, side / longest)} />
      )}
      <Note>Offset from the pose, {useUnits()}</Note>
      <VectorFields
        label="Mesh offset"
        value={mesh.offset ?? ORIGIN}
        scale={10 * longest}
        onCommit={(offset) => setObject({ ...mesh, offset })}
      />
      <ButtonRow>
        <Button look="outlined" icon={Crosshair} onClick={() => centreMesh(mesh)}>
          Centre on the pose
        </Button>
      </ButtonRow>
    </>
  );
}

interface LengthProps {
  readonly name: string;
  readonly value: number;
  readonly onCommit: (value: number) => void;
}

function Length({ name, value, onCommit }: LengthProps): ReactElement {
  return (
    <Property name={name}>
      <NumberField
        label={`${name} of the object`}
        unit={useUnits()}
        value={value}
        scale={10 * value}
        limit={positiveLength}
        onCommit={onCommit}
      />
    </Property>
  );
}

import type { ReactElement } from 'react';
import { create } from 'zustand';
import { Tabs } from '../../controls/Tabs';
import { AngleFields } from './AngleFields';
import { MATRIX, type OrientationProps, QUATERNION } from './notations';
import { WholeForm } from './WholeForm';

const NOTATIONS = ['Angles', 'Quaternion', 'Matrix'] as const;

/** Outlasts the editor, so that the next pose opens in the same notation. */
const useNotation = create<(typeof NOTATIONS)[number]>(() => 'Angles');

export function OrientationEditor(props: OrientationProps): ReactElement {
  const current = useNotation();
  return (
    <Tabs
      label="Orientation"
      look="inline"
      names={NOTATIONS}
      current={current}
      onChange={(name) => useNotation.setState(name, true)}
    >
      {current === 'Angles' ? (
        <AngleFields {...props} />
      ) : (
        <WholeForm notation={current === 'Matrix' ? MATRIX : QUATERNION} {...props} />
      )}
    </Tabs>
  );
}

import type { ReactNode } from 'react';
import { MAX_EXACT_POSES } from '../../../design/poses/task';
import { useDesign } from '../../../store/design';
import { type PoseList, posesOf } from '../../../store/edits/poses';
import { useView } from '../../../store/view';
import { HandleRows } from '../../controls/HandleRow';
import { usePages } from '../../inspector/pages';
import { PoseRow } from './PoseRow';

const ROWS_A_PAGE = 10;

/** A long list comes a page at a time, and turns to the pose that is selected. */
export function PoseRows({ list }: { readonly list: PoseList }): ReactNode {
  const count = useDesign(({ design }) => posesOf(design, list).length);
  const wanted = useView(({ selected }) => (selected?.kind === list ? selected.index : undefined));
  const size = count > MAX_EXACT_POSES ? ROWS_A_PAGE : MAX_EXACT_POSES;
  const { shown, pager } = usePages('Page', [...Array(count).keys()], size, wanted);
  if (count === 0) return null;
  return (
    <>
      {pager}
      <HandleRows>
        {shown.map((index) => (
          <PoseRow key={index} list={list} index={index} />
        ))}
      </HandleRows>
    </>
  );
}

import { type ReactNode, useState } from 'react';
import { Stepper } from '../controls/Stepper';

interface Pages<Row> {
  readonly shown: readonly Row[];
  /** Nothing where one page holds all. */
  readonly pager: ReactNode;
}

/** A long list a page at a time, so that a drag redraws only so many rows. It turns to the `wanted` row. */
export function usePages<Row>(
  label: string,
  rows: readonly Row[],
  size: number,
  wanted?: number,
): Pages<Row> {
  const [turnedTo, turnTo] = useState(0);
  const [followed, setFollowed] = useState(wanted);
  if (wanted !== followed) {
    setFollowed(wanted);
    if (wanted !== undefined) turnTo(Math.floor(wanted / size));
  }
  const count = Math.ceil(rows.length / size);
  const page = Math.min(turnedTo, count - 1);
  return {
    shown: rows.slice(page * size, (page + 1) * size),
    pager: count > 1 && <Stepper label={label} index={page} count={count} onChange={turnTo} />,
  };
}

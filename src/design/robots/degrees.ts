/* Angles are degrees in a task and radians in a robot. */
import { toDegrees, toRadians } from '../../math/angle';
import { roundedTo } from '../../math/numbers/digits';
import type { Quantity } from '../../robots/model/setting';
import type { Fact, Report, Series } from '../../robots/model/study';
import type { Units } from '../design';

/** Few enough that 90° does not read 89.99999999999999. */
const DIGITS = 15;

type Measured = { readonly quantity?: Quantity };

export const fromFile = (value: number, { quantity }: Measured): number =>
  quantity === 'angle' ? toRadians(value) : value;

export const toFile = (value: number, { quantity }: Measured): number =>
  quantity === 'angle' ? roundedTo(toDegrees(value), DIGITS) : value;

export const allFromFile = (values: readonly number[], variables: readonly Measured[]): number[] =>
  values.map((value, index) => fromFile(value, variables[index]));

export const allToFile = (values: readonly number[], variables: readonly Measured[]): number[] =>
  values.map((value, index) => toFile(value, variables[index]));

/** As it is written, with the design's unit for "L". */
export const unitOfFact = ({ unit, quantity = 'number' }: Fact, units: Units): string =>
  unit?.replace(/\bL\b/g, units) ?? { length: units, angle: '°', number: '' }[quantity];

/** For a file: without its marks, its playback, and the configurations that its rows lead to in the studio. */
export function reportInDegrees({
  facts,
  tables,
  plots,
  marks: _marks,
  playback: _playback,
  ...rest
}: Report): Report {
  return {
    facts: facts.map(factInDegrees),
    ...rest,
    tables: tables?.map(({ title, columns, rows }) => ({
      title,
      columns,
      rows: rows.map((row) =>
        row.map((cell, index) => (typeof cell === 'number' ? toFile(cell, columns[index]) : cell)),
      ),
    })),
    plots: plots?.map(({ title, along, curves }) => ({
      title,
      along: seriesInDegrees(along),
      curves: curves.map(seriesInDegrees),
    })),
  };
}

function factInDegrees(fact: Fact): Fact {
  const { value } = fact;
  if (typeof value === 'string') return fact;
  return {
    ...fact,
    value: typeof value === 'number' ? toFile(value, fact) : value.map((each) => toFile(each, fact)),
  };
}

const seriesInDegrees = (series: Series): Series => ({
  ...series,
  values: series.values.map((value) => value && toFile(value, series)),
});

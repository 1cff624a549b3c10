/* A surface's six coordinates as formulas. Reading them is light enough for every keystroke. */
import {
  type FormulaFault,
  type Formulas,
  readFormulas,
} from '../../../motion/curves/typed/reading/formulas';
import { MAX_SURFACE_DEGREE, type RuledSurfaceTask, type TypedPolynomial } from '../task';

export const COORDINATE_NAMES = ['direction', 'moment'].flatMap((vector) =>
  ['x', 'y', 'z'].map((axis) => `${vector} ${axis}`),
);

export function asFormula(typed: TypedPolynomial): string {
  if (typeof typed !== 'object') return String(typed).trim() || '0';
  const terms = typed.flatMap((coefficient, power) => {
    const text = String(coefficient).trim();
    if (Number(text) === 0) return [];
    return power === 0 ? text : `${text} * t${power > 1 ? `^${power}` : ''}`;
  });
  return terms.toReversed().join(' + ').replaceAll('+ -', '- ') || '0';
}

export const readCoordinates = (typed: readonly TypedPolynomial[]): Formulas | FormulaFault =>
  readFormulas(typed.map(asFormula), MAX_SURFACE_DEGREE / 2);

export const coordinatesOf = ({ direction, moment }: RuledSurfaceTask): TypedPolynomial[] => [
  ...direction,
  ...moment,
];

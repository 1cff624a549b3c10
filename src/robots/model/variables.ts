import type { Configuration, OperationMode, Robot, Variable } from './robot';

/** The order of the variables in every tape: pose, passive, inputs. */
export const variablesOf = (robot: Robot, { pose, passive }: OperationMode): Variable[] => [
  ...pose,
  ...passive,
  ...robot.inputs,
];

export const namesOf = (variables: readonly Variable[]): string[] => variables.map(({ name }) => name);

export const valuesOf = ({ pose, passive, inputs }: Configuration): number[] => [
  ...pose,
  ...passive,
  ...inputs,
];

export const lengthVariable = (name: string, label: string, from: number, to: number): Variable => ({
  name,
  label,
  quantity: 'length',
  range: [from, to],
});

export const angleVariable = (name: string, label: string): Variable => ({
  name,
  label,
  quantity: 'angle',
  range: [-Math.PI, Math.PI],
  wraps: true,
});

/* What a user sets: a robot's dimensions and options, and the parameters of a study. */

/** Lengths are in the design's units. Angles are radians here, and degrees in files and on screen. */
export type Quantity = 'length' | 'angle' | 'number';

interface Named {
  /** The key in design files. */
  readonly name: string;
  /** In the designer's words. */
  readonly label: string;
}

export interface NumberSetting extends Named {
  readonly kind: 'number';
  readonly quantity: Quantity;
  readonly initial: number;
  /** Without it any finite value will do. */
  readonly must?: 'be positive' | 'not be negative';
  /** Values outside are refused, and a slider spans it. */
  readonly range?: readonly [number, number];
  readonly whole?: boolean;
  /** Neighbours of one group share a row or a heading, as the coordinates of a point do. */
  readonly group?: string;
}

export interface ChoiceSetting extends Named {
  readonly kind: 'choice';
  readonly initial: string;
  readonly choices: readonly { readonly value: string; readonly label: string }[];
}

export interface TextSetting extends Named {
  readonly kind: 'text';
  readonly initial: string;
  readonly multiline?: boolean;
  /** Offers to fill the text from a file with one of these extensions, such as ".csv,.txt". */
  readonly fromFile?: string;
  /** Offers to put the pose on screen in the text, or to add it as a line: its coordinates, with angles in degrees. */
  readonly takesPose?: 'instead' | 'as a line';
}

export type Setting = NumberSetting | ChoiceSetting | TextSetting;

export type Dimensions = Readonly<Record<string, number>>;
export type Options = Readonly<Record<string, string>>;

/** Why these settings give nothing. */
export interface Refusal {
  readonly outcome: 'refused';
  /** The cause, and what to do. */
  readonly message: string;
  /** The name of the setting at fault, and in a text its characters. */
  readonly setting?: string;
  readonly span?: { readonly from: number; readonly to: number };
}

export const refuse = (message: string, setting?: string): Refusal => ({
  outcome: 'refused',
  message,
  setting,
});

export const isRefusal = (value: object): value is Refusal =>
  'outcome' in value && value.outcome === 'refused';

export const lengthSetting = (name: string, label: string, initial: number): NumberSetting => ({
  kind: 'number',
  quantity: 'length',
  must: 'be positive',
  name,
  label,
  initial,
});

export type Choices = readonly (readonly [value: string, label: string])[];

export const choice = (
  name: string,
  label: string,
  choices: Choices,
  initial: string = choices[0][0],
): ChoiceSetting => ({
  kind: 'choice',
  name,
  label,
  initial,
  choices: choices.map(([value, words]) => ({ value, label: words })),
});

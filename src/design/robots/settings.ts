/* Checks what a task gives for a list of settings, and fills in the rest. */
import {
  type ChoiceSetting,
  type Dimensions,
  type NumberSetting,
  type Options,
  type Refusal,
  refuse,
  type Setting,
} from '../../robots/model/setting';
import { quote } from '../input-error';
import { fromFile, toFile } from './degrees';

type Given = Readonly<Record<string, number | string>>;

/** What the settings are called in a message, and where they stand in a design file. */
interface Place {
  readonly noun: string;
  readonly path: string;
}

export interface Settled {
  readonly numbers: Dimensions;
  readonly words: Options;
}

export function unknownName({ noun, path }: Place, name: string, known: readonly string[]): Refusal {
  const choice = known.length > 0 ? `Choose from ${known.join(', ')}.` : 'There are none to choose from.';
  return refuse(`${path}: there is no ${noun} ${quote(name)}. ${choice}`);
}

export function straySetting(settings: readonly Setting[], given: Given, place: Place): Refusal | undefined {
  const known = settings.map(({ name }) => name);
  const stray = Object.keys(given).find((name) => !known.includes(name));
  return stray === undefined ? undefined : unknownName(place, stray, known);
}

export function settle(settings: readonly Setting[], given: Given, place: Place): Settled | Refusal {
  const stray = straySetting(settings, given, place);
  if (stray) return stray;
  const [numbers, words] = [new Map<string, number>(), new Map<string, string>()];
  for (const setting of settings) {
    const { name, label } = setting;
    const value = Object.hasOwn(given, name) ? given[name] : undefined;
    const need = value === undefined ? undefined : unmetNeed(setting, value);
    if (need) return refuse(`${label === name ? name : `${label} (${name})`} must ${need}.`, name);
    if (setting.kind !== 'number') words.set(name, String(value ?? setting.initial));
    else numbers.set(name, value === undefined ? setting.initial : fromFile(Number(value), setting));
  }
  return { numbers: Object.fromEntries(numbers), words: Object.fromEntries(words) };
}

/** Completes "It must …". */
function unmetNeed(setting: Setting, value: number | string): string | undefined {
  if (setting.kind === 'number')
    return typeof value === 'number' ? unmetBound(setting, value) : 'be a number';
  if (typeof value !== 'string') return 'be text, in quotes';
  return setting.kind === 'choice' ? unmetChoice(setting, value) : undefined;
}

function unmetBound(setting: NumberSetting, value: number): string | undefined {
  const { must, whole, range, quantity } = setting;
  if (!Number.isFinite(value)) return 'be a finite number';
  if (must && (value < 0 || (value === 0 && must === 'be positive'))) return must;
  if (whole && !Number.isInteger(value)) return 'be a whole number';
  if (!range) return undefined;
  const [least, most] = range.map((end) => toFile(end, setting));
  const unit = quantity === 'angle' ? '°' : '';
  return value < least || value > most ? `lie between ${least}${unit} and ${most}${unit}` : undefined;
}

function unmetChoice({ choices }: ChoiceSetting, value: string): string | undefined {
  const values = choices.map((choice) => choice.value);
  return values.includes(value) ? undefined : `be one of ${values.join(', ')}, not ${quote(value)}`;
}

/* Which robots stand side by side: several of the catalogue, or one with a dimension swept. */
import { numberIn } from '../../../input/numbers';
import { toDegrees, toRadians } from '../../../math/angle';
import { roundedTo } from '../../../math/numbers/digits';
import { CATALOGUE } from '../../catalogue/catalogue';
import type { Origin, Robot } from '../../model/robot';
import { choice, isRefusal, type NumberSetting, type Refusal, refuse } from '../../model/setting';
import type { Study } from '../../model/study';
import { buildLike, familyOf } from './kin';
import { LIMITS, RESOLUTION } from './settings';
import { type Entrant, sideBySide } from './side-by-side';

const MOST_ENTRANTS = 9;
/** Without typed values, a sweep takes these shares of the present one. */
const SHARES = [0.8, 0.9, 1, 1.1, 1.2, 1.3];

const SHARED = [
  choice('space', 'Compare', [
    ['workspace', 'Workspaces'],
    ['joint-space', 'Joint spaces'],
  ]),
  LIMITS,
  RESOLUTION,
];

/** Numbers between commas or spaces, or the refusal of the first word that is none. */
function valuesIn(text: string): number[] | Refusal {
  const values: number[] = [];
  for (const { 0: word, index } of text.matchAll(/[^\s,;()[\]]+/g)) {
    const value = numberIn(word);
    if (value === undefined) {
      const span = { from: index, to: index + word.length };
      return { ...refuse('This is not a number. Write numbers with commas between them.', 'values'), span };
    }
    values.push(value);
  }
  return values;
}

const miscount = (count: number, noun: string, setting: string): Refusal | undefined =>
  count < 1 || count > MOST_ENTRANTS
    ? refuse(`Give from 1 to ${MOST_ENTRANTS} ${noun}.`, setting)
    : undefined;

export function compareStudy(origin: Origin): Study {
  const others = familyOf(origin).filter((type) => type !== origin.type);
  const initial = [origin.type, ...others.slice(0, 3)].map(({ id }) => id).join(', ');
  return {
    id: 'compare',
    name: 'Compare robots',
    summary:
      'The workspaces or joint spaces of several robots side by side, with their sizes and complexity.',
    topic: 'Workspace',
    standing: true,
    settings: [{ kind: 'text', name: 'robots', label: 'Robots', initial }, ...SHARED],
    run(question) {
      const entrants: Entrant[] = [];
      const words = [...question.words.robots.matchAll(/[^\s,]+/g)];
      const fault = miscount(words.length, 'robots', 'robots');
      if (fault) return fault;
      for (const { 0: word, index } of words) {
        const type = CATALOGUE.find(({ id }) => id === word.toLowerCase());
        const robot = type
          ? buildLike(origin, type)
          : refuse(`There is no such robot. Choose from ${CATALOGUE.map(({ id }) => id).join(', ')}.`);
        if (isRefusal(robot))
          return { ...robot, setting: 'robots', span: { from: index, to: index + word.length } };
        entrants.push({ label: `${entrants.length + 1}. ${robot.name}`, robot });
      }
      return sideBySide(entrants, question);
    },
  };
}

function isAllowed({ must, whole, range = [-Infinity, Infinity] }: NumberSetting, value: number): boolean {
  const signed = must === 'be positive' ? value > 0 : !must || value >= 0;
  return signed && (!whole || Number.isInteger(value)) && value >= range[0] && value <= range[1];
}

/** None for a robot without dimensions. */
export function sweepStudies(robot: Robot, { type, options, dimensions }: Origin): Study[] {
  const settings = type.dimensions(options);
  if (settings.length === 0) return [];
  const names = settings.map(({ name, label, group }): [string, string] => [
    name,
    group ? `${group}: ${label}` : label,
  ]);
  const study: Study = {
    id: 'sweep',
    name: 'Sweep a dimension',
    summary:
      'How the workspace or the joint space changes with one dimension. Without values, it sweeps round the present one.',
    topic: 'Workspace',
    standing: true,
    settings: [
      choice('dimension', 'Dimension', names),
      { kind: 'text', name: 'values', label: 'Values', initial: '' },
      ...SHARED,
    ],
    run(question) {
      const setting = settings.find(({ name }) => name === question.words.dimension) ?? settings[0];
      const { name, label, quantity } = setting;
      const typed = valuesIn(question.words.values);
      if (isRefusal(typed)) return typed;
      const [present, angle] = [dimensions[name], quantity === 'angle'];
      const unit = Math.abs(present) || (quantity === 'length' ? robot.size : 1);
      const values =
        typed.length > 0
          ? typed.map((value) => (angle ? toRadians(value) : value)).sort((a, b) => a - b)
          : SHARES.map((share) => present + (share - 1) * unit);
      const fault = miscount(values.length, 'values', 'values');
      if (fault) return fault;
      const entrants: (Entrant & { readonly value: number })[] = [];
      for (const value of values) {
        const shown = `${name} = ${roundedTo(angle ? toDegrees(value) : value, 4)}${angle ? '°' : ''}`;
        const built = isAllowed(setting, value)
          ? type.build({ ...dimensions, [name]: value }, options)
          : refuse(`${label} cannot take this value.`);
        if (!isRefusal(built)) entrants.push({ label: shown, robot: built, value });
        else if (typed.length > 0) return refuse(`${shown}: ${built.message}`, 'values');
      }
      return sideBySide(entrants, question, { label, quantity, values: entrants.map(({ value }) => value) });
    },
  };
  return [study];
}

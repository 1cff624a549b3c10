/* Fields for any list of settings: a robot's options and dimensions, or the parameters of a study. */
import { type ReactElement, type ReactNode, useCallback } from 'react';
import { allToFile, toFile } from '../../../design/robots/degrees';
import { settle } from '../../../design/robots/settings';
import {
  type ChoiceSetting,
  isRefusal,
  type NumberSetting,
  type Refusal,
  type Setting,
  type TextSetting,
} from '../../../robots/model/setting';
import { useRobot } from '../../../store/robots/robot';
import { type Fault, FormulaInput } from '../../controls/fields/FormulaInput';
import { coordinate, type Limit } from '../../controls/fields/limits';
import { NumberField, WHOLE } from '../../controls/fields/NumberField';
import { Note } from '../../controls/Section';
import { Select } from '../../controls/Select';
import { Warning } from '../../controls/Warning';
import { useUnits } from '../../shown';
import { scaleOf, unitOf, withUnit } from '../quantities';
import styles from './panel.module.css';
import { SlidValue } from './SlidValue';
import { TextSources } from './TextSources';

interface Editing {
  /** As in the task: angles in degrees, and nothing for a setting at its initial value. */
  readonly given?: Readonly<Record<string, number | string>>;
  readonly refusal?: Refusal;
  /** Whether a choice shares a line with its label where it can, to leave room for a report. */
  readonly compact?: boolean;
  /** The trial of a text that is being typed. It must keep its identity, and so must `onChange`. */
  readonly refusalOf?: (name: string, text: string) => Refusal | undefined;
  readonly onChange: (name: string, value: number | string) => void;
}

/** Up to so many numbers of a group share a line, if their labels have no more than so many letters. */
const IN_LINE = { count: 3, letters: 3 };

/** The most letters of a label and of a choice that fit one line. */
const BESIDE = { label: 15, choice: 28 };

const groupOf = (setting: Setting): string | undefined =>
  setting.kind === 'number' ? setting.group : undefined;

function runsOf(settings: readonly Setting[]): Setting[][] {
  const runs: Setting[][] = [];
  for (const setting of settings) {
    const last = runs.at(-1);
    const sameKind = last && setting.kind === 'number' && last[0].kind === 'number';
    if (sameKind && groupOf(last[0]) === groupOf(setting)) last.push(setting);
    else runs.push([setting]);
  }
  return runs;
}

export function Settings({
  settings,
  ...editing
}: Editing & { readonly settings: readonly Setting[] }): ReactNode {
  const { refusal } = editing;
  return runsOf(settings).map((run) => {
    const [first] = run;
    const atFault = refusal && first.kind !== 'text' && run.some(({ name }) => name === refusal.setting);
    return (
      <div key={first.name} className={styles.rows}>
        {first.kind === 'text' && <Text setting={first} {...editing} />}
        {first.kind === 'choice' && <Choice setting={first} {...editing} />}
        {first.kind === 'number' && (
          <Numbers run={run.filter((each) => each.kind === 'number')} {...editing} />
        )}
        <Warning sentences={atFault ? [refusal.message] : []} />
      </div>
    );
  });
}

function Choice({
  setting,
  given,
  compact,
  onChange,
}: Editing & { readonly setting: ChoiceSetting }): ReactElement {
  const { name, label, initial, choices } = setting;
  const inLine =
    compact && label.length <= BESIDE.label && choices.every((each) => each.label.length <= BESIDE.choice);
  return (
    <div className={inLine ? styles.beside : styles.rows}>
      <Note>{label}</Note>
      <Select
        label={label}
        options={choices.map((choice) => ({ value: choice.value, name: choice.label }))}
        value={String(given?.[name] ?? initial)}
        onChange={(value) => onChange(name, value)}
      />
    </div>
  );
}

const asFault = ({ message, span }: Refusal): Fault => ({ message, ...span });
const noFault = (): undefined => undefined;

function Text({
  setting,
  given,
  refusal,
  refusalOf,
  onChange,
}: Editing & { readonly setting: TextSetting }): ReactElement {
  const { name, label, initial, multiline } = setting;
  const tryOut = useCallback(
    (text: string) => {
      const found = refusalOf?.(name, text);
      return Promise.resolve(found ? asFault(found) : true);
    },
    [name, refusalOf],
  );
  return (
    <>
      <Note>{label}</Note>
      <FormulaInput
        {...{ label, multiline, tryOut }}
        formula={String(given?.[name] ?? initial)}
        placeholder={initial}
        faultOf={noFault}
        refusal={refusal?.setting === name ? asFault(refusal) : undefined}
        onApply={useCallback((text: string) => onChange(name, text), [name, onChange])}
      />
      <TextSources
        setting={setting}
        text={String(given?.[name] ?? initial)}
        onFill={(text) => onChange(name, text)}
      />
    </>
  );
}

function limitOf(setting: NumberSetting): Limit {
  return (value) => {
    const settled = settle([setting], { [setting.name]: value }, { noun: 'setting', path: setting.name });
    return isRefusal(settled) ? settled.message.replace(/^.* must /, 'It must ') : coordinate(value);
  };
}

function Numbers({
  run,
  given,
  onChange,
}: Editing & { readonly run: readonly NumberSetting[] }): ReactElement {
  const units = useUnits();
  const size = useRobot(({ machine }) => machine?.robot.size ?? 1);
  const { group } = run[0];
  const fields = run.map((setting) => ({
    setting,
    field: {
      label: group ? `${group} ${setting.label}` : setting.label,
      value: Number(given?.[setting.name] ?? toFile(setting.initial, setting)),
      scale: setting.whole ? WHOLE : scaleOf(setting, size),
      limit: limitOf(setting),
    },
    set: (value: number): void => onChange(setting.name, value),
  }));
  const short = run.length <= IN_LINE.count && run.every(({ label }) => label.length <= IN_LINE.letters);
  if (group && short) {
    const alike = run.every(({ quantity }) => quantity === run[0].quantity);
    return (
      <>
        <Note>{alike ? withUnit(group, run[0], units) : group}</Note>
        <div className={styles.marked}>
          {fields.map(({ setting, field, set }) => (
            <NumberField
              key={setting.name}
              {...field}
              mark={setting.label}
              unit={alike ? undefined : unitOf(setting, units)}
              onCommit={set}
            />
          ))}
        </div>
      </>
    );
  }
  return (
    <>
      {group && <Note>{group}</Note>}
      {fields.map(({ setting, field, set }) =>
        setting.range ? (
          <SlidValue
            key={setting.name}
            {...field}
            caption={setting.label}
            gesture="parameter"
            range={allToFile(setting.range, [setting, setting])}
            step={setting.whole ? 1 : undefined}
            unit={unitOf(setting, units)}
            onChange={set}
          />
        ) : (
          <div key={setting.name} className={styles.row}>
            <span aria-hidden>{setting.label}</span>
            <NumberField {...field} unit={unitOf(setting, units)} onCommit={set} />
          </div>
        ),
      )}
    </>
  );
}

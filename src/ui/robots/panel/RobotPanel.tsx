import type { ReactElement, ReactNode } from 'react';
import { buildRobot, typeAndOptions } from '../../../design/robots/build';
import { CATALOGUE } from '../../../robots/catalogue/catalogue';
import { isRefusal, type Refusal } from '../../../robots/model/setting';
import { chooseRobot, setSetting } from '../../../store/robots/edits';
import { useRobot } from '../../../store/robots/robot';
import { Note, Section } from '../../controls/Section';
import { Select } from '../../controls/Select';
import { Coordinates } from './Coordinates';
import { Settings } from './Settings';

const PICKS = CATALOGUE.map((type) => ({ value: type, name: type.name, group: type.family }));

export default function RobotPanel(): ReactElement {
  return (
    <>
      <Choice />
      <Coordinates />
      <Dimensions />
    </>
  );
}

/** What is wrong with a text for an option, before it is applied. */
function refusalOf(name: string, text: string): Refusal | undefined {
  const { task } = useRobot.getState();
  const built = task && buildRobot({ ...task, dimensions: {}, options: { ...task.options, [name]: text } });
  return built && isRefusal(built) ? built : undefined;
}

function Choice(): ReactElement {
  const type = useRobot(({ task }) => CATALOGUE.find(({ id }) => id === task?.robot));
  const given = useRobot(({ task }) => task?.options);
  const refusal = useRobot((state) => state.refusal);
  return (
    <Section title="Robot">
      <Select
        label="Robot"
        options={PICKS}
        value={type}
        onChange={(picked) => picked && chooseRobot(picked)}
      />
      {type && <Note>{type.summary}</Note>}
      <Settings
        key={type?.id}
        settings={type?.options ?? []}
        {...{ given, refusal, refusalOf }}
        onChange={setSetting}
      />
    </Section>
  );
}

function Dimensions(): ReactNode {
  const [robot, options] = [useRobot(({ task }) => task?.robot), useRobot(({ task }) => task?.options)];
  const given = useRobot(({ task }) => task?.dimensions);
  const refusal = useRobot((state) => state.refusal);
  const chosen = robot === undefined ? undefined : typeAndOptions({ kind: 'robot', robot, options });
  const settings = chosen && !isRefusal(chosen) ? chosen.type.dimensions(chosen.options) : [];
  if (settings.length === 0) return null;
  return (
    <Section title="Dimensions">
      <Settings key={robot} {...{ settings, given, refusal }} onChange={setSetting} />
    </Section>
  );
}

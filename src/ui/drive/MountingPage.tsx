import { RotateCcw } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import type { Solved } from '../../design/solution';
import { IDENTITY_POSE } from '../../geometry/pose';
import { hasLaws } from '../../linkage/linkage';
import { resetMounting, setDrive, setGround, setTool } from '../../store/edits/drive';
import { Button } from '../controls/Button';
import { Note, Section } from '../controls/Section';
import { useShownDesign, useUnits } from '../shown';
import { PoseFields } from './controls/PoseFields';
import { Row } from './controls/Row';
import { Select } from '../controls/Select';
import { Warning } from '../controls/Warning';
import { driveOptions, linkOptions } from './options';

const OFF_TASK = 'With this ground or tool, the tool makes another motion than the task asks for.';

export function MountingPage({ solved }: { readonly solved: Solved }): ReactElement {
  const { linkage, figures } = solved.chosen;
  const { links, joints, ground, drive, tool } = linkage;
  const [mounting, units] = [useShownDesign((design) => design.mounting), useUnits()];
  const [grounds, drives, carriers] = useMemo(
    () => [linkOptions(linkage, 'any'), driveOptions(linkage), linkOptions(linkage, 'moving')],
    [linkage],
  );
  const faults = solved.mountingFaults?.map(({ message }) => message) ?? [];
  const reset = (
    <Button icon={RotateCcw} unavailable={!mounting} onClick={resetMounting}>
      Defaults
    </Button>
  );
  // The design is ahead of the result, and a list that fell back to the result would undo each arrow key.
  return (
    <>
      <Section title="Ground and motor" aside={reset}>
        <Row name="Ground link">
          <Select
            label="Ground link"
            options={grounds}
            value={mounting?.ground ?? links[ground]}
            onChange={setGround}
          />
        </Row>
        <Row name="Drive joint">
          <Select
            label="Drive joint"
            options={drives}
            value={mounting?.drive ?? joints[drive].id}
            onChange={setDrive}
          />
        </Row>
        <Note>
          {hasLaws(linkage)
            ? 'A motor at a joint that rocks meets a dead point at each end of its swing.'
            : 'Each drive is listed with the fastest joint’s speed against it; 1× is even.'}
          {!joints[drive].links.includes(ground) && ' This motor is not on the ground, and rides along.'}
        </Note>
      </Section>
      <Section title="Tool frame">
        <Row name="On link">
          <Select
            label="Tool link"
            options={carriers}
            value={mounting?.tool?.link ?? links[tool.link]}
            onChange={(link) => setTool({ link })}
          />
        </Row>
        <Note>Offset in the frame of the task’s tool, {units}</Note>
        <PoseFields
          label="Tool offset"
          pose={mounting?.tool?.offset ?? IDENTITY_POSE}
          scale={figures.across}
          onChange={(offset) => setTool({ offset })}
        />
        <Warning sentences={solved.offTask ? [OFF_TASK, ...faults] : faults} />
      </Section>
    </>
  );
}

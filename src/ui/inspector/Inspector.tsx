import { lazy, type ReactElement } from 'react';
import { Tabs } from '../controls/Tabs';
import { Boundary } from '../recovery/Boundary';
import { type ChoicesProps, LinkageTab } from './linkage/LinkageTab';
import { Summary } from './Summary';
import { openTab, TABS, useTab } from './tab';

const BuildTab = lazy(() => import('./build/BuildTab'));
const MakeTab = lazy(() => import('../make/MakeTab'));
const DriveTab = lazy(() => import('../drive/DriveTab'));

export function Inspector(choices: ChoicesProps): ReactElement {
  const tab = useTab();
  return (
    <>
      <Summary />
      <Tabs label="Details" look="page" names={TABS} current={tab} onChange={openTab}>
        <Boundary key={tab} name="This tab">
          {tab === 'Linkage' && <LinkageTab {...choices} />}
          {tab === 'Build' && <BuildTab />}
          {tab === 'Make' && <MakeTab />}
          {tab === 'Drive' && <DriveTab />}
        </Boundary>
      </Tabs>
    </>
  );
}

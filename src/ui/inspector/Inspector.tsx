import { lazy, type ReactElement, type ReactNode, Suspense, useState } from 'react';
import { Tabs } from '../controls/Tabs';
import { BuildTab } from './build/BuildTab';
import { LinkageTab } from './linkage/LinkageTab';
import { Summary } from './Summary';

const DriveTab = lazy(() => import('../drive/DriveTab'));

const TABS = ['Linkage', 'Build', 'Drive'] as const;

export function Inspector({ choices }: { readonly choices: ReactNode }): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number]>('Linkage');
  return (
    <>
      <Summary />
      <Tabs label="Details" look="page" names={TABS} current={tab} onChange={setTab}>
        {tab === 'Linkage' && <LinkageTab choices={choices} />}
        {tab === 'Build' && <BuildTab />}
        <Suspense>{tab === 'Drive' && <DriveTab />}</Suspense>
      </Tabs>
    </>
  );
}

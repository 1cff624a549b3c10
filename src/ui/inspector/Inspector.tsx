import { type ReactElement, type ReactNode, useState } from 'react';
import { Tabs } from '../controls/Tabs';
import { BuildTab } from './build/BuildTab';
import { LinkageTab } from './linkage/LinkageTab';
import { Summary } from './Summary';

const TABS = ['Linkage', 'Build'] as const;

export function Inspector({ choices }: { readonly choices: ReactNode }): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number]>('Linkage');
  return (
    <>
      <Summary />
      <Tabs label="Details" look="page" names={TABS} current={tab} onChange={setTab}>
        {tab === 'Linkage' ? <LinkageTab choices={choices} /> : <BuildTab />}
      </Tabs>
    </>
  );
}

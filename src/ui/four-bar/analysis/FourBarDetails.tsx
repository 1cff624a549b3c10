import type { ReactNode } from 'react';
import { selectSolved } from '../../../store/result';
import { Tabs } from '../../controls/Tabs';
import { useShown } from '../../shown';
import { Classification } from '../classes/Classification';
import styles from './analysis.module.css';
import { CentresPage } from './CentresPage';
import { ChainsPage } from './chains/ChainsPage';
import { choose, PAGES, useChoices } from './chosen';
import { EquationPage } from './EquationPage';
import { RatesPage } from './RatesPage';

const CONTENTS = {
  Class: Classification,
  Equation: EquationPage,
  Rates: RatesPage,
  Centres: CentresPage,
  Chains: ChainsPage,
};

/** The analysis of the chosen four-bar, whichever task it answers. */
export function FourBarDetails(): ReactNode {
  const chosen = useShown((state) => selectSolved(state)?.chosen);
  const page = useChoices((choices) => choices.page);
  if (chosen?.kind !== 'four-bar') return null;
  const Page = CONTENTS[page];
  return (
    <div className={styles.pages}>
      <Tabs
        label="Analysis"
        look="inline"
        names={PAGES}
        current={page}
        onChange={(name) => choose({ page: name })}
      >
        <Page candidate={chosen} />
      </Tabs>
    </div>
  );
}

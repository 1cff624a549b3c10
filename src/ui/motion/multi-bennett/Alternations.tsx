import { Copy } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Entry, MultiBennettTask } from '../../../design/multi-bennett/task';
import { briefly } from '../../../design/multi-bennett/typed';
import { LATEX, writeConstant, writeFactor } from '../../../design/motion/notation/write';
import { notify } from '../../../store/notices';
import { Button } from '../../controls/Button';
import { ButtonRow, Note, Section } from '../../controls/Section';
import { Typeset } from '../../controls/Typeset';
import { useAnalysis } from '../../analysis';
import styles from './multi-bennett.module.css';

type Chains = readonly (readonly (readonly Entry[])[])[];

/** In LaTeX, each factor's name and its parameter. */
const CHAINS = [
  { names: ['h', '\\ell', 'm', 'n'], parameters: 'tsts' },
  { names: ["n'", "m'", "\\ell'", "h'"], parameters: 'stst' },
];

async function copy(chains: Chains): Promise<void> {
  const products = chains.map((chain, side) =>
    chain.map((h, index) => `\\bigl(${writeFactor(LATEX, h, CHAINS[side].parameters[index])}\\bigr)`),
  );
  try {
    await navigator.clipboard.writeText(products.map((factors) => factors.join('\n')).join('\n= '));
    notify('info', 'Copied as LaTeX.');
  } catch {
    notify('error', 'The browser does not let this page write to the clipboard.');
  }
}

/** Both alternating factorizations, with their dual parts. */
export function Alternations({ task }: { readonly task: MultiBennettTask }): ReactNode {
  const { analysis, stale } = useAnalysis(task);
  if (!analysis || 'outcome' in analysis) return null;
  const { exactFactorizations: exact, factorizations, corrected } = analysis;
  const chains = exact ?? factorizations;
  return (
    <Section title="Two factorizations" aside={<Note>{exact ? 'exact' : 'rounded'}</Note>}>
      {corrected.length > 0 && (
        <Note>
          The dual part of {corrected.join(' and of ')} missed the Study condition in its last decimals, and
          is corrected.
        </Note>
      )}
      {chains.map((chain, side) => (
        <Chain key={side} chain={chain} side={side} relation={exact ? '=' : '\\approx'} stale={stale} />
      ))}
      <ButtonRow>
        <Button icon={Copy} look="outlined" unavailable={stale} onClick={() => void copy(chains)}>
          Copy as LaTeX
        </Button>
      </ButtonRow>
    </Section>
  );
}

interface ChainProps {
  readonly chain: Chains[number];
  readonly side: number;
  readonly relation: string;
  readonly stale: boolean;
}

function Chain({ chain, side, relation, stale }: ChainProps): ReactElement {
  const { names, parameters } = CHAINS[side];
  const product = names.map((name, index) => `(${parameters[index]} - ${name})`).join('');
  return (
    <div className={styles.chain} aria-busy={stale}>
      <Typeset latex={`C = ${product}`} />
      {chain.map((h, index) => (
        <Typeset
          key={index}
          latex={`${names[index]} ${relation} ${writeConstant(
            LATEX,
            briefly(h, () => true),
          )}`}
        />
      ))}
    </div>
  );
}

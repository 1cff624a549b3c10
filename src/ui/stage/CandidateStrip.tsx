import { Search, Sparkles } from 'lucide-react';
import { memo, type ReactElement, type ReactNode, useEffect, useRef, useState, type WheelEvent } from 'react';
import type { Candidate, Solved } from '../../design/solution';
import { chooseBest, chooseCandidate } from '../../store/edits/choices';
import { useDesign } from '../../store/design';
import { type ResultState, selectSolved } from '../../store/result';
import { Tip } from '../controls/Tip';
import { useShown, useUnits } from '../shown';
import { CandidateSketch } from '../sketch/CandidateSketch';
import { varietyName } from '../text/names';
import { formatNumber } from '../text/numbers';
import styles from './CandidateStrip.module.css';

/** The solution, once its ranking is final; `waiting` while the last ranking is all there is to show. */
function selectRanking(state: ResultState): Solved | 'waiting' | undefined {
  if (state.phase === 'done') return selectSolved(state);
  return state.solution && 'waiting';
}

export function CandidateStrip(): ReactNode {
  const ranking = useShown(selectRanking);
  const automatic = useDesign(({ design }) => design.choice === undefined);
  const named = useDesign(({ design }) => (design.choice ?? design.kept) !== undefined);
  const [last, setLast] = useState<Solved>();
  if (ranking !== 'waiting' && ranking !== last) setLast(ranking);
  if (!last) return null;
  // A scissor that the design names is found without a search, and so comes without rivals.
  const alone = last.candidates.length < 2;
  if (alone && !(named && last.chosen.name === 'scissor')) return null;

  const stale = ranking === 'waiting';
  return (
    <div className={styles.strip} role="group" aria-label="Candidates, best first" aria-busy={stale}>
      {alone ? (
        <button type="button" className={styles.best} onClick={chooseBest}>
          <Search />
          Search again
        </button>
      ) : (
        <Tip text="Let the ranking choose, now and after every change">
          <button
            type="button"
            className={styles.best}
            aria-pressed={automatic}
            onClick={automatic ? undefined : chooseBest}
          >
            <Sparkles />
            Best
          </button>
        </Tip>
      )}
      <ol className={styles.list} onWheel={scrollSideways}>
        {last.candidates.map((candidate, index) => (
          <CandidateButton
            key={index}
            candidate={candidate}
            rank={index + 1}
            chosen={candidate === last.chosen}
          />
        ))}
      </ol>
    </div>
  );
}

function scrollSideways({ currentTarget, deltaY }: WheelEvent): void {
  currentTarget.scrollBy({ left: deltaY });
}

interface CandidateButtonProps {
  readonly candidate: Candidate;
  readonly rank: number;
  readonly chosen: boolean;
}

const CandidateButton = memo(function CandidateButton({
  candidate,
  rank,
  chosen,
}: CandidateButtonProps): ReactElement {
  const item = useRef<HTMLLIElement>(null);
  const size = `${formatNumber(candidate.figures.across)} ${useUnits()}`;
  const speed = `${formatNumber(candidate.figures.speedRatio, 2)}×`;
  const description = `${varietyName(candidate)}, ${size} across, fastest joint ${speed}`;

  useEffect(() => {
    if (chosen && item.current) reveal(item.current);
  }, [chosen]);

  return (
    <li ref={item}>
      <Tip text={description}>
        <button
          type="button"
          className={styles.candidate}
          aria-label={`Candidate ${rank}: ${description}`}
          aria-pressed={chosen}
          onClick={() => chooseCandidate(candidate)}
        >
          <span className={styles.rank}>{rank}</span>
          <CandidateSketch candidate={candidate} />
          <span className={styles.figures}>
            <b>{size}</b> {speed}
          </span>
        </button>
      </Tip>
    </li>
  );
});

/** Scrolls the list alone. `scrollIntoView` would also scroll a narrow page away from what is being edited. */
function reveal({ parentElement: list, offsetLeft, offsetWidth }: HTMLElement): void {
  if (!list) return;
  list.scrollLeft = Math.min(
    offsetLeft,
    Math.max(list.scrollLeft, offsetLeft + offsetWidth - list.clientWidth),
  );
}

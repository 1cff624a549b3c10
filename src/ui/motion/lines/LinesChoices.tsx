import type { ReactNode } from 'react';
import type { Choice } from '../../../design/choice';
import type { LinesChoice } from '../../../design/lines/choice';
import { diameter } from '../../../geometry/vector';
import { edit, useDesign } from '../../../store/design';
import { shownCandidate } from '../../../store/edits/choices';
import { linesOf } from '../../../store/edits/lines';
import { selectSolved } from '../../../store/result';
import { between } from '../../controls/fields/limits';
import { Note, Section } from '../../controls/Section';
import { useShown, useShownDesign, useUnits } from '../../shown';
import { Parameter } from './Parameter';

const asLinesChoice = (choice: Choice | undefined): LinesChoice | undefined =>
  choice?.kind === 'lines' ? choice : undefined;

/** The shown linkage, changed, becomes the design's choice. */
function change(changed: (choice: LinesChoice) => Partial<LinesChoice>): void {
  const shown = asLinesChoice(shownCandidate()?.choice);
  if (shown) edit((design) => ({ ...design, choice: { ...shown, ...changed(shown) }, kept: undefined }));
}

/** Turning all three poses alike, or scaling all weights, changes nothing. So the first line needs no slider. */
const LATER_LINES = [1, 2];

const WEIGHTS = [0.01, 100] as const;

/** Two turns, since the motion's coefficients change their sign with each. */
const ANGLES = [-360, 360] as const;

export function LinesChoices(): ReactNode {
  const shown = useShown((state) => asLinesChoice(selectSolved(state)?.chosen.choice));
  const sliding = useDesign(
    ({ design, gesture }) => gesture?.kind === 'parameter' && asLinesChoice(design.choice),
  );
  const span = useShownDesign((design) => diameter(linesOf(design).map(({ point }) => point)));
  const units = useUnits();
  if (!shown?.slides) return null;
  // The design is ahead of the result while a slider moves.
  const { angles, slides = shown.slides, weights = shown.weights } = sliding || shown;
  const reach = 10 ** Math.round(Math.log10(span || Math.hypot(...shown.slides) || 1));
  return (
    <Section title="Free choices">
      <Note>The tool’s turn about each line, in degrees</Note>
      {LATER_LINES.map((line) => (
        <Parameter
          key={line}
          name={`Line ${line + 1}`}
          label={`Angle on line ${line + 1}`}
          value={angles[line]}
          range={ANGLES}
          onChange={(angle) =>
            change((now) => ({ angles: now.angles.with(line, angle), weights: undefined }))
          }
        />
      ))}
      <Note>Its slide from each line’s point, in {units}</Note>
      {slides.map((slide, line) => (
        <Parameter
          key={line}
          name={`Line ${line + 1}`}
          label={`Slide on line ${line + 1}`}
          value={slide}
          range={[-reach, reach]}
          onChange={(to) => change((now) => ({ slides: now.slides?.with(line, to), weights: undefined }))}
        />
      ))}
      <Note>
        {weights
          ? 'Or weights, which set the slides; line 1 has 1'
          : 'For these lines, weights would not determine the slides.'}
      </Note>
      {weights &&
        LATER_LINES.map((line) => (
          <Parameter
            key={line}
            name={`Line ${line + 1}`}
            label={`Weight of line ${line + 1}`}
            value={weights[line]}
            range={WEIGHTS}
            logarithmic
            limit={between(1e-5, 1e5)}
            onChange={(to) => change((now) => ({ weights: now.weights?.with(line, to), slides: undefined }))}
          />
        ))}
    </Section>
  );
}

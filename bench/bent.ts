/* Bodies for spherical and spatial scissors: how often they are found, how fast, and how large they come out. */
import { suggestedRadius } from '../src/bodies/bent/radius';
import { randomScissor } from '../src/bodies/bent/random-scissor';
import { searchBent } from '../src/bodies/bent/search';
import { CURVE_EXAMPLES } from '../src/design/gallery/curves';
import { solve } from '../src/design/solve';
import { diameter } from '../src/geometry/vector';
import { acrossAtHome, type Linkage } from '../src/linkage/linkage';
import { seededRandom } from '../src/math/random';
import { finish } from '../src/math/stepwise';
import { formatMilliseconds, median, type Row, type Suite, timed } from './report';

const LINKS = [6, 8, 10, 12, 14];
/** Bar radii as shares of the linkage's width before it has bodies, and how many scissors of each size get them. */
const RADII = [
  { parts: 50, scissors: 4 },
  { parts: 20, scissors: 2 },
];
const GALLERY = ['viviani', 'spatial-ellipse', 'trefoil'];

export const suite: Suite = (share) => [...gallery(), ...randomScissors(share)];

function gallery(): Row[] {
  return CURVE_EXAMPLES.filter(({ id }) => GALLERY.includes(id)).map(({ id, design }) => {
    const solution = finish(solve(design));
    if (solution.outcome === 'unsolved') throw new Error(solution.message);
    const { linkage } = solution.chosen;
    const what = `${id}, ${linkage.links.length} links, radius ${suggestedRadius(linkage)} mm`;
    return rowFor(what, [linkage], suggestedRadius);
  });
}

function randomScissors(share: number): Row[] {
  return RADII.flatMap(({ parts, scissors }) =>
    (['spherical', 'spatial'] as const).flatMap((kind) =>
      LINKS.map((links) => {
        const random = seededRandom(links);
        const linkages = Array.from({ length: Math.ceil(share * scissors) }, () =>
          randomScissor(random, links / 2 - 1, kind),
        );
        const what = `${kind} scissors of ${links} links, radius 1/${parts} of the width`;
        return rowFor(what, linkages, (linkage) => acrossAtHome(linkage) / parts);
      }),
    ),
  );
}

function rowFor(what: string, linkages: readonly Linkage[], radiusOf: (linkage: Linkage) => number): Row {
  const trials = linkages.map((linkage) => {
    const { result, milliseconds } = timed(() =>
      finish(searchBent(linkage, { barRadius: radiusOf(linkage) })),
    );
    const width = diameter(result.bodies.bars.flatMap(({ from, to }) => [from, to]));
    const complete = result.clearance.verdict === 'clear' && !result.lacks;
    return { complete, milliseconds, growth: width / acrossAtHome(linkage) };
  });
  const found = trials.filter(({ complete }) => complete);
  const figures = [
    `${found.length} of ${trials.length} clear and reaching the tool`,
    `median ${formatMilliseconds(median(trials.map(({ milliseconds }) => milliseconds)))}`,
    ...(found.length > 0 ? [`${median(found.map(({ growth }) => growth)).toFixed(1)}× as wide`] : []),
  ];
  return { what, measured: figures.join('; ') };
}

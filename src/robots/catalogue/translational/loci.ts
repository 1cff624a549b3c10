/* The singular loci in closed form, from Jha (2016). His UraneSX locus belongs to other rails; this one is derived anew. */
import type { Report } from '../../model/study';

type Formulas = NonNullable<Report['formulas']>;

const lines = (...parts: string[]): string => `\\begin{gathered} ${parts.join(' \\\\ ')} \\end{gathered}`;

const SHARED: Formulas = [
  {
    label:
      "Parallel, in joint space: the sliders' triangle, of sides a, b, c and area S, has the circumradius L",
    latex: 'a^2 b^2 c^2 = 16 L^2 S^2',
  },
  {
    label: 'Serial: the tool point P is on a cylinder about a rail',
    latex: '\\operatorname{dist}(P, \\text{rail}_i) = L',
  },
];

const ORTHOGLIDE: Formulas = [
  {
    label: 'Parallel',
    latex: '\\rho_2\\rho_3 x + \\rho_1\\rho_3 y + \\rho_1\\rho_2 z = \\rho_1\\rho_2\\rho_3',
  },
  {
    label: 'Parallel, over all working modes, with L/2 as the unit of length',
    latex: lines(
      'w^2 \\bigl[p^2 (w - 16) + 16 w^3',
      '+\\, 8p\\,(8m - w^2 - 24w)\\bigr] = 0',
      'w = x^2 + y^2 + z^2 - 4, \\quad p = x^2 y^2 z^2',
      'm = x^2 y^2 + x^2 z^2 + y^2 z^2',
    ),
  },
];

const TRIAGLIDE: Formulas = [{ label: 'Parallel', latex: 'z\\,(\\rho_1 + \\rho_2 - 2\\rho_3) = 0' }];

const URANESX: Formulas = [
  {
    label: "Parallel, over all working modes, with the rails' radius as the unit of length",
    latex: lines('4c^2 + 52cs - 87s^2 - 268c - 142s + 9 = 0', 'c = x^3 - 3xy^2, \\quad s = x^2 + y^2'),
  },
];

/** The UraneSX's polynomial is known only for legs of twice the rails' radius. */
export function closedFormLoci(layout: string, leg: number, offset: number): Formulas {
  const own: Readonly<Record<string, Formulas | undefined>> = {
    orthoglide: ORTHOGLIDE,
    triaglide: TRIAGLIDE,
    uranesx: leg === 2 * offset ? URANESX : undefined,
  };
  return [...(own[layout] ?? []), ...SHARED];
}

import { cos, minus, negate, over, product, sin, sqrt, square, sum, type Term } from './term';

/** The derivatives of the terms by one variable. What they share is differentiated once. */
export const differentiate = (terms: readonly Term[], variable: string): Term[] =>
  differentiateAlong(terms, new Map([[variable, 1]]));

/** The terms' rates when the variables change at these rates. Intervals enclose them better than a sum of partials. */
export function differentiateAlong(terms: readonly Term[], rates: ReadonlyMap<string, Term>): Term[] {
  const done = new Map<Term, Term>();
  function slopeOf(term: Term): Term {
    if (typeof term !== 'object') return typeof term === 'string' ? (rates.get(term) ?? 0) : 0;
    const slope = done.get(term) ?? chainRule(term, slopeOf(term.left), slopeOf(term.right ?? 0));
    done.set(term, slope);
    return slope;
  }
  return terms.map(slopeOf);
}

/** A row for each term and a column for each variable. */
export function jacobian(terms: readonly Term[], variables: readonly string[]): Term[][] {
  const columns = variables.map((variable) => differentiate(terms, variable));
  return terms.map((_, row) => columns.map((column) => column[row]));
}

function chainRule(term: Exclude<Term, number | string>, du: Term, dv: Term): Term {
  const { left: u, right: v = 0 } = term;
  switch (term.operation) {
    case 'add':
      return sum(du, dv);
    case 'subtract':
      return minus(du, dv);
    case 'multiply':
      return sum(product(du, v), product(u, dv));
    case 'divide':
      return over(minus(du, product(term, dv)), v);
    case 'atan2':
      return over(minus(product(du, v), product(u, dv)), sum(square(u), square(v)));
    case 'negate':
      return negate(du);
    case 'square':
      return product(2, u, du);
    case 'sqrt':
      return over(du, product(2, term));
    case 'sin':
      return product(cos(u), du);
    case 'cos':
      return negate(product(sin(u), du));
    case 'acos':
      return negate(over(du, sqrt(minus(1, square(u)))));
    case 'exp':
      return product(term, du);
    case 'ln':
      return over(du, u);
    case 'abs':
      return over(product(u, du), term);
  }
}

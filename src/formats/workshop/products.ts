/* What the studio has made from a machine in order to show it. Each loads its own code. */
import type { Axodes, DesignSpaces } from '../../bodies/spaces/space';
import type { Stepwise } from '../../math/stepwise';
import type { Machine } from '../machine';
import type { Kit } from './kit';
import type { MachinePlay } from './play';

export interface Products {
  readonly kit: Kit;
  readonly spaces: DesignSpaces;
  readonly axodes: Axodes;
  readonly play: MachinePlay;
}

export type ProductName = keyof Products;

/** The work on a product. It yields its progress, from 0 to 1, if it can tell. */
type Work<Name extends ProductName> = Stepwise<Products[Name], number>;

const MAKERS: { readonly [Name in ProductName]: (machine: Machine) => Promise<Work<Name>> } = {
  kit: async (machine) => done(await (await import('./kit')).kitOf(machine)),
  spaces: async (machine) => (await import('./spaces')).startSpacesOf(machine),
  axodes: async ({ linkage }) => done((await import('../../bodies/spaces/axodes')).axodesOf(linkage)),
  play: async (machine) => done((await import('./play')).playOf(machine)),
};

export function making<Name extends ProductName>(name: Name, machine: Machine): Promise<Work<Name>> {
  return MAKERS[name](machine);
}

function* done<Product>(product: Product): Stepwise<Product, number> {
  yield 1;
  return product;
}

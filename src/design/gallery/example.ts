import type { Design } from '../design';

export interface Example {
  readonly id: string;
  readonly description: string;
  readonly design: Design & { readonly name: string };
}

import * as z from 'zod/mini';
import { chainLoopChoiceSchema } from './chain/choice';
import { fourBarChoiceSchema } from './four-bar/task';
import { generatorChoiceSchema } from './four-bar-function/task';
import { dyadsChoiceSchema } from './four-bar-poses/task';
import { bennettChoiceSchema } from './joints/task';
import { linesChoiceSchema } from './lines/choice';
import { type FactorsChoice, factorsChoiceSchema } from './motion/choice';
import { multiBennettChoiceSchema } from './multi-bennett/choice';
import { type LoopChoice, loopChoiceSchema } from './poses/loops/choice';
import { type ScissorChoice, scissorChoiceSchema } from './scissor/choice';

export const choiceSchema = z.discriminatedUnion('kind', [
  loopChoiceSchema,
  chainLoopChoiceSchema,
  scissorChoiceSchema,
  factorsChoiceSchema,
  bennettChoiceSchema,
  linesChoiceSchema,
  multiBennettChoiceSchema,
  dyadsChoiceSchema,
  generatorChoiceSchema,
  fourBarChoiceSchema,
]);

/** Names one candidate for a task. */
export type Choice = Readonly<z.infer<typeof choiceSchema>>;

export const asLoopChoice = (choice: Choice | undefined): LoopChoice | undefined =>
  choice?.kind === undefined || choice.kind === 'loop' ? choice : undefined;

export const asScissorChoice = (choice: Choice | undefined): ScissorChoice | undefined =>
  choice?.kind === 'scissor' ? choice : undefined;

export const asFactorsChoice = (choice: Choice | undefined): FactorsChoice | undefined =>
  choice?.kind === 'factors' ? choice : undefined;

import * as z from 'zod/mini';
import { type ChainLoopChoice, chainLoopChoiceSchema } from './chain/choice';
import { type LoopChoice, loopChoiceSchema } from './poses/loops/choice';
import { type ScissorChoice, scissorChoiceSchema } from './scissor/choice';

export const choiceSchema = z.discriminatedUnion('kind', [
  loopChoiceSchema,
  chainLoopChoiceSchema,
  scissorChoiceSchema,
]);

/** Names one candidate for a task. */
export type Choice = LoopChoice | ChainLoopChoice | ScissorChoice;

export const asLoopChoice = (choice: Choice | undefined): LoopChoice | undefined =>
  choice?.kind === undefined || choice.kind === 'loop' ? choice : undefined;

export const asScissorChoice = (choice: Choice | undefined): ScissorChoice | undefined =>
  choice?.kind === 'scissor' ? choice : undefined;

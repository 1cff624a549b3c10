import * as z from 'zod/mini';
import { type LoopChoice, loopChoiceSchema } from './poses/choice';
import { type ScissorChoice, scissorChoiceSchema } from './scissor/choice';

export const choiceSchema = z.discriminatedUnion('kind', [loopChoiceSchema, scissorChoiceSchema]);

/** Names one candidate for a task. */
export type Choice = LoopChoice | ScissorChoice;

export const asLoopChoice = (choice: Choice | undefined): LoopChoice | undefined =>
  choice?.kind === 'scissor' ? undefined : choice;

export const asScissorChoice = (choice: Choice | undefined): ScissorChoice | undefined =>
  choice?.kind === 'scissor' ? choice : undefined;

/* Choices that spell out their open chain, because it came from a search and no few numbers would name it. */
import { closesLoop } from '../../linkage/loop/chain-pairs';
import * as z from 'zod/mini';
import { TURN } from '../../math/angle';
import { axisSchema, poseSchema, rootSchema } from '../values';

/** More than any task needs. */
const MAX_JOINTS = 40;

/** Saved fits exist whose first phase is a rounding error away from 0. */
const ROUNDING = 1e-12;

const fromZero = (phases: number[]): readonly number[] =>
  Math.abs(phases[0]) < ROUNDING ? phases.with(0, 0) : phases;

/** A `TimedChain` in the world, with its form. For moved targets it is where the adjustment starts. */
export const throughSchema = z
  .object({
    rotations: z.readonly(
      z
        .array(z.object({ axis: axisSchema, root: rootSchema }))
        .check(z.minLength(1), z.maxLength(MAX_JOINTS)),
    ),
    tool: poseSchema,
    phases: z.pipe(z.array(z.number().check(z.lt(TURN))), z.transform(fromZero)),
    layout: z.enum(['planar', 'spherical', 'spatial']),
    level: z.boolean(),
  })
  .check(
    z.refine(
      ({ phases }) => phases.every((phase, index) => (index === 0 ? phase === 0 : phase > phases[index - 1])),
      '"phases" must rise from 0',
    ),
    z.refine(
      ({ level, rotations }) => !level || rotations.length % 2 === 0,
      'a level chain has its joints in pairs',
    ),
  );

export type Through = Readonly<z.infer<typeof throughSchema>>;

const orderSchema = z.readonly(z.array(z.int()));

/** A Bennett linkage or 6R loop that two factorizations of a chain's motion close to. */
export const chainLoopChoiceSchema = z
  .object({
    kind: z.literal('chain-loop'),
    through: throughSchema,
    /** The orders in which the driven and the other chain take the norm roots of `through`. */
    orders: z.readonly(z.tuple([orderSchema, orderSchema])),
  })
  .check(
    z.refine(
      ({ through: { rotations }, orders: [driven, following] }) =>
        closesLoop(driven, following, rotations.length),
      '"orders" must be two orders of two or three joints that differ in their first and their last',
    ),
  );

export type ChainLoopChoice = Readonly<z.infer<typeof chainLoopChoiceSchema>>;

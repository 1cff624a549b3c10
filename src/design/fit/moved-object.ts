import * as z from 'zod/mini';
import { coordinateSchema, pointSchema, positiveLengthSchema } from '../values';

/** A mesh is kept in the design, so it is simplified to this on import. */
export const MAX_TRIANGLES = 5000;

const meshSchema = z
  .object({
    shape: z.literal('mesh'),
    /** Of the file that it came from. */
    name: z.optional(z.string()),
    /** x, y and z of each vertex. */
    vertices: z.readonly(z.array(coordinateSchema).check(z.minLength(9), z.maxLength(9 * MAX_TRIANGLES))),
    /** Three indices of vertices for each triangle, anticlockwise from outside. */
    triangles: z.readonly(
      z.array(z.int().check(z.gte(0))).check(z.minLength(3), z.maxLength(3 * MAX_TRIANGLES)),
    ),
    /** Where the mesh's own origin lies in the pose's frame. */
    offset: z.optional(pointSchema),
  })
  .check(
    z.refine(
      ({ vertices, triangles }) =>
        vertices.length % 3 === 0 &&
        triangles.length % 3 === 0 &&
        triangles.every((index) => 3 * index < vertices.length),
      'vertices and triangles come in threes, and each triangle names vertices that exist',
    ),
  );

/** In the frame of a pose. A box and a disc are centred on it, and the disc's axis is z. */
export const movedObjectSchema = z.discriminatedUnion('shape', [
  z.object({
    shape: z.literal('box'),
    size: z.readonly(z.tuple([positiveLengthSchema, positiveLengthSchema, positiveLengthSchema])),
  }),
  z.object({ shape: z.literal('disc'), radius: positiveLengthSchema, thickness: positiveLengthSchema }),
  meshSchema,
]);

export type MovedObject = Readonly<z.infer<typeof movedObjectSchema>>;

/** The task is valid, but its robot cannot be put together as it asks. */
export class NoAssembly extends Error {
  override readonly name = 'NoAssembly';

  constructor(message = 'The robot cannot be assembled so. Change the inputs or the pose.') {
    super(message);
  }
}

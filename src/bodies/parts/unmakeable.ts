/** Bodies of which no sound parts can be made. The message is for the user: it names the cause and the place. */
export class Unmakeable extends Error {
  override readonly name = 'Unmakeable';
}

import { InputError } from '../../design/input-error';

/** Reads, and starts the message of an `InputError` with the place: a file's name, or a sheet's. */
export async function within<Value>(place: string, read: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    // The error itself goes on, since it may carry more than a message.
    if (error instanceof InputError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}

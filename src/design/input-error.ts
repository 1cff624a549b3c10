export { InputError, quote } from '../input/input-error';

import {
  AssertionError,
  IllegalArgumentException,
  JavaError,
} from '../../../../engine/errors/java-exceptions.js';
import { registerClass } from '../../../../engine/values/class-registry.js';
import { toText } from '../../../../engine/values/to-text.js';

type Check = (holds: boolean, message?: () => unknown) => void;

function check(errorClass: typeof JavaError, failure: string): Check {
  return (holds, message) => {
    if (!holds) throw new errorClass(message ? `${failure}: ${toText(message())}` : failure);
  };
}

export const assert: Check = check(AssertionError, 'assertion failed');
export const assume: Check = check(AssertionError, 'assumption failed');
export const requirement: Check = check(IllegalArgumentException, 'requirement failed');

export class NotImplementedError extends JavaError {
  constructor(message = 'an implementation is missing') {
    super(message);
  }
}
registerClass('scala.NotImplementedError', NotImplementedError);

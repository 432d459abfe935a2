import { exceptionClass, Throwable } from './throwable.js';

export const Exception = exceptionClass('java.lang.Exception', Throwable);
export const JavaError = exceptionClass('java.lang.Error', Throwable);
export const RuntimeException = exceptionClass('java.lang.RuntimeException', Exception);
export const InterruptedException = exceptionClass('java.lang.InterruptedException', Exception);
export const ArithmeticException = exceptionClass(
  'java.lang.ArithmeticException',
  RuntimeException,
);
export const ClassCastException = exceptionClass('java.lang.ClassCastException', RuntimeException);
export const IllegalArgumentException = exceptionClass(
  'java.lang.IllegalArgumentException',
  RuntimeException,
);
export const IllegalStateException = exceptionClass(
  'java.lang.IllegalStateException',
  RuntimeException,
);
export const IndexOutOfBoundsException = exceptionClass(
  'java.lang.IndexOutOfBoundsException',
  RuntimeException,
);
export const NullPointerException = exceptionClass(
  'java.lang.NullPointerException',
  RuntimeException,
);
export const UnsupportedOperationException = exceptionClass(
  'java.lang.UnsupportedOperationException',
  RuntimeException,
);
export const NumberFormatException = exceptionClass(
  'java.lang.NumberFormatException',
  IllegalArgumentException,
);
export const ArrayIndexOutOfBoundsException = exceptionClass(
  'java.lang.ArrayIndexOutOfBoundsException',
  IndexOutOfBoundsException,
);
export const StringIndexOutOfBoundsException = exceptionClass(
  'java.lang.StringIndexOutOfBoundsException',
  IndexOutOfBoundsException,
);
export const NoSuchElementException = exceptionClass(
  'java.util.NoSuchElementException',
  RuntimeException,
);
export const DateTimeException = exceptionClass('java.time.DateTimeException', RuntimeException);
export const IOException = exceptionClass('java.io.IOException', Exception);
export const FileNotFoundException = exceptionClass('java.io.FileNotFoundException', IOException);
export const NotSerializableException = exceptionClass(
  'java.io.NotSerializableException',
  IOException,
);
export const AssertionError = exceptionClass('java.lang.AssertionError', JavaError);
export const VirtualMachineError = exceptionClass('java.lang.VirtualMachineError', JavaError);
export const StackOverflowError = exceptionClass(
  'java.lang.StackOverflowError',
  VirtualMachineError,
);
export const OutOfMemoryError = exceptionClass('java.lang.OutOfMemoryError', VirtualMachineError);

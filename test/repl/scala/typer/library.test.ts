import { expect, test } from 'vitest';
import { checkLibrary } from '../../../../src/repl/scala/typer/library/library.js';

test('every type that the declarations name is declared, and only once', () => {
  expect(checkLibrary()).toEqual([]);
});

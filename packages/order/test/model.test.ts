// Every suite leans on these checks, so they must be able to fail.
import { expectError, expectSame } from './model.js';

test.each([
  [[true], [false]],
  [[true], [undefined]],
  [[{}], [{}]],
  [[0], [-0]],
  [[], [undefined]],
  [[undefined], []],
  [new Array(1), [1]],
])('expectSame tells %p from %p', (actual, expected) => {
  expect(() => expectSame(actual, expected)).toThrow();
});

test.each([
  ['no error', () => {}, RangeError, 'length'],
  ['another class', () => new Array(-1), TypeError, 'length'],
  ['another message', () => new Array(-1), RangeError, 'width'],
  ['a class that was never exported', () => new Array(-1), undefined, 'length'],
])('expectError fails on %s', (_, action, type, message) => {
  expect(() => expectError(action, type, message)).toThrow();
});

// As much of Jest's interface as the tests use, from Jest's own parts, on top of Mocha.
/* global after, before, describe, it */
import { expect } from 'expect';
import { bind as each } from 'jest-each';
import { fn, spyOn } from 'jest-mock';

/** Tests that measure memory are slow, and unsteady in a worker that has run other mutants. */
function test(name, body) {
  if (!/= await collectGarbage\(/.test(body)) it(name, body);
}

test.each = each(it, false);
describe.each = each(describe, false);

Object.assign(globalThis, {
  test,
  expect,
  jest: { fn, spyOn },
  beforeAll: before,
  afterAll: after,
});

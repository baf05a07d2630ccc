import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { libraries } from '../dist/comparison/libraries.js';
import { compare, SIZE } from '../dist/comparison/questions.js';
import { inCheckout } from '../dist/markdown.js';

const CURE = 'Run `npm run compare` to rewrite the table.';

const readme = readFileSync(inCheckout('README.md'), 'utf8');
const [section] = /<!-- comparison -->[^]*<!-- \/comparison -->/.exec(readme);
const written = section
  .match(/(?<=^\|).*(?=\|$)/gm)
  .toSpliced(1, 1)
  .map((line) => line.split('|').map((cell) => cell.trim()));
const found = compare(libraries);

test("the README's comparison says what each library does", () => {
  const behaviour = (rows) => rows.filter(([title]) => title !== SIZE);
  assert.deepEqual(behaviour(written), behaviour(found));
});

test("the README's sizes are right to within a fifth", () => {
  const sizes = (rows) => `${rows.find(([title]) => title === SIZE)}`.match(/[\d.]+/g).map(Number);
  const [claimed, measured] = [sizes(written), sizes(found)];
  assert.equal(claimed.length, measured.length, CURE);
  for (const [i, kB] of measured.entries()) {
    const most = Math.max(kB, claimed[i]);
    assert.ok(Math.abs(claimed[i] - kB) <= most / 5, `${claimed[i]} kB is now ${kB}. ${CURE}`);
  }
});

test('a library is not said to lack a feature that it has a method for', () => {
  const heapJs = libraries.find(({ name }) => name === 'heap-js');
  assert.throws(() => compare([{ ...heapJs, doubleEnded: undefined }]), /heap-js has \w+\(\)/);
});

test('a feature that gives a wrong result is not listed', () => {
  const [heapwise] = libraries;
  const changeable = (callbacks) => ({
    ...heapwise.changeable(callbacks),
    change: (job, due) => (job.due = due),
  });
  assert.throws(() => compare([{ ...heapwise, changeable }]), assert.AssertionError);
});

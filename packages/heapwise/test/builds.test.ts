// A program may load the ES module build and the CommonJS build at once, and mix what they make.
import { node, useConsumer } from './consumer.js';

const consumer = useConsumer();

describe.each([
  ['ES module', 'CommonJS', '[esm, cjs]'],
  ['CommonJS', 'ES module', '[cjs, esm]'],
])('what the %s build makes, in the %s build', (_, __, pair) => {
  function evaluate(expression) {
    const script = `
      import * as esm from 'heapwise';
      import cjs from './node_modules/heapwise/dist/cjs/heapwise/src/index.js';
      if (esm.Heap === cjs.Heap) throw new Error('Loaded one build twice');
      const [maker, user] = ${pair};
      const either = (word) => (word === 'b' ? user : maker);
      console.log(JSON.stringify(${expression}));`;
    return JSON.parse(node(consumer.folder, '--input-type=module', '--eval', script));
  }

  test('a descending key is ordered', () => {
    const heaps = `[
      (word) => maker.descending(word),
      (word) => [0, either(word).descending(word)],
      (word) => user.descending(maker.descending(either(word).descending(word))),
    ].map((key) => new user.Heap(['a', 'c', 'b'], key).toArray().join(''))`;
    expect(evaluate(heaps)).toEqual(['cba', 'cba', 'cba']);
  });

  test('a key from orderedBy is ordered', () => {
    const heap = `new user.Heap(['C', 'a', 'b'], (word) =>
      either(word).orderedBy(word, new Intl.Collator('en').compare))`;
    expect(evaluate(heap)).toEqual(['a', 'b', 'C']);
  });

  test('a queue gives its entries to another', () => {
    const copy = `new user.PriorityQueue(new maker.PriorityQueue([[[3, 4], 10]]))`;
    expect(evaluate(copy)).toEqual([[[3, 4], 10]]);
  });
});

import fc from 'fast-check';
import { share } from '../src/proofreaders/share.js';
import { launch } from './launch.js';

const sum = (numbers: number[]) => numbers.reduce((a, b) => a + b, 0);

test('each chapter, longest first, goes to the reader that a scan finds least busy', () => {
  const books = fc.array(fc.integer({ min: 1, max: 90 }), { maxLength: 120, size: 'max' });
  const property = fc.property(books, fc.integer({ min: 1, max: 6 }), (chapters, count) => {
    const piles = Array.from({ length: count }, (): number[] => []);
    for (const pages of [...chapters].sort((a, b) => b - a)) {
      piles.reduce((least, pile) => (sum(pile) < sum(least) ? pile : least)).push(pages);
    }
    const readers = share(chapters, count);
    expect(readers.map((reader) => reader.chapters)).toEqual(piles);
    expect(readers.map((reader) => reader.pages)).toEqual(piles.map(sum));
  });
  fc.assert(property, { seed: 1 });
});

test('the program shares 120 chapters among 4 readers', () => {
  const rows = launch('proofreaders').lines.slice(3);
  const column = (i: number) => rows.map((row) => Number(row.trim().split(/ +/)[i]));
  expect(column(0)).toEqual([1, 2, 3, 4]);
  expect(sum(column(1))).toBe(120);
});

test('a bad count gets a message and the usage', () => {
  expect(launch('proofreaders', ['120', '0'])).toMatchObject({
    status: 1,
    stderr:
      "The number of readers must be a whole number from 1 up, not '0'.\n" +
      'Usage: proofreaders [chapters] [readers]\n',
  });
});

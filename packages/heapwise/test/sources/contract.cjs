// What every entrance promises for every sort of source. Jest and node:test both run this file.
//
// A sort of source is `{ name, open(sample), ...traits }`. `open` makes a source for items like
// `sample`, and gives its feed, with which a case plays the far end:
//   source         what the entrance is handed
//   send(items)    makes items available; with none left, a read stalls
//   end()          ends it
//   fail()         makes it fail, with the message 'broken' or else the trait `failure`
//   destroy()      cuts it off with no error
//   isReleased()   whether the real thing has been let go
//   dispose()      cleans up after the case, if there is need
// The traits:
//   carries(sample)   false if it cannot carry such items
//   isDestroyable     its feed has `destroy`
//   isPulled          it runs only while it is read, so it cannot be released in mid-read
//   diesQuietly       it tells only a reader that it was destroyed
/* global AbortController */
const assert = require('node:assert/strict');
const { Buffer } = require('node:buffer');
const { PassThrough } = require('node:stream');
const { setTimeout } = require('node:timers/promises');

const WORDS = ['first', 'second', 'third'];
const inTheirOrder = () => 0;

/** Each takes a source, and gives an async iterable of its words. */
function entrancesOf({ AsyncMergeIterator, paged, externalSort, readLines, writeLines }) {
  const abortable = (items, signal) =>
    signal ? new AsyncMergeIterator([items], { key: inTheirOrder, signal }) : items;
  return [
    {
      name: 'AsyncMergeIterator',
      enter: (source, signal) => new AsyncMergeIterator([source], { key: inTheirOrder, signal }),
      misspell: (source) => new AsyncMergeIterator([source], { uniq: true }),
    },
    {
      name: 'peek() and nextPage()',
      // Between two calls there is nobody to tell.
      failsOnlyWhenRead: true,
      enter(source, signal) {
        const merge = new AsyncMergeIterator([source], { key: inTheirOrder, signal });
        const nextWord = async () => (await Promise.all([merge.peek(), merge.nextPage(1)]))[1][0];
        return wordsOf(nextWord, merge);
      },
    },
    {
      name: 'groups()',
      readsAllFirst: true,
      enter(source, signal) {
        const groups = new AsyncMergeIterator([source], { key: inTheirOrder, signal }).groups();
        return wordsOf(async () => (await groups.next()).value?.items.join(''), groups);
      },
    },
    {
      name: 'paged',
      toItem: (word) => [word],
      enter: (source, signal) => abortable(paged(source), signal),
    },
    {
      name: 'externalSort',
      readsAllFirst: true,
      enter: (source, signal) => externalSort(source, { key: inTheirOrder, signal }),
      misspell: (source) => externalSort(source, { uniq: true }),
    },
    {
      name: 'readLines',
      toItem: (word) => Buffer.from(`${word}\n`),
      enter: (source, signal) => readLines(source, { encoding: 'utf-8', signal }),
      misspell: (source) => readLines(source, { encodign: 'utf-8' }),
    },
    {
      name: 'writeLines',
      enter(source, signal) {
        const output = new PassThrough();
        const lines = readLines(output, { encoding: 'utf-8' });
        writeLines(output, source, { signal }).then(
          () => output.end(),
          (error) => output.destroy(error),
        );
        return lines;
      },
      misspell: (source) => writeLines(new PassThrough(), source, { eoll: '\n' }),
    },
  ];
}

/** Yields what `nextWord` gives, until that is nothing. Leaving the loop closes `iterator`. */
function wordsOf(nextWord, iterator) {
  const next = () => nextWord().then((value) => ({ value, done: value === undefined }));
  return { [Symbol.asyncIterator]: () => ({ next, return: () => iterator.return() }) };
}

/** A byte stream may join its chunks, so only the whole text is compared. */
async function textOf(items) {
  let text = '';
  for await (const item of items) text += item;
  return text;
}

async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    assert.ok(tries < 2000, `Still false: ${condition}`);
    await setTimeout(5);
  }
}

/** Long enough for a read to get under way, or for unheld data to be dropped. */
const aWhile = () => setTimeout(15);

function casesOf(sort, entrance, { AsyncMergeIterator }) {
  const { enter, misspell, readsAllFirst, toItem = (word) => word } = entrance;
  const items = WORDS.map(toItem);
  const failure = sort.failure ?? /broken/;
  const finish = (feed) => Promise.all([feed.send(items), feed.end()]);

  async function expectReleaseInMidRead(feed) {
    if (sort.isPulled) await feed.send(items);
    await until(feed.isReleased);
  }

  return {
    async 'read at once, it loses nothing'(feed) {
      const [text] = await Promise.all([textOf(enter(feed.source)), finish(feed)]);
      assert.equal(text, WORDS.join(''));
    },

    async 'read late, it loses nothing'(feed) {
      const words = enter(feed.source);
      await finish(feed);
      await aWhile();
      assert.equal(await textOf(words), WORDS.join(''));
    },

    async 'left unread, it is released'(feed) {
      await enter(feed.source)[Symbol.asyncIterator]().return();
      await expectReleaseInMidRead(feed);
    },

    async 'left early, it is released'(feed) {
      const iterator = enter(feed.source)[Symbol.asyncIterator]();
      const first = iterator.next();
      await feed.send(items.slice(0, 1));
      await (readsAllFirst ? aWhile() : first);
      await iterator.return();
      assert.equal((await first).value, readsAllFirst ? undefined : WORDS[0]);
      await expectReleaseInMidRead(feed);
    },

    async 'aborted in mid-read, it rejects at once and is released'(feed) {
      const controller = new AbortController();
      const reading = textOf(enter(feed.source, controller.signal));
      await feed.send(items.slice(0, 1));
      await aWhile();
      controller.abort(new Error('enough'));
      await assert.rejects(reading, /enough/);
      await expectReleaseInMidRead(feed);
    },

    async 'failing in mid-read, it rejects'(feed) {
      const rejection = assert.rejects(textOf(enter(feed.source)), failure);
      await feed.send(items.slice(0, 1));
      await aWhile();
      await Promise.all([feed.fail(), rejection]);
    },

    async 'failing before the first read, it rejects that read'(feed) {
      const words = enter(feed.source);
      await feed.fail();
      await aWhile();
      await assert.rejects(textOf(words), failure);
    },

    ...(sort.isDestroyable && {
      async 'destroyed in mid-read, it does not seem to have ended'(feed) {
        const rejection = assert.rejects(textOf(enter(feed.source)), CUT_OFF);
        await feed.send(items.slice(0, 1));
        await aWhile();
        await Promise.all([feed.destroy(), rejection]);
      },
    }),

    ...(sort.isDestroyable &&
      !sort.diesQuietly &&
      !entrance.failsOnlyWhenRead && {
        async 'destroyed while a merge waits for another, it rejects'(feed) {
          const stalled = [new Promise(() => undefined)];
          const merge = new AsyncMergeIterator([enter(feed.source), stalled]);
          const rejection = assert.rejects(merge.next(), CUT_OFF);
          await feed.send(items.slice(0, 1));
          await aWhile();
          await Promise.all([feed.destroy(), rejection]);
        },
      }),

    ...(misspell && {
      async 'after a misspelt option, it can still be read'(feed) {
        await assert.rejects(async () => misspell(feed.source), { name: 'TypeError' });
        const [text] = await Promise.all([textOf(enter(feed.source)), finish(feed)]);
        assert.equal(text, WORDS.join(''));
      },

      // The test runner fails a test during which an error is uncaught.
      async 'after a misspelt option, its failure is not uncaught'(feed) {
        await assert.rejects(async () => misspell(feed.source), { name: 'TypeError' });
        await feed.fail();
        await aWhile();
      },
    }),
  };
}

const CUT_OFF = /premature close|destroyed|before its end|aborted|terminat|closed/i;

/** Declares every case for each of `sorts`, through every entrance of `library`. */
exports.testSources = function testSources({ describe, test }, library, sorts) {
  for (const sort of sorts) {
    for (const entrance of entrancesOf(library)) {
      const sample = entrance.toItem?.('') ?? '';
      if (sort.carries?.(sample) === false) continue;
      describe(`${sort.name}, through ${entrance.name}`, () => {
        for (const [name, run] of Object.entries(casesOf(sort, entrance, library))) {
          test(name, async () => {
            const feed = await sort.open(sample);
            try {
              await run(feed);
            } finally {
              await feed.dispose?.();
            }
          });
        }
      });
    }
  }
};

/** The feed of a readable stream of any library, given the way to write to it. */
exports.feedOf = function feedOf(source, writer = source) {
  return {
    source,
    send: (items) => items.forEach((item) => writer.write(item)),
    end: () => void writer.end(),
    fail: () => void source.destroy(new Error('broken')),
    destroy: () => void source.destroy(),
    isReleased: () => source.destroyed,
  };
};

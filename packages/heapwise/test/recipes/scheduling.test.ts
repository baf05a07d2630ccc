import { load } from './page.cjs';

describe('the timer queue', () => {
  let after: (ms: number, run: () => void) => () => void;
  let fired: unknown[];
  const note = (ms: number, name: unknown = ms) => after(ms, () => fired.push(name));

  beforeEach(() => {
    jest.useFakeTimers();
    ({ after } = load('Timer queue with cancellation'));
    fired = [];
  });
  afterEach(() => {
    jest.useRealTimers();
    jest.restoreAllMocks();
  });

  test('fires in order, ties as they were set, and none early', () => {
    for (const ms of [20, 0, 10]) note(ms);
    note(10, 'tie');
    note(-5);
    jest.advanceTimersByTime(9);
    expect(fired).toEqual([0, -5]);
    jest.runAllTimers();
    expect(fired).toEqual([0, -5, 10, 'tie', 20]);
  });

  test.each([0, -1])('lets the event loop run while a timer sets itself again at %d ms', (ms) => {
    const again = () => void (fired.push('again') < 100 && after(ms, again));
    after(0, again);
    setTimeout(() => fired.push('other'), 5);
    jest.runAllTimers();
    expect(fired.indexOf('other')).toBeLessThan(10);
    expect(fired).toHaveLength(100);
  });

  test('reports a timer that throws, and fires the later ones', () => {
    const report = jest.spyOn(console, 'error').mockReturnValue();
    after(1, () => JSON.parse(''));
    note(1);
    note(50);
    jest.runAllTimers();
    expect(fired).toEqual([1, 50]);
    expect(report.mock.calls).toEqual([[expect.any(SyntaxError)]]);
  });

  test('does not put off its alarm when later timers come and go', () => {
    note(1);
    // A timeout lasts a millisecond at least, so one that is set anew more often never fires.
    const set = jest.spyOn(globalThis, 'setTimeout');
    note(1000)();
    expect(set).not.toHaveBeenCalled();
  });

  test('a timer can cancel another that is due, and cancelling twice is harmless', () => {
    after(5, () => [cancel(), cancel()]);
    const cancel = note(5);
    note(6);
    jest.runAllTimers();
    expect(fired).toEqual([6]);
  });

  test('fires the rest once the first is cancelled, and holds no process open when empty', () => {
    const [first, , last] = [note(1), note(5), note(Infinity)];
    first();
    jest.advanceTimersByTime(10);
    last();
    expect([fired, jest.getTimerCount()]).toEqual([[5], 0]);
  });

  test('waits longer than setTimeout can', () => {
    note(2 ** 32);
    jest.advanceTimersByTime(2 ** 32 - 1);
    expect(fired).toEqual([]);
    jest.runAllTimers();
    expect(fired).toEqual([2 ** 32]);
  });

  test('refuses a delay of NaN', () => expect(() => note(NaN)).toThrow(TypeError));
});

describe('the async queue', () => {
  const recipe = () => load('Async queue: workers that wait for the next task');

  test('gives each task to one of many workers, equal and empty tasks too', async () => {
    const { submit, take } = recipe();
    const { signal } = new AbortController();
    submit('late', 2);
    submit('early', 1);
    const tasks = ['a', 'a', '', 'b'];
    const workers = Array.from({ length: 6 }, () => take(signal));
    for (const task of tasks) submit(task, 3);
    expect(await Promise.all(workers)).toEqual(['early', 'late', ...tasks]);
  });

  test('a worker that is stopped takes no task with it', async () => {
    const { submit, take } = recipe();
    const stop = new AbortController();
    const stopped = take(stop.signal);
    stop.abort();
    submit('a', 1);
    await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
    await expect(take(stop.signal)).rejects.toMatchObject({ name: 'AbortError' });
    expect(await take(new AbortController().signal)).toBe('a');
  });
});

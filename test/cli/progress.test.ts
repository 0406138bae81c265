import { withProgress } from '../../src/cli/progress';

afterEach(() => jest.useRealTimers());

test.each([
  [true, 1000, [/50%$/, /\[K$/]],
  [true, 10, []],
  [false, 1000, []],
])('with a terminal: %s, work of %d ms shows only the progress that helps', (isTTY, time, shown) => {
  jest.useFakeTimers();
  function* work() {
    jest.advanceTimersByTime(time);
    yield 0.5;
    yield 0.501;
    return 'done';
  }
  const texts = [];
  expect(withProgress('Scheduling', work(), { isTTY, write: (text) => texts.push(text) })).toBe('done');
  expect(texts).toEqual(shown.map((pattern) => expect.stringMatching(pattern)));
});

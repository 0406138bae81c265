import { afterPause } from '../../src/functions/pauses';

afterEach(() => jest.restoreAllMocks());

test.each([
  [2000, ['call', 'page', 'call', 'page', 'call', 'page']],
  [1, ['call', 'call', 'call', 'page', 'page', 'page']],
])('calls of %d ms that arrive together leave the page its turn if it needs one', async (length, order) => {
  let now = 0;
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  const seen = [];
  const turns = [];
  const work = () => {
    now += length;
    seen.push('call');
    turns.push(new Promise((resolve) => setTimeout(() => resolve(seen.push('page')))));
  };
  await Promise.all([work, work, work].map(afterPause));
  await Promise.all([...turns, new Promise((resolve) => setTimeout(resolve))]);
  expect(seen).toEqual(order);
});

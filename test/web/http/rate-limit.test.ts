import { expect, test } from 'vitest';
import { RATE_LIMITS } from '../../../web/http/limits.ts';
import { tokenBuckets } from '../../../web/http/rate-limit.ts';

test('a caller who has used the burst waits, alone, and only until a call is earned back', () => {
  const wait = tokenBuckets({ burst: 2, perSecond: 0.5 });
  expect([wait('a', 0), wait('a', 0), wait('a', 0), wait('b', 0)]).toEqual([0, 0, 2, 0]);
  expect([wait('a', 1000), wait('a', 2000), wait('a', 2000)]).toEqual([1, 0, 2]);
});

test('the API lets a script make a burst of calls, and then twenty a second for an hour', () => {
  const wait = tokenBuckets(RATE_LIMITS.api);
  const times = [...Array(1000).fill(0), ...Array.from({ length: 72_000 }, (_, i) => i * 50)];
  expect(times.filter((at) => wait('script', at) > 0)).toEqual([]);
});

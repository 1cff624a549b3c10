import { expect, it } from 'vitest';
import { readPastedPairs } from './paste';

it.each(['in\tout\n10\t0.5\n-20\t3\n', '10,0.5\r\n-20,3', '10; 0,5\n\n−20; 3', '10° 1/2\n-20, 3'])(
  'reads %j',
  (text) => {
    expect(readPastedPairs(text)).toEqual([
      [10, 0.5],
      [-20, 3],
    ]);
  },
);

it.each([
  ['1 2\n3 x', /Row 2/],
  ['1 2 3', /Row 1/],
  ['1 2/0', /Row 1/],
  ['hello', /no pairs/],
])('refuses %j', (text, words) => {
  expect(readPastedPairs(text)).toMatch(words);
});

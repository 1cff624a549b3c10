import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatEditable,
  formatInColumn,
  formatLowerBound,
  formatNumber,
  parseNumber,
  stepped,
} from './numbers';

test('figures keep three digits, and every digit before the point', () => {
  const texts = [212.4, 123456.7, 0.00123456, -1.5, 0, 2.5e-7, 1e12].map((value) => formatNumber(value));
  expect(texts).toEqual(['212', '123457', '0.00123', '−1.5', '0', '2.5e-7', '1e12']);
});

test('a lower bound is rounded down, at any size', () => {
  expect([1.49, 1.4, 0.0999, 9.99].map((value) => formatLowerBound(value))).toEqual([
    '1.4',
    '1.4',
    '0.099',
    '9.9',
  ]);
  const isJustBelow = (value) => {
    const read = parseNumber(formatLowerBound(value));
    return read <= value && read > 0.89 * value;
  };
  fc.assert(fc.property(fc.double({ min: 1e-12, max: 1e12, noNaN: true }), isJustBelow), { seed: 1 });
});

test('a column shares its decimals, and shows noise as an unsigned zero', () => {
  expect([12.345, -1e-14, -7].map((value) => formatInColumn(value, 200))).toEqual(['12.3', '0.0', '−7.0']);
  expect(formatInColumn(0.00012345, 0.002)).toBe('0.000123');
});

test('a field shows typed values whole and others to its scale', () => {
  expect(formatEditable(7.12345, 200)).toBe('7.12345');
  expect(formatEditable(39.99999999999999, 180)).toBe('40');
  expect(formatEditable(100 / 3, 200)).toBe('33.33');
  expect(formatEditable(0.001 / 3, 0.001)).toBe('0.0003333');
  expect(stepped(0.1, 0.2)).toBe(0.3);
});

test('typed numbers are read strictly', () => {
  expect([' 1e-3 ', '−2', '1,5', '0,125', '.5'].map(parseNumber)).toEqual([0.001, -2, 1.5, 0.125, 0.5]);
  for (const text of ['', '1,000', '12 mm', '0x10', 'Infinity', '1e999'])
    expect(parseNumber(text)).toBeUndefined();
});

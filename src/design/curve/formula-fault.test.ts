import { describe, expect, it } from 'vitest';
import { formulaFault } from './formula-fault';

describe('formulaFault', () => {
  it.each([
    '',
    '30 (sin(θ) + 2 sin 2t)',
    'cos(t + π/3) / (1 + sin²(t/2))',
    'sin(2 pi t) + cos(4 pi (t - 1))',
    'sqrt(2) t^-2 + 2^0.5 + exp(1)',
    't^(6/3)',
    'tan t',
    '1 / (t^2 - t)',
  ])('finds nothing wrong with “%s”', (text) => expect(formulaFault(text)).toBeUndefined());

  it.each([
    ['1 + sin(t^2)', '(t^2)', /multiple of t/],
    ['sin(cos(t))', '(cos(t))', /multiple of t/],
    ['2 t^0.5', 't^0.5', /whole number/],
    ['2^t', 't', /exponent/],
    ['1 + exp(t)', 'exp(t)', /only constants/],
    ['sqrt(1 - t^2)', 'sqrt(1 - t^2)', /only constants/],
    ['sin(θ) + t', 't', /outside/],
    ['radius cos(t)', 'radius', /not known/],
    ['t / 0', '0', /zero/],
    ['t / (0.1 + 0.2 - 0.3)', '(0.1 + 0.2 - 0.3)', /zero/],
    ['1 / (sin²t + cos²t - 1)', '(sin²t + cos²t - 1)', /zero/],
    ['t tan(pi/2)', 'tan(pi/2)', /zero/],
    ['t sqrt(-4)', 'sqrt(-4)', /no real value/],
    ['t + 9^9^9', '9^9^9', /too large/],
    ['1 + (t^100)^100', '(t^100)^100', /highest power/],
    ['sin(t)^1e50', 'sin(t)^1e50', /highest harmonic/],
    ['sin(t) + sin(65t)', 'sin(65t)', /frequency/],
    ['sin(t) + cos(sqrt(2) t)', 'cos(sqrt(2) t)', /frequency/],
    [`${' '.repeat(10_000)}t`, 't', /characters/],
  ])('marks fault %#', (text, marked, message) => {
    const fault = formulaFault(text);
    expect(text.slice(fault.from, fault.to)).toBe(marked);
    expect(fault.message).toMatch(message);
  });
});

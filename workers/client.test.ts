import { expose } from 'comlink';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { GALLERY } from '../src/design/gallery/gallery';
import { workerSolver } from './client';
import { jobs } from './jobs';

const { design } = GALLERY[0];
const ports = [];

/** A worker in this thread: the real jobs behind a real message channel. */
function threadOf(offered) {
  const { port1, port2 } = new MessageChannel();
  ports.push(port1);
  expose(offered, port2);
  return Object.assign(port1, { terminate: () => port1.close() });
}

afterEach(() => ports.splice(0).forEach((port) => port.close()));

describe('the worker client', () => {
  it('answers the first and the newest of a burst of previews, and drops those between', async () => {
    const solver = workerSolver(() => threadOf(jobs));
    const answers = await Promise.all([1, 2, 3, 4].map(() => solver.preview(design, {})));
    expect(answers.map((answer) => answer?.outcome)).toEqual(['solved', undefined, undefined, 'solved']);
    expect((await solver.preview(design, {})).outcome).toBe('solved');
  });

  it('cancels a running job, and runs the next one to its end', async () => {
    const solver = workerSolver(() => threadOf(jobs));
    const attempt = new AbortController();
    const hopeless = solver.solve(
      { ...design, bodies: { barRadius: 60, hinges: { j1: 0, j2: 0, j3: 0 } } },
      attempt.signal,
      vi.fn(),
    );
    attempt.abort();
    expect(await hopeless).toBeUndefined();
    const solution = await solver.solve(design, new AbortController().signal, vi.fn());
    expect(solution.candidates).toContain(solution.chosen);
  });

  it('reports the job of a worker that dies, and replaces the worker', async () => {
    const threads = [threadOf({ preview: () => new Promise(() => {}) }), threadOf(jobs)];
    const [doomed] = threads;
    const solver = workerSolver(() => threads.shift());
    const job = solver.preview(design, {});
    doomed.dispatchEvent(new Event('error'));
    await expect(job).rejects.toThrow('stopped unexpectedly');
    const next = solver.preview(design, {});
    doomed.dispatchEvent(new Event('error'));
    expect((await next).outcome).toBe('solved');
  });

  it.each([
    ['keeps a worker that refuses its input', new Error('No such joint.'), 1],
    ['replaces a worker whose import has failed', new TypeError('Failed to fetch'), 2],
    ['replaces a worker whose kernel has trapped', new WebAssembly.RuntimeError('unreachable'), 2],
  ])('%s', async (_, error, workers) => {
    const spawn = vi.fn(() => threadOf({ preview: () => Promise.reject(error) }));
    const solver = workerSolver(spawn);
    await expect(solver.preview(design, {})).rejects.toThrow(error.message);
    await expect(solver.preview(design, {})).rejects.toThrow(error.message);
    expect(spawn).toHaveBeenCalledTimes(workers);
  });
});

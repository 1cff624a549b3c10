/* Whether the browser draws the scene. It may lack WebGL, or take a context away when a driver resets. */
import { create } from 'zustand';

interface Graphics {
  readonly status: 'working' | 'lost' | 'missing';
  /** Each start gets a new canvas: a page cannot ask for a lost context back. */
  readonly starts: number;
}

export const useGraphics = create<Graphics>(() => ({ status: 'missing', starts: 0 }));

/** Starts the scene, or restarts it. After several resets a browser gives no more contexts. */
export function startGraphics(): void {
  useGraphics.setState(({ starts }) => ({
    status: hasWebGl() ? 'working' : 'missing',
    starts: starts + 1,
  }));
}

/** Follows a canvas's context until the returned function is called. three.js refills a restored one itself. */
export function watchContext(canvas: HTMLCanvasElement, redraw: () => void): () => void {
  const watch = new AbortController();
  const follow = (status: Graphics['status']) => (): void => {
    useGraphics.setState({ status });
    redraw();
  };
  canvas.addEventListener('webglcontextlost', follow('lost'), { signal: watch.signal });
  canvas.addEventListener('webglcontextrestored', follow('working'), { signal: watch.signal });
  useGraphics.setState({ status: 'working' });
  return () => watch.abort();
}

function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

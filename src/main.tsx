import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { spawnWorker, workerSolver } from '../workers/client';
import { keepAutosaving } from './store/autosave';
import { play } from './store/playback';
import { keepOpeningLinks } from './store/sharing';
import { setSolver } from './store/solving/solver';
import { keepSolving } from './store/solving/solving';
import { Studio } from './ui/Studio';

setSolver(workerSolver(spawnWorker));
keepAutosaving(() => localStorage);
keepSolving();
keepOpeningLinks();
if (!matchMedia('(prefers-reduced-motion: reduce)').matches) play();

const root = document.getElementById('studio');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <Studio />
    </StrictMode>,
  );
}

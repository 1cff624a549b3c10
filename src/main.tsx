import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { spawnWorker, workerSolver } from '../workers/client';
import { prepareForOffline } from '../workers/offline';
import { startGraphics } from './scene/graphics';
import { keepAutosaving } from './store/autosave';
import { play } from './store/playback';
import { keepOpeningLinks } from './store/sharing';
import { setSolver } from './store/solving/solver';
import { keepSolving } from './store/solving/solving';
import { Boundary } from './ui/recovery/Boundary';
import { Studio } from './ui/Studio';

setSolver(workerSolver(spawnWorker));
keepAutosaving(() => localStorage, window);
keepSolving();
keepOpeningLinks();
startGraphics();
if (import.meta.env.PROD) prepareForOffline(import.meta.url);
if (!matchMedia('(prefers-reduced-motion: reduce)').matches) play();

const root = document.getElementById('studio');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <Boundary name="The studio" place="middle">
        <Studio />
      </Boundary>
    </StrictMode>,
  );
}

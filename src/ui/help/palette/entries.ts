import { BookOpen, Download, LayoutGrid, PanelRight, PanelsTopLeft } from 'lucide-react';
import { GALLERY } from '../../../design/gallery/gallery';
import { useDesign } from '../../../store/design';
import { showDesign, switchWorkbench, workbenchOf } from '../../../store/workbenches';
import { type Command, isAvailable } from '../../commands/command';
import { COMMANDS } from '../../commands/commands';
import { openTab, TABS } from '../../inspector/tab';
import { WORKBENCH_KINDS, WORKBENCHES } from '../../shell/workbenches';
import { GLOSSARY } from '../glossary/glossary';
import { landmark } from '../landmarks';
import { HELP_COMMANDS } from '../state';
import type { Group } from './search';

/** A line of the palette: a command, or else something to read. */
export interface Entry extends Pick<Command, 'label' | 'icon' | 'shortcuts' | 'pressed'> {
  readonly detail?: string;
  readonly run?: Command['run'];
}

const EXPORT: Entry = {
  label: 'Export',
  icon: Download,
  detail: 'Files for printing, CAD and simulation: STL, STEP, 3MF, DXF, tables and more',
  // The menu takes the focus, so it waits until the palette has given that back.
  run: () => requestAnimationFrame(() => landmark('export')?.click()),
};

const TAB_CONTENTS: Record<(typeof TABS)[number], string> = {
  Linkage: 'Its figures, axes, DH table and algebra',
  Build: 'Bars, clearance, a stand and surroundings',
  Make: 'Printable parts, design spaces and accuracy',
  Drive: 'Positions, timed moves and tables for the motor',
};

const INSPECTOR_TABS = TABS.map((tab): Entry => ({
  label: `${tab} tab`,
  icon: PanelRight,
  detail: TAB_CONTENTS[tab],
  run: () => openTab(tab),
}));

const WORKBENCH_ENTRIES = WORKBENCH_KINDS.map((kind): Entry => ({
  label: WORKBENCHES[kind].name,
  icon: PanelsTopLeft,
  run: () => switchWorkbench(kind),
}));

const EXAMPLES = WORKBENCH_KINDS.map((kind): Group<Entry> => ({
  name: `${WORKBENCHES[kind].name} examples`,
  items: GALLERY.filter(({ design }) => workbenchOf(design) === kind).map(({ design, description }) => ({
    label: design.name,
    icon: LayoutGrid,
    detail: description,
    run: () => showDesign(design),
  })),
}));

const TERMS = Object.entries(GLOSSARY)
  .map(([label, detail]): Entry => ({ label, icon: BookOpen, detail }))
  .sort((one, other) => one.label.localeCompare(other.label, 'en'));

/** All that can be done or looked up, with the design and the selection as they are now. */
export function currentEntries(): Group<Entry>[] {
  const { name, commands, views } = WORKBENCHES[workbenchOf(useDesign.getState().design)];
  return [
    { name: 'Help', items: [HELP_COMMANDS.tour] },
    { name: 'Commands', items: [...Object.values(COMMANDS).filter(isAvailable), EXPORT] },
    { name: `${name} commands`, items: commands.filter(isAvailable) },
    { name: 'Inspector', items: views ? [] : INSPECTOR_TABS },
    { name: 'Workbenches', items: WORKBENCH_ENTRIES },
    ...EXAMPLES,
    { name: 'Glossary', items: TERMS },
  ];
}

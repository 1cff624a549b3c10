import type { ComponentType } from 'react';
import type { Command } from './commands/command';

/** What one kind of task brings to the studio. Header, scene, inspector, timeline and export are shared. */
export interface Workbench {
  /** On its tab, and over its examples. */
  readonly name: string;
  /** The task's input, left of the scene. */
  readonly TaskPanel: ComponentType;
  /** Hints and advice, over the top of the scene. */
  readonly Guidance: ComponentType;
  /** The choices that the task leaves free, in the inspector. */
  readonly Choices: ComponentType;
  /** Whether they matter more than the linkage's figures, and go above them. */
  readonly choicesFirst?: boolean;
  /** Commands whose shortcuts work on this workbench alone. */
  readonly commands: readonly Command[];
}

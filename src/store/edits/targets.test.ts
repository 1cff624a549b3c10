import { beforeEach, describe, expect, it } from 'vitest';
import { GALLERY } from '../../design/gallery/gallery';
import { undo, useDesign } from '../design';
import { useNotices } from '../notices';
import { setPlainObject } from './object';
import { addPose, removePose, reorderPose } from './poses';
import { replaceTargets, setMethod, setTargetKind, toggleHeld } from './targets';

const task = () => useDesign.getState().design.task;
const inARow = (count) => ({
  kind: 'poses',
  poses: Array.from({ length: count }, (_, x) => ({ position: [x, 0, 0], quaternion: [0, 0, 0, 1] })),
});

beforeEach(() => {
  useDesign.setState(useDesign.getInitialState(), true);
  useNotices.setState({ notices: [] });
});

describe('targets', () => {
  it('turn into points and back with their orientations and object', () => {
    setPlainObject('box');
    const before = task();
    setTargetKind('points');
    expect(task()).toEqual({ kind: 'points', points: GALLERY[0].design.task.poses.map((p) => p.position) });
    setTargetKind('poses');
    expect(task()).toBe(before);
  });

  it('stay poses, with a notice, when they are too many for points', () => {
    replaceTargets(inARow(25), 'mm');
    setTargetKind('points');
    expect(task().kind).toBe('poses');
    expect(useNotices.getState().notices[0].text).toContain('at most 24 points');
  });

  it('are fitted from the 13th on, in one step of the history', () => {
    replaceTargets(inARow(12), 'mm');
    expect(task().method).toBeUndefined();
    addPose('pose');
    expect(task().method).toBe('fit');
    undo();
    expect([task().poses.length, task().method]).toEqual([12, undefined]);
  });

  it('come in at their true size, and leave the object in place', () => {
    setPlainObject('disc');
    const { poses } = inARow(3);
    replaceTargets({ kind: 'poses', poses, guides: [poses[1]] }, 'in');
    expect(task().poses[2].position).toEqual([50.8, 0, 0]);
    expect(task().guides[0].position).toEqual([25.4, 0, 0]);
    expect(task().object.shape).toBe('disc');
  });

  it('keep the pin on the held pose until that is removed', () => {
    setMethod('fit');
    toggleHeld(1);
    reorderPose(1, 2);
    expect(task().held).toBe(2);
    removePose('pose', 2);
    expect(task().held).toBeUndefined();
  });
});

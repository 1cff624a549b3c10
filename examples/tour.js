// @ts-check
/* Each function of the library once. In a built checkout: node examples/tour.js */
import {
  analyse,
  checkPath,
  directKinematics,
  InputError,
  inverseKinematics,
  readDesign,
  solve,
  writeDesign,
} from 'linkwright';

/** @param {readonly number[]} values */
const rounded = (values) => values.map((value) => Number(value.toFixed(3))).join(', ');

// A linkage through three poses, with bars that are proved clear.
const solution = solve({
  task: {
    kind: 'poses',
    poses: [
      { position: [-80, 0, 60], quaternion: [0, 0, 0, 1] },
      { position: [0, 70, 110], quaternion: [0.2, 0.3, 0.4, 0.8] },
      { position: [80, 0, 70], quaternion: [-0.5, 0.2, 0.8, 0.3] },
    ],
  },
  bodies: { barRadius: 3 },
});
console.log(`${solution.name} with ${solution.linkage.joints.length} joints`);
for (const degrees of solution.stops)
  console.log(`Tool at ${rounded(solution.place(degrees).tool.position)}`);

// The studio opens this text, and shows the same machine.
const text = writeDesign(solution.design);
console.log(`Saved a design of ${readDesign(text).task.kind}`);

const fourBar = analyse({ task: { kind: 'four-bar', lengths: [20, 70, 50, 60] } });
console.log(`Four-bar: ${fourBar.input} and ${fourBar.output}`);

// From a robot's pose to its actuators, and back.
const orthoglide = { robot: 'orthoglide', dimensions: { L: 2 } };
const { solutions } = inverseKinematics(orthoglide, { x: 0.1, y: 0.2, z: 0.3 });
for (const { inputs } of solutions.filter(({ workingMode }) => workingMode === '+++'))
  for (const { position } of directKinematics(orthoglide, inputs).solutions)
    console.log(`Platform at ${rounded(position)}`);

const circle = checkPath(orthoglide, { x: 'cos(t)/2', y: 'sin(t)/2', z: 0, range: [0, '2*pi'] });
console.log(`The circle is ${circle.verdict}`);

try {
  directKinematics(orthoglide, [2, 2]);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.log(error.message);
}

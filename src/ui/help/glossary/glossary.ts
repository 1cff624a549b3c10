/** The terms of art, in a designer's words. Loaded on first use; `terms.ts` finds them in a text. */
export const GLOSSARY = {
  'Bennett ratio':
    'A link’s length divided by the sine of its twist. Four skew hinges move only if all four links share this ratio, and opposite links are alike.',
  'Multi-Bennett 8R':
    'A loop of eight hinges with two motors. Hold every second hinge still, and the other four move as a Bennett linkage.',
  'Bennett linkage':
    'A loop of four hinges whose axes are neither parallel nor meet, and which moves only because its proportions are exact. It can carry an object through three poses.',
  '6R loop':
    'A ring of six links joined by six hinges; R is for revolute, a hinge. Most such rings are rigid. These are proportioned to move, with one motor, and can visit four poses.',
  Scissor:
    'Two chains of hinges tied together by rungs, like a ladder of small loops, so that one motor moves it all. It has more links than a single loop, and follows far richer motions.',
  'Seed joint':
    'The one rung of a scissor that you are free to place. All other rungs follow from it, so moving it reshapes the machine and leaves the motion as it is.',
  Rung: 'A joint of a scissor that ties its two chains together. Two neighbouring rungs bound a cell.',
  Cell: 'One of the small four-hinge loops that a scissor is made of. Each passes the motion on to the next.',
  'Open chain':
    'Links hinged one after another, like an arm. Alone it needs a motor at each joint; closed into a loop or a scissor, it needs one.',
  'Flat position':
    'A moment at which the hinges of a loop fall in line. A real linkage can leave it in two ways, so it may need momentum or a guide to keep to the right one.',
  'Degree of freedom': 'One independent way in which a machine can move. It needs a motor for each.',
  Pose: 'Where an object is and which way it is turned: a position with an orientation.',
  Guide:
    'A pose that the motion should pass near, but need not meet. It settles the choices that the real poses leave free.',
  Candidate:
    'One of several linkages that do your task. They are listed under the scene, best first, and you may pick any.',
  Family:
    'Endlessly many linkages that all do the task exactly. Slide through them to find the one whose shape suits you.',
  'Ground link': 'The link that stands still. It is fixed to the table or the wall, and carries the motor.',
  Tool: 'The point or object that the linkage carries, and whose motion you asked for.',
  'Drive angle': 'How far the motor has turned. It fixes the position of every other link.',
  Steadiness:
    'How firmly the motor holds the linkage at the weakest moment of its cycle. Near 0, a little play in the hinges lets it wobble a lot.',
  'Root mean square':
    'An average of the misses in which the large ones count for more: square them, take the mean, and then its root.',
  Clearance:
    'The smallest gap between any two bodies that must not touch, over the whole cycle. If it is above zero, nothing collides.',
  'Running gap':
    'The least gap that the search tries to leave between moving bodies, so that a slightly imperfect print still runs.',
  Proved:
    'Guaranteed by a bound that covers every position, also those between any two that were looked at. It holds for the model: a real machine adds its own play and bending.',
  Sampled:
    'Checked at many separate positions and not between them. It is good evidence, but something brief or narrow could be missed.',
  Undecided:
    'Too close to call: the check could neither prove it nor find a case against it. Treat it as a risk, and leave more room.',
  'Limited by resolution':
    'Found on a grid or from samples. Anything finer than their spacing could be missed.',
  'Design space':
    'The volume in which a link may take any shape you like, and still hit nothing at any time.',
  Axode:
    'At each instant a body turns about one line and slides along it. These lines sweep two surfaces, one fixed and one moving, which roll and slide on each other to make the motion.',
  'DH table':
    'Denavit–Hartenberg parameters, the standard way to write down a linkage: for each joint, the distance and the twist to the next axis, and the offset and the angle about its own.',
  'Motion polynomial':
    'A whole motion written as one formula in t. Each value of t gives a pose. The higher its degree, the richer the motion and the more joints it takes.',
  Factorization:
    'A motion polynomial split into simple turns, each of which is one hinge of an open chain. Two different splittings of one motion join into a loop.',
  Cofactor:
    'An extra factor that leaves a motion as it is, but lets its formula split into turns. It costs more joints.',
  Quaternion:
    'Four numbers, x, y, z and w, that give an orientation. Unlike three angles, they have no awkward positions.',
  'Dual quaternion':
    'Eight numbers that give a position and an orientation together. Multiplying two of them does one move after the other.',
  'Study parameters':
    'The eight numbers of a pose’s dual quaternion, taken as its coordinates. They turn questions about mechanisms into polynomial equations.',
  'Plücker coordinates':
    'Six numbers that give a line in space: three for its direction, and three for its moment about the origin, which says where it lies.',
  'Ruled surface': 'A surface swept by a moving straight line, such as a cone or a saddle roof.',
  Circularity:
    'How much a curve’s formula has in common with a circle’s. The more it has, the fewer links it takes to draw.',
  'Four-bar':
    'The simplest linkage: the ground, an input link, an output link, and the coupler that joins those two.',
  Coupler: 'The link of a four-bar that is not hinged to the ground. Its points draw the interesting curves.',
  'Crank-rocker':
    'A four-bar whose input, the crank, turns all the way round, while its output, the rocker, swings to and fro like a wiper.',
  Rocker:
    'A link that swings to and fro and cannot go all the way round, as a crank does. A 0-rocker swings through 0°, and a π-rocker through 180°.',
  Grashof:
    'The rule for whether some link of a four-bar can turn fully: the shortest and the longest together must be no longer than the other two.',
  'Transmission angle':
    'The angle between the coupler and the output link. At 90° all of the push turns the output; below about 30° the linkage tends to jam.',
  'Mechanical advantage':
    'The torque or force at the output for each unit at the input, without friction. It is high where the output moves slowly.',
  Dyad: 'One link that ties the moving body to the ground, with a hinge or a slider at each end. Any two dyads that suit your poses make a four-bar.',
  'Centre-point curve':
    'All the places where a fixed pivot can stand, if its link is to guide the body through four given poses.',
  'Branch, circuit or order defect':
    'Ways to fit the poses on paper and still fail. Branch: the input stalls at a dead point between two. Circuit: it must be taken apart to reach one. Order: it meets them out of turn.',
  'Function generator':
    'A linkage whose output angle follows a chosen function of its input angle, like a mechanical calculator.',
  'Precision point': 'A pair of input and output at which a function generator is exactly right.',
  'Structural error':
    'The output that you asked for, less the one that the linkage gives. It is there even if the linkage is made perfectly.',
  'Design error':
    'How badly the wanted angles satisfy the linkage’s equation. It is quick to minimise, but the structural error is the one that you would measure.',
  'Input-output equation':
    'The one equation that ties a four-bar’s output angle to its input angle. Freudenstein’s form writes it with cosines.',
  'Instant centre': 'The point about which one link is turning at this moment, as seen from another.',
  'Assembly mode':
    'One of the ways in which a machine can be put together with its motors at the same values. Each puts the platform, or the output, somewhere else.',
  'Working mode':
    'One of the ways in which a robot’s legs can hold the same pose, such as with each elbow in or out. It is written as a sign for each leg.',
  'Operation mode':
    'One of the separate kinds of motion that the same robot can have. It passes from one to another only at a singularity.',
  Singularity:
    'A position in which a machine loses control. At a parallel singularity the platform can move though the motors are locked; at a serial one there is a direction in which it cannot move at all.',
  'Self-motion': 'A whole motion that the platform can make with every motor locked.',
  Conditioning:
    'How evenly a robot can move and push in all directions: 1 at best, and 0 at a singularity. It is the inverse condition number, from the actuators’ rates to the platform’s velocity.',
  Jacobian:
    'The table of numbers that ties the motors’ speeds to the platform’s, at one position. It comes in two parts, A and B, whose determinants are zero at the singularities.',
  Workspace:
    'All the poses that a robot can reach. The dextrous workspace is the part that it reaches in every orientation.',
  'Joint space': 'A map whose coordinates are the motors’ values, and not the platform’s pose.',
  Aspect:
    'A region of poses within which a robot can go anywhere without meeting a singularity. To leave it, the robot must cross one.',
  'Uniqueness domain':
    'A region of poses within which the motors’ values tell you the pose, with no second answer.',
  Cusp: 'A set of motor values at which three assembly modes merge. By steering round it, a robot can change its assembly mode without meeting a singularity.',
  'Parasitic motion':
    'A shift or a turn that you did not ask for, but that the robot’s build forces on the platform as it moves.',
} as const;

export type TermName = keyof typeof GLOSSARY;

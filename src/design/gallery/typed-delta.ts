/** The Delta robot with rotary motors, as a typed robot. */
export const TYPED_DELTA = `robot Delta picker

dimension R = 150 "Base radius"
dimension r = 55 "Platform radius"
dimension arm = 200 "Upper arm"
dimension rod = 440 "Forearm"

# The base hangs overhead.
let far = arm + rod
let top = (0, 0, far)
pose x, y from -far to far
pose z from 0 to 2 far
home x = 0, y = 0, z = far - 0.8 rod

legs 1 to 3:
input t$ angle "Motor $"
let out$ = polar(1, 120° * $)
let w$ = polar(r/2, 120° * $ + 90°)
let A$ = top + R out$
let E$ = A$ + arm (cos(t$) out$ - (0, 0, sin(t$)))
let B$ = r out$ on platform
equation distance(E$, B$) = rod
elbow dot(w$, cross(E$ - A$, B$ - E$))
limit -50° <= t$ <= 100° "the end stop of motor $"
driven hinge A$ about w$
bar A$, E$
# The parallelogram.
bar E$ - w$, E$ + w$
bar E$ - w$, B$ - w$
bar E$ + w$, B$ + w$
ball E$ - w$, E$ + w$, B$ - w$, B$ + w$

base:
plate A1 - w1, A1 + w1, A2 - w2, A2 + w2, A3 - w3, A3 + w3

platform:
plate B1 - w1, B1 + w1, B2 - w2, B2 + w2, B3 - w3, B3 + w3
`;

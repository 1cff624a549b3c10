/** The text that a typed robot starts from. Its lines are short, for the side panel. */
export const FIVE_BAR_TEXT = `robot Five-bar plotter

# Dimensions become fields.
dimension gap = 120 "Spacing"
dimension arm = 130 "Arm"
dimension rod = 180 "Forearm"

# The pen's pose, and
# where to seek it.
let far = gap + arm + rod
pose x, y from -far to far
home y = arm/2 + 0.75 rod
let P = (x, y)

# Read once for each leg,
# with $ for its number.
legs 1 to 2:
input t$ angle "Motor $"
let side$ = 2*$ - 3
let A$ = (side$ * gap/2, 0)
let E$ = A$ + polar(arm, t$)
equation distance(E$, P) = rod
elbow side$ * bend(A$, E$, P)
driven hinge A$
hinge E$
bar A$, E$, P

base:
limit y >= 0 "the edge of the paper"
let u = (gap/4, gap/4)
let v = (gap/4, -gap/4)
plate A1 - u, A2 + v, A2 + u, A1 - v

platform:
hinge P
`;

"""Simple bending, from the geometry of a bent element to the flexure formula."""

TEXT = r"""
derivation curvature: Curvature | A short piece of a bent beam is very nearly an arc of a circle.
  Curvature says how fast the beam turns as we walk along it, and so how tight that circle is.
let ds length+: length of a short element, along the neutral layer
let dtheta number: angle between the ends of the element; dx length+: its horizontal length
case A short element
step arc: ds = rho*dtheta | given arc-length | The normals at the two ends of the element meet at
  the centre of curvature, a distance $\rho$ away.
result turning: kappa = dtheta/ds | define curvature | Curvature is the angle turned per unit
  length.
result radius: kappa = 1/rho | substitute turning, arc | Put in the arc length, and the angle
  cancels.
step shallow: ds = dx | given small-slopes | A beam in service is almost level.
result slope: kappa = dtheta/dx | substitute turning, shallow | So the curvature is the rate of
  change of the slope.
case A uniform beam under a constant moment
let s length(s): distance along the beam; M moment*: the constant bending moment
let kappa curvature(s): curvature; rho length*(s): radius of curvature
result circle: rho = E*I/M | substitute radius, moment-curvature/moment | Looking ahead to the
  moment–curvature relation, the radius at a section is fixed by the moment there.
result constant: diff(rho, s) = 0 | differentiate(s) circle | None of $E$, $I$ and $M$ changes
  along the beam. A plane curve of constant radius is a circular arc.

derivation strain: Strain in a fibre | When a beam sags its top shortens and its bottom stretches.
  Between them lies a neutral layer that keeps its length. Geometry alone gives the strain
  everywhere else, whatever the material.
let dtheta number*: angle between the ends of the element
let L_0 length+: length of the fibre before bending; L length(y): its length after bending
step before: L_0 = rho*dtheta | given initially-straight, prismatic, arc-length | All the fibres
  of the element began with the length that the neutral layer still has.
step after: L = (rho ∓ y)*dtheta | given plane-sections, arc-length | The ends of the element stay
  plane, so a fibre $y$ «above/below» the neutral layer turns through the same angle at a
  «smaller/larger» radius.
step definition: epsilon = (L - L_0)/L_0 | define strain | Strain is the change of length over the
  original length.
step lengths: epsilon = ((rho ∓ y)*dtheta - rho*dtheta)/(rho*dtheta) | substitute definition,
  before, after | Put in the two lengths.
result radius: epsilon = ∓y/rho | cancel(dtheta) lengths | The angle cancels.
result strain: epsilon = ∓kappa*y | substitute radius, curvature/radius | Strain grows in
  proportion to the distance from the neutral layer.

derivation stress: Stress in a fibre | Each fibre behaves like a small bar in simple tension or
  compression, so Hooke's law turns the linear strain into a linear stress.
let nu number: Poisson's ratio; sigma_v stress(y): vertical stress between fibres
let sigma_w stress(y): stress across the width
step law: epsilon = (sigma - nu*(sigma_v + sigma_w))/E | given elastic, homogeneous, one-modulus
  | Hooke's law for a fibre that may also be pressed on its sides.
step free: sigma_v + sigma_w = 0 | given free-lateral-strain | Both side stresses vanish, since
  nothing stops a fibre from swelling or thinning.
result hooke: sigma = E*epsilon | substitute law, free | What remains is the law of a simple bar.
result stress: sigma = ∓E*kappa*y | substitute hooke, strain/strain | Put in the strain of the
  fibre.

derivation neutral-axis: Where the neutral axis lies | The strain was measured from a neutral
  layer whose place we do not yet know. It settles where the push on one side balances the pull on
  the other. The section may have any shape: $dA$ is a strip of width $b(y)$ and depth $dy$.
step resultant: N = integral(sigma, A) | given equilibrium | The forces on all the strips add up
  to the axial force.
step none: N = 0 | given no-axial-force | The beam is only bent.
step balance: integral(∓E*kappa*y, A) = 0 | substitute resultant, none, stress/stress | Put in the
  stress.
step outside: E*kappa*integral(y, A) = 0 | take-out balance | $E$ and $\kappa$ are the same for
  every strip.
step bent: kappa != 0 | given bent | A straight beam has no neutral axis to find.
result first-moment: integral(y, A) = 0 | cancel(E*kappa) outside, bent | The first moment of the
  section about the neutral axis vanishes.
result centroid: ybar = 0 | cancel(A) first-moment, centroid/integral | So the neutral axis passes
  through the centroid, whatever the shape.

derivation moment-curvature: Moment and curvature | The stresses add up to no force, but they do
  make a couple. Setting it equal to the bending moment tells us how far the beam curves.
step couple: M = ∓integral(sigma*y, A) | given equilibrium, symmetric | Take moments about the
  neutral axis. Tension «above/below» the axis «hogs/sags» the beam.
step stressed: M = integral(E*kappa*y**2, A) | substitute couple, stress/stress | Put in the
  stress.
step outside: M = E*kappa*integral(y**2, A) | take-out stressed | $E$ and $\kappa$ are the same
  for every strip.
result I: I = integral(y**2, A) | define second-moment | What is left depends only on the shape of
  the section.
result moment: M = E*I*kappa | substitute outside, I, neutral-axis/centroid | Here $I$ is taken
  about the centroid, where the neutral axis lies. $EI$ is the flexural rigidity.
result curvature: kappa = M/(E*I) | rearrange moment | A stiffer beam curves less.

derivation flexure-formula: The flexure formula | Curvature is hard to measure and seldom wanted.
  Eliminating it gives the stress directly from the bending moment.
case The stress at any level
step both: sigma = ∓E*(M/(E*I))*y | substitute stress/stress, moment-curvature/curvature | Put the
  curvature into the stress.
result stress: sigma = ∓M*y/I | cancel(E) both | The material drops out. A sagging moment
  compresses the top.
step extreme: sigma_max = sigma(y_max) | define notation | Name the stress at the extreme fibre.
result proportion: sigma = sigma_max*y/y_max | substitute stress, extreme | Every other stress
  follows by proportion.
case The three-part form
let y length*~(y): distance «above/below» the neutral axis, for a fibre off the axis
result three-part: M/I = ∓sigma/y = E/rho | rearrange stress, moment-curvature/moment,
  curvature/radius | Each of the three ratios equals $E\kappa$.
case The size of the stress
let M moment+: size of the bending moment; sigma_y stress(y): stress at the level $y$
let sigma stress+: size of the stress at distance $c$
step sized: sigma = abs(sigma_y(c)) | define notation | Often the sense is plain from the way the
  beam bends, and only the size is wanted.
result size: sigma = M*c/I | substitute sized, stress[sigma=sigma_y] | The size is the same on
  either side of the axis.

derivation lateral-strain: Lateral strain | A stretched fibre thins and a squeezed one swells. The
  compressed face of a beam therefore widens while the other narrows.
let nu number: Poisson's ratio; epsilon_lat number(y): strain across the width
let sigma_v stress(y): vertical stress between fibres; sigma_w stress(y): stress across the width
let b_y length(y): breadth after bending, at the level $y$; Delta_b length(y): gain in breadth
step law: epsilon_lat = (sigma_w - nu*(sigma + sigma_v))/E | given elastic, homogeneous | Hooke's
  law across the width.
step free: sigma_w = sigma_v = 0 | given free-lateral-strain | Nothing presses on the sides of a
  fibre.
result strain: epsilon_lat = -nu*epsilon | substitute law, free, stress/hooke | The lateral strain
  is a fixed share of the strain along the beam, and opposite to it.
result level: epsilon_lat = ±nu*kappa*y | substitute strain, strain/strain | It too is linear in
  $y$.
step gain: Delta_b = epsilon_lat*b | define strain | A layer of a rectangle gains its strain times
  its breadth.
step widened: b_y = b + Delta_b | define notation | Add the gain to the breadth.
result breadth: b_y = b*(1 ± nu*kappa*y) | substitute widened, gain, level | The breadth is linear
  in $y$, so the sides stay straight and tilt: the rectangle distorts towards a trapezium.
"""

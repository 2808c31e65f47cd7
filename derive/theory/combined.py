"""Bending about two axes, and bending with an axial force."""

_MOMENTS = r"""
let x length(x): distance to the right of the centroid
let y length~(y): distance «above/below» the centroid
let sigma stress(x,y): stress along the member, tension positive
let M_x moment: moment about the $x$ axis, sagging positive
let M_y moment: moment about the $y$ axis, positive when it compresses the side of positive $x$
let e length~: eccentricity, measured like $y$; e_x length: $x$ of the load
let e_y length~: $y$ of the load
let I inertia+: second moment of area about the centroidal axis of bending
let c length+: distance from the centroid to an extreme fibre
"""

TEXT = rf"""
derivation skew-bending: Bending about two axes | If the load is not in a plane of symmetry, the
  beam bends sideways too. Plane sections still stay plane, but the neutral axis tilts, and it is
  not at right angles to the load.
{_MOMENTS}
let n number~: slope $y/x$ of the neutral axis
case Any section
let epsilon number(x,y): strain along the beam; epsilon_0 number: strain at the centroid
let g_x curvature: gradient of the strain along $x$; g_y curvature~: its gradient along $y$
step plane: epsilon = epsilon_0 + g_x*x + g_y*y | given initially-straight, prismatic,
  plane-sections | A plane section may tilt both ways.
step linear: sigma = E*(epsilon_0 + g_x*x + g_y*y) | substitute stress/hooke, plane | Hooke's law
  gives the stress.
step force: integral(sigma, A) = 0 | given equilibrium, no-axial-force | There is no axial force.
step area: integral(1, A) = A | given additive | The elements make up the area.
step centred: epsilon_0 = 0 | cancel(E*A) force, linear, area, centroid/integral[ybar=0],
  centroid/integral[y=x, ybar=0] | Both first moments vanish, so the neutral axis passes through
  the centroid.
step Ix: I_x = integral(y**2, A) | define second-moment | About the $x$ axis.
step Iy: I_y = integral(x**2, A) | define second-moment | About the $y$ axis.
step Ixy: I_xy = integral(x*y, A) | define product-of-area | The product of area.
step about-x: M_x = ∓integral(sigma*y, A) | given equilibrium | Take moments about the $x$ axis.
step about-y: M_y = -integral(sigma*x, A) | given equilibrium | And about the $y$ axis.
step first: M_x = ∓E*(g_x*I_xy + g_y*I_x) | take-out about-x, linear, centred, Ix, Ixy | Put in the
  stress.
step second: M_y = -E*(g_x*I_y + g_y*I_xy) | take-out about-y, linear, centred, Iy, Ixy | The
  product of area couples the two equations.
step solid: I_x*I_y - I_xy**2 > 0 | given solid-section | This is the product of the principal
  second moments, which is positive unless the section is a mere line.
step gx: E*g_x = (±M_x*I_xy - M_y*I_x)/(I_x*I_y - I_xy**2) | rearrange first, second, solid | Solve
  the pair for one gradient.
step gy: E*g_y = (M_y*I_xy ∓ M_x*I_y)/(I_x*I_y - I_xy**2) | rearrange first, second, solid | And
  for the other.
result general: sigma = ((M_y*I_xy ∓ M_x*I_y)*y - (M_y*I_x ∓ M_x*I_xy)*x)/(I_x*I_y - I_xy**2)
  | substitute linear, centred, gx, gy, solid | The stress at any point of any section.
case The neutral axis of any section
let x_0 length*: $x$ of a point on the neutral axis; y_0 length~: $y$ of that point
step general-zero: sigma(x_0, y_0) = 0 | given neutral-line | The stress vanishes on the neutral
  axis.
step general-n: n = y_0/x_0 | define notation | The axis passes through the centroid.
step leaning: M_y*I_xy ∓ M_x*I_y != 0 | given neutral-line | Otherwise it is the $y$ axis itself.
step spread: I_x*I_y - I_xy**2 > 0 | given solid-section | The section is not a mere line.
result general-slope: n = (M_y*I_x ∓ M_x*I_xy)/(M_y*I_xy ∓ M_x*I_y) | rearrange general,
  general-n, general-zero, leaning, spread | Set the numerator to zero.
case Principal axes
let x_0 length*: $x$ of a point on the neutral axis; y_0 length~: $y$ of that point
let beta number~: angle of the neutral axis from the $x$ axis, turning towards $y$
step principal: I_xy = 0 | given principal-axes | An axis of symmetry makes the product vanish.
result stress: sigma = ∓M_x*y/I_x - M_y*x/I_y | substitute general, principal | The two bendings
  then simply add.
step zero: sigma(x_0, y_0) = 0 | given neutral-line | The stress vanishes on the neutral axis.
step n: n = y_0/x_0 | define notation | The axis passes through the centroid.
step sloping: M_x != 0 | given neutral-line | Otherwise it is the $y$ axis itself.
result slope: n = ∓M_y/M_x*(I_x/I_y) | rearrange stress, n, zero, sloping | On a deep, narrow
  section a small sideways moment swings the axis a long way.
result angle: beta = atan(n) | define notation | The same slope as an angle.
case An inclined moment
let M moment: resultant moment; alpha number: angle of the plane of loading from the vertical
result component-x: M_x = M*cos(alpha) | define components | A moment resolves like any vector.
result component-y: M_y = M*sin(alpha) | define components | The part that bends the beam sideways.
result inclined: sigma = M*(∓y*cos(alpha)/I_x - x*sin(alpha)/I_y) | substitute stress, component-x,
  component-y | The stress about principal axes.

derivation eccentric-load: Eccentric loads | A force that misses the centroid acts like the same
  force at the centroid together with a moment. The stresses of the two add.
{_MOMENTS}
let P force: axial load, tension positive; sigma_d stress: direct stress
let sigma_b stress(x,y): bending stress; k length+: radius of gyration
step uniform: P = integral(sigma_d, A) | given equilibrium, short-member, plane-sections,
  homogeneous | A force at the centroid strains every fibre alike, so its stress is uniform.
step area: integral(1, A) = A | given additive | The elements make up the area.
result direct: sigma_d = P/A | take-out uniform, area | The direct stress.
step added: sigma = sigma_d + sigma_b | given superposition | Add the bending stress to it.
case One eccentricity
let sigma stress(y): stress, tension positive; sigma_b stress(y): bending stress
let y_0 length~: $y$ of the neutral axis
result combined: sigma = P/A ∓ M*y/I | substitute added, direct,
  flexure-formula/stress[sigma=sigma_b] | This holds for an axial force with any bending moment.
step offset: M = ∓P*e | given equilibrium, short-member | A pull «above/below» the centroid
  «hogs/sags» the member.
result stress: sigma = P/A + P*e*y/I | substitute combined, offset | The two terms add on the side
  of the load and oppose each other on the far side.
result gyration: sigma = P/A*(1 + e*y/k**2) | substitute stress, perpendicular-axis/gyration | The
  same with the radius of gyration.
step zero: sigma(y_0) = 0 | given neutral-line | Look for the level of no stress.
step off-centre: P*e != 0 | given bent | There is one only if the load bends the member.
result axis: y_0 = -I/(A*e) | cancel(P) stress, zero, off-centre | It lies on the far side from the
  load, whatever the size of the load.
case The extreme fibres
let e length: distance of the load from the centroid; sigma stress: stress at an extreme fibre
result near: sigma = P/A + P*e*c/I | substitute stress[y=c] | On the side of the load.
case The far side
let e length: distance of the load from the centroid; sigma stress: stress at an extreme fibre
result far: sigma = P/A - P*e*c/I | substitute stress[y=-c] | Here the stress may change sign.
case With transverse bending too
let sigma stress(y): stress, tension positive; sigma_b stress(y): bending stress
let M moment: moment of the transverse loads, sagging positive; M_t moment: total moment
step both: M_t = M ∓ P*e | given equilibrium, short-member | The two moments add.
result transverse: sigma = P/A + P*e*y/I ∓ M*y/I | substitute combined[M=M_t], both | Each cause
  has its own term.
case Two eccentricities
step line-y: P*e_y = integral(sigma*y, A) | given equilibrium, short-member | The stresses have the
  same moment as the load about the $x$ axis.
step line-x: P*e_x = integral(sigma*x, A) | given equilibrium, short-member | And about the $y$
  axis.
step about-x: M_x = ∓integral(sigma*y, A) | define resultant | The first is a bending moment.
step about-y: M_y = -integral(sigma*x, A) | define resultant | So is the second.
result moment-x: M_x = ∓P*e_y | substitute about-x, line-y | The moment from one eccentricity.
result moment-y: M_y = -P*e_x | substitute about-y, line-x | The moment from the other.
result biaxial: sigma = P/A ∓ M_x*y/I_x - M_y*x/I_y | substitute added, direct,
  skew-bending/stress[sigma=sigma_b] | Add bending about both principal axes.
result two-axes: sigma = P/A + P*e_x*x/I_y + P*e_y*y/I_x | substitute biaxial, moment-x, moment-y
  | The stress is greatest at the corner nearest the load.
case An inclined thrust
let F force+: thrust; theta number: its angle to the axis of the member
let a length+: distance along the axis, from where the thrust crosses it to the section
let sigma stress: stress on the face that the bending stretches
let sigma_c stress: stress on the other face
step along: P + F*cos(theta) = 0 | given equilibrium | Resolve along the axis.
step across: M = F*a*sin(theta) | given equilibrium | The part across the axis bends the member.
result inclined: sigma = F*a*c*sin(theta)/I - F*cos(theta)/A | substitute combined[y=∓c], along,
  across | On one face the bending works against the direct compression.
result inclined-compression: sigma_c = -F*a*c*sin(theta)/I - F*cos(theta)/A | substitute
  combined[sigma=sigma_c, y=±c], along, across | On the other they add.
result inclined-gyration: sigma = F/A*(a*c*sin(theta)/k**2 - cos(theta)) | substitute inclined,
  perpendicular-axis/gyration | With $I = Ak^2$ the thrust appears once.

derivation middle-third: The middle third | Masonry cannot be trusted in tension. A thrust keeps the
  whole section in compression only while it stays within a small region round the centroid, the
  kern.
{_MOMENTS}
let P force+: thrust; e length+: distance of the thrust from the centroid
let e_max length+: greatest eccentricity for no tension
case Any section
let sigma stress: stress at the face further from the thrust
step far: sigma = -P/A + P*e/Z | substitute eccentric-load/far[P=-P], section-modulus/Z | Tension
  appears first on the face further from the thrust, where the bending stress $Pe/Z$ works against
  the direct compression $P/A$.
step no-tension: sigma <= 0 | given no-tension | That face must not be in tension.
step bending: P*e/Z <= P/A | compare no-tension, far | So the bending stress must not exceed the
  direct stress.
result condition: e <= Z/A | compare bending | Divide by the thrust, which is positive. Its size
  does not matter.
result kern: e_max = Z/A | greatest(e) condition | The edge of the kern.
case A rectangle, on one axis
let d length+: side along which the thrust is offset; d_min length+: least such side
step sized: e <= (b*d**2/6)/(b*d) | compare condition, section-modulus/rectangle, rectangle/area
  | Put in the modulus and the area.
result third: e <= d/6 | compare sized | The thrust may move $d/6$ either way, so it must stay in
  the middle third. Each step can be reversed: there is no tension if and only if it does.
result limit: e_max = d/6 | greatest(e) third | At this eccentricity the stress block is a triangle.
result least-depth: d_min = 6*e | least(d) third | The least side for a given eccentricity.
case A rectangle, on two axes
let b length+: side along $x$; d length+: side along $y$; n number: share of the kern that is used
step anywhere: sigma = -P/(b*d)*(1 + 12*e_x*x/b**2 + 12*e_y*y/d**2) | substitute
  eccentric-load/two-axes[P=-P], rectangle/area, rectangle/Ixx[I=I_x], rectangle/Iyy[I=I_y] | Put
  the rectangle's area and second moments into the stress for two eccentricities. It is linear in
  $x$ and $y$, so it is greatest at a corner.
step corner-1: sigma(-b/2, -d/2) <= 0 | given no-tension | The first corner must not be in tension.
step corner-2: sigma(b/2, -d/2) <= 0 | given no-tension | Nor the second.
step corner-3: sigma(b/2, d/2) <= 0 | given no-tension | Nor the third.
step corner-4: sigma(-b/2, d/2) <= 0 | given no-tension | Nor the fourth.
step side-1: 6*e_x/b + 6*e_y/d <= 1 | compare corner-1, anywhere | Put in the first corner and
  divide by $P/(bd)$. The thrust must stay on one side of a straight line.
step side-2: -6*e_x/b + 6*e_y/d <= 1 | compare corner-2, anywhere | The second corner gives another
  line.
step side-3: -6*e_x/b - 6*e_y/d <= 1 | compare corner-3, anywhere | The third gives another.
step side-4: 6*e_x/b - 6*e_y/d <= 1 | compare corner-4, anywhere | The fourth closes the figure.
result rhombus: 6*abs(e_x)/b + 6*abs(e_y)/d <= 1 | compare side-1, side-2, side-3, side-4 | All
  four hold just when the worst does. The kern is a rhombus, with half the area of the rectangle
  that the two middle thirds mark out.
result usage: n = 6*abs(e_x)/b + 6*abs(e_y)/d | define notation | Name the left-hand side.
step within: n <= 1 | compare rhombus, usage | There is no tension while it is at most 1.

derivation middle-quarter: The middle quarter | A round section is alike in every direction, so its
  kern is a circle. We need only its radius.
let e length+: distance of the thrust from the centre
let e_max length+: greatest eccentricity for no tension
case A solid round
let d length+: diameter; d_min length+: least diameter
step sized: e <= (pi*d**3/32)/(pi*d**2/4) | compare middle-third/condition, section-modulus/circle,
  circle/diameter-area | There is no tension just when $e \le Z/A$. Put in the circle's values.
result quarter: e <= d/8 | compare sized | The kern is a circle of diameter $d/4$: the middle
  quarter.
result limit: e_max = d/8 | greatest(e) quarter | Its radius.
result least-diameter: d_min = 8*e | least(d) quarter | The least diameter for a given eccentricity.
case A tube
let d length+: inside diameter
step wall: d < D | given solid-section | The tube has a wall.
step tube-sized: e <= (D**4 - d**4)/(8*D*(D**2 - d**2)) | compare middle-third/condition,
  section-modulus/tube, circle/hollow-area, wall | Put in the tube's modulus and area.
result tube-condition: e <= (D**2 + d**2)/(8*D) | compare tube-sized, wall | The numerator is
  $(D^2 + d^2)(D^2 - d^2)$, and its second factor cancels.
result tube: e_max = (D**2 + d**2)/(8*D) | greatest(e) tube-condition | For a thin wall this nears
  $D/4$, twice the value for a solid round.
"""

"""Singly reinforced rectangular concrete beams, by the elastic theory."""

_SYMBOLS = r"""
let d length+: effective depth, from the compressed face to the steel; A area+: area of the steel
let h length+: depth of the neutral axis below the compressed face; M moment+: sagging moment
let c stress+: greatest compressive stress in the concrete; t stress+: tensile stress in the steel
let m number+: modular ratio, steel to concrete; k number+: ratio $h/d$; p number+: steel ratio
let C force+: compression in the concrete; T force+: tension in the steel; a length+: lever arm
let u length(u): height above the neutral axis; f stress(u): compressive stress at that height
"""

TEXT = rf"""
derivation rc-neutral-axis: The neutral axis of a reinforced concrete beam | Concrete cracks in
  tension, so below the neutral axis only the steel works. The axis settles where the push in the
  concrete equals the pull in the steel.
{_SYMBOLS}
let epsilon_c number+: shortening strain of the top fibre; epsilon_s number+: strain of the steel
let E_c stress+: Young's modulus of the concrete; E_s stress+: Young's modulus of the steel
let epsilon_d number+: strain of the section at the level of the steel
step top: epsilon_c = kappa*h | substitute strain/strain[epsilon=-epsilon_c, y=±h] | The top fibre
  is $h$ above the axis.
step level: epsilon_d = kappa*(d - h) | substitute strain/strain[epsilon=epsilon_d, y=∓(d - h)]
  | The steel is $d - h$ below it.
step grip: epsilon_s = epsilon_d | given bonded | The bars do not slip.
result steel-stress: t = m*c*(d - h)/h | substitute stress/hooke[sigma=t, E=E_s,
  epsilon=epsilon_s], stress/hooke[sigma=c, E=E_c, epsilon=epsilon_c],
  transformed-section/ratio[E_1=E_s, E_2=E_c], grip, top, level | By Hooke's law
  $t = E_s\kappa(d - h)$ and $c = E_c\kappa h$. Divide one by the other, with $m = E_s/E_c$.
step linear: f = c*u/h | substitute flexure-formula/proportion[sigma=f, sigma_max=c, y=u, y_max=h]
  | The stress in the concrete rises steadily from the axis.
step block: C = integral(f*b, u, 0, h) | given cracked | Only the concrete above the axis carries
  stress.
result compression: C = b*h*c/2 | integrate block, linear | The mean stress $c/2$ acts on the area
  $bh$.
step bars: T = integral(t, A) | given thin-bars | All the steel is at one stress.
step steel-area: integral(1, A) = A | given additive | The bars make up the area $A$.
result tension: T = A*t | take-out bars, steel-area | The pull in the steel.
step forces: C = T | given equilibrium, no-axial-force | The push equals the pull.
result forces-equal: b*h*c/2 = A*t | substitute forces, compression, tension | Put in the two
  forces.
result balance: b*h**2/2 = m*A*(d - h) | cancel(c) steel-stress, forces-equal | The stress
  cancels, so the axis does not move as the load grows. These are the first moments of the
  transformed section.
step gap: d - h = b*h**2/(2*m*A) | rearrange balance | The right-hand side is positive.
result inside: h < d | compare gap | So the axis always lies above the steel.
step square: (b*h + m*A)**2 = m*A*(m*A + 2*b*d) | rearrange balance | Multiply by $2b$, gather the
  terms in $h$ and add $(mA)^2$ to complete the square.
step rooted: b*h + m*A = sqrt(m*A*(m*A + 2*b*d)) | root square | A depth is positive, so take the
  positive root. The other would put the axis outside the beam.
result depth: h = (sqrt(m*A*(m*A + 2*b*d)) - m*A)/b | rearrange rooted | The one physical root.
result steel-ratio: p = A/(b*d) | define steel-ratio | Steel is often given as a share of the
  section.
step k: k = h/d | define notation | Measure the depth of the axis in the same way.
result ratio: k = sqrt((m*p)**2 + 2*m*p) - m*p | substitute k, depth, steel-ratio | Only the
  product $mp$ matters.

derivation rc-resistance: The moment of resistance of a reinforced concrete beam | The push and the
  pull form a couple. Either material may be the first to reach its allowable stress, and that one
  sets the limit.
{_SYMBOLS}
case The couple
let u_C length+: height of the push above the neutral axis
let I inertia+: second moment of the cracked section, in units of concrete
step linear: f = c*u/h | substitute flexure-formula/proportion[sigma=f, sigma_max=c, y=u, y_max=h]
  | The stress block is a triangle.
step line: u_C = integral(f*b*u, u, 0, h)/C | define resultant | Find the line of its resultant.
step two-thirds: u_C = 2*h/3 | integrate line, linear, rc-neutral-axis/compression | That is $h/3$
  below the top.
step apart: a = u_C + d - h | given thin-bars | The pull acts at the steel, $d - h$ below the axis.
result arm: a = d - h/3 | substitute apart, two-thirds | The lever arm.
step couple: M = C*a | given equilibrium | Take moments about the steel.
result concrete: M = b*h*c/2*(d - h/3) | substitute couple, arm, rc-neutral-axis/compression | The
  moment in terms of the concrete stress.
result steel: M = A*t*(d - h/3) | substitute concrete, rc-neutral-axis/forces-equal | The same
  moment in terms of the steel stress.
result concrete-stress: c = 2*M/(b*h*(d - h/3)) | rearrange concrete, rc-neutral-axis/inside | The
  stress in the concrete under a given moment.
result steel-stress: t = M/(A*(d - h/3)) | rearrange steel, rc-neutral-axis/inside | And that in
  the steel.
step cracked: I = integral(u**2*b, u, 0, h) + m*A*(d - h)**2 | define second-moment | The
  transformed section is the concrete above the axis and a thin strip of area $mA$.
result inertia: I = b*h**3/3 + m*A*(d - h)**2 | integrate cracked | The concrete is a rectangle on
  its base.
result flexure: c = M*h/I | substitute concrete, inertia, rc-neutral-axis/balance,
  rc-neutral-axis/inside | The flexure formula on that section gives the same stress.
case Two limits
let c stress+: allowable stress in the concrete; t stress+: allowable stress in the steel
let f_c stress+: greatest stress in the concrete; f_s stress+: stress in the steel
let M_a moment+: applied moment; M moment+: moment of resistance
step safe-concrete: f_c <= c | given allowable-stress | The concrete must be safe.
step safe-steel: f_s <= t | given allowable-stress | So must the steel.
step by-concrete: M_a <= b*h*c/2*(d - h/3) | compare safe-concrete, concrete-stress[c=f_c, M=M_a],
  rc-neutral-axis/inside | Multiply through; the lever arm is positive.
step by-steel: M_a <= A*t*(d - h/3) | compare safe-steel, steel-stress[t=f_s, M=M_a],
  rc-neutral-axis/inside | Likewise for the steel.
step by-both: M_a <= min(b*h*c/2*(d - h/3), A*t*(d - h/3)) | compare by-concrete, by-steel | Both
  hold just when the lesser does.
result resistance: M = min(b*h*c/2*(d - h/3), A*t*(d - h/3)) | greatest(M_a) by-both | The greatest
  moment allowed.
case The least steel for a fixed section
let c stress+: allowable stress in the concrete
step square: (3*d/2 - h)**2 = 9*d**2/4 - 6*M/(b*c) | rearrange concrete | With the concrete at its
  limit, the moment gives a quadratic in $h$. Complete the square.
step rooted: 3*d/2 - h = sqrt(9*d**2/4 - 6*M/(b*c)) | root square, rc-neutral-axis/inside | The
  axis is above the steel, so take the positive root.
result depth-for-moment: h = 3*d/2 - sqrt(9*d**2/4 - 6*M/(b*c)) | rearrange rooted | The depth of
  concrete that must be in compression.
result steel-for-depth: A = b*h**2/(2*m*(d - h)) | rearrange rc-neutral-axis/balance,
  rc-neutral-axis/inside | The steel that puts the axis there. Its own stress must still be checked.

derivation rc-balanced: The balanced section | With much steel the concrete reaches its limit
  first, and with little the steel does. In between is one section in which both reach their limits
  together, so that neither is wasted.
{_SYMBOLS}
let c stress+: allowable stress in the concrete; t stress+: allowable stress in the steel
case When the concrete governs
let f_s stress+: stress in the steel when the concrete is at its limit
step steel-safe: f_s <= t | given allowable-stress | Load the beam until the concrete reaches $c$.
  The steel must still be safe.
step steel-put: m*c*(d - h)/h <= t | compare steel-safe, rc-neutral-axis/steel-stress[t=f_s] | Put
  in its stress.
step steel-cleared: m*c*d <= (m*c + t)*h | compare steel-put | Multiply by $h$ and gather terms.
result deep: h/d >= 1/(1 + t/(m*c)) | compare steel-cleared | Divide by $(mc + t)d$, and then above
  and below by $mc$. The concrete governs just when the axis is at least this deep.
case When the steel governs
let f_c stress+: stress in the concrete when the steel is at its limit
step concrete-safe: f_c <= c | given allowable-stress | Now load it until the steel reaches $t$.
  The concrete must still be safe.
step concrete-put: t*h/(m*(d - h)) <= c | compare concrete-safe, rc-neutral-axis/inside,
  rc-neutral-axis/steel-stress[c=f_c] | Put in its stress.
step concrete-cleared: (m*c + t)*h <= m*c*d | compare concrete-put, rc-neutral-axis/inside
  | Multiply by $m(d - h)$, which is positive.
result shallow: h/d <= 1/(1 + t/(m*c)) | compare concrete-cleared | Divide as before. The steel
  governs just when the axis is at most this deep.
case Both at their limits
let f_c stress+: greatest stress in the concrete; f_s stress+: stress in the steel
step at-concrete: f_c = c | given balanced | The concrete is at its limit.
step at-steel: f_s = t | given balanced | So is the steel, under the same moment.
step triangles: t*h = m*c*(d - h) | substitute at-concrete, at-steel,
  rc-neutral-axis/steel-stress[c=f_c, t=f_s] | The two stresses lie on one straight line of strain.
step k: k = h/d | define notation | Measure the axis as a share of the depth.
result ratio: k = h/d = 1/(1 + t/(m*c)) | rearrange k, triangles | Gather the terms in $h$, and
  divide by $(mc + t)d$. This boundary between the two cases depends on the materials alone.
result axis: h = k*d | rearrange ratio | The depth of the axis.
result moment: M = b*d**2*c*k*(1 - k/3)/2 | substitute rc-resistance/concrete, axis | The moment of
  resistance grows as $bd^2$.
step shallower: k < 1 | compare rc-neutral-axis/inside, k | The axis lies above the steel.
result depth: d = sqrt(2*M/(b*c*k*(1 - k/3))) | root moment, shallower | The effective depth for a
  given moment.
result steel: A = b*h*c/(2*t) | substitute rc-neutral-axis/forces-equal[c=f_c, t=f_s], at-concrete,
  at-steel | The steel whose pull equals the push.
result steel-ratio: p = k*c/(2*t) | substitute rc-neutral-axis/steel-ratio, steel, axis | The same
  as a share of the section.
"""

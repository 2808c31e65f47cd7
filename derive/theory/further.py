"""Beyond elastic bending stress: full plasticity, and shear."""

TEXT = r"""
derivation plastic-axis: The fully plastic section | A ductile beam does not fail when its outer
  fibres yield. Yield spreads inward until every fibre is at the yield stress, and the neutral
  axis moves to keep the forces in balance.
let sigma_Y stress+: yield stress; M_p moment+: plastic moment; M_Y moment+: moment at first yield
let Z_p volume+: plastic section modulus; f number+: shape factor
case Any section
let y length(y): distance from the plastic axis towards the tension face
let A_t area+: area in tension; A_c area+: area in compression
let y_t length+: distance from the axis to the centroid of the tension area
let y_c length+: distance from the axis to the centroid of the compression area
step forces: sigma_Y*A_t - sigma_Y*A_c = 0 | given equilibrium, no-axial-force, fully-plastic
  | The pull and the push balance.
result equal: A_t = A_c | cancel(sigma_Y) forces | The axis has equal areas on its two sides.
step whole: A = A_t + A_c | given additive | Together they make the section.
result half: A_t = A/2 | substitute equal, whole | It halves the area, and need not pass through
  the centroid.
step couple: M_p = integral(sigma_Y*y, A_t) - integral(sigma_Y*y, A_c) | given equilibrium,
  fully-plastic | Take moments about that axis.
step centroids: M_p = sigma_Y*(A_t*y_t + A_c*y_c) | take-out couple, centroid/integral[A=A_t,
  ybar=y_t], centroid/integral[A=A_c, ybar=-y_c] | Each force acts at the centroid of its half.
step Zp: Z_p = M_p/sigma_Y | define section-modulus | Gather what depends on the shape.
result parts: Z_p = A_t*y_t + A_c*y_c | substitute Zp, centroids | Add the sizes of the first
  moments about the axis.
result modulus: Z_p = A*(y_t + y_c)/2 | substitute parts, half, equal | Half the area times the
  lever arm.
result moment: M_p = sigma_Y*Z_p | substitute centroids, parts | The plastic moment.
result first-yield: M_Y = sigma_Y*Z | substitute section-modulus/moment[M=M_Y, sigma=sigma_Y] | The
  furthest fibre yields first, so use the lesser elastic modulus.
step f: f = M_p/M_Y | define shape-factor | Compare the two moments.
result shape-factor: f = Z_p/Z | cancel(sigma_Y) f, moment, first-yield | The reserve of strength
  depends on the shape alone.
case A rectangle
result rectangle: Z_p = b*d**2/4 | substitute modulus[y_t=d/4, y_c=d/4], rectangle/area | Each half
  has its centroid a quarter of the depth from the axis.
result rectangle-factor: f = 3/2 | substitute shape-factor, rectangle, section-modulus/rectangle
  | Half as much again after first yield.
case A solid round
let d length+: diameter; ybar length+: distance from the centre to the centroid of each half
result circle: Z_p = d**3/6 | substitute modulus[y_t=ybar, y_c=ybar], semicircle/centroid[r=d/2],
  circle/diameter-area | Each half is a semicircle.
result circle-factor: f = 16/(3*pi) | substitute shape-factor, circle, section-modulus/circle
  | About 1.70, since so much of the area is near the axis.

derivation shear-stress: Shear stress | Where the moment changes along a beam, the outer part of a
  slice is pulled harder at one end than at the other. Shear along its inner face makes up the
  difference, and an equal shear acts on the cross-section.
let tau stress: mean shear stress across the width; b length+: width at the level considered
let Q volume: first moment about the neutral axis of the area beyond that level
case Any section
let x length(x): distance along the beam; M moment(x): bending moment; V force(x): shear force
let F force(x): pull on the area beyond the level; A area+: the area beyond the level
let ybar length: distance of its centroid from the neutral axis, towards the bottom face
let tau stress(x): mean shear stress across the width; sigma_max stress(x): stress at the bottom
let c length+: distance from the neutral axis to the bottom face
result Q: Q = A*ybar | substitute centroid/first-moment | Take the part of the section beyond the
  level of interest.
step bottom: sigma_max = M*c/I | substitute flexure-formula/stress[sigma=sigma_max, y=∓c] | The
  flexure formula gives the stress at the face.
step pull: F = M*Q/I | substitute partial-area-force/force[y_max=c], bottom, Q | The bending
  stresses on the part add up to this force.
step slice: tau*b = diff(F, x) | given equilibrium, even-shear | Shear on the inner face balances
  the change in that force.
step changing: tau*b = Q/I*diff(M, x) | differentiate(x) slice, pull | Only the moment changes
  along a prismatic beam.
result stress: tau = V*Q/(I*b) | substitute changing, load-shear-moment/shear | The slope of the
  moment diagram is the shear force.
case A rectangle
let s length(s): distance of a strip from the neutral axis; tau_max stress: greatest shear stress
let Q volume(y): first moment of the area beyond $y$; tau stress(y): shear stress at the level $y$
step beyond: Q = integral(s*b, s, y, d/2) | define first-moment | Add up the strips from $y$ to the
  face.
result rectangle-Q: Q = b/2*(d**2/4 - y**2) | integrate beyond | It vanishes at both faces.
result rectangle: tau = 6*V*(d**2/4 - y**2)/(b*d**3) | substitute stress, rectangle-Q,
  rectangle/Ixx | The shear stress follows a parabola.
step middle: tau_max = tau(0) | define notation | It is greatest at the neutral axis.
result peak: tau_max = 3*V/(2*b*d) | substitute middle, rectangle | One and a half times the mean.
result sum: integral(tau*b, y, -d/2, d/2) = V | integrate rectangle | Over the whole section the
  stresses add up to the shear force, as they must.
"""

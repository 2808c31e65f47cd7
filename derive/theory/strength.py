"""What a section can carry."""

TEXT = r"""
derivation section-modulus: The section modulus | A beam fails first at the fibre furthest from
  the neutral axis. One number, the section modulus, links the stress there to the moment.
let M moment+: size of the bending moment; sigma stress+: size of the stress at the extreme fibre
let c length+: distance from the neutral axis to the extreme fibre
case Any section
result Z: Z = I/c | define section-modulus | Gather what depends on the shape. Each of the two
  extreme fibres has its own value.
result stress: sigma = M/Z | substitute flexure-formula/size, Z | The greatest stress on that side.
result moment: M = sigma*Z | rearrange stress | The moment that brings the fibre to a given stress.
result required: Z = M/sigma | rearrange stress | The modulus that a design needs.
case Different limits in tension and compression
let M_a moment+: applied moment; M moment+: moment of resistance
let Z_t volume+: modulus of the tension fibre; Z_c volume+: modulus of the compression fibre
let sigma_t stress+: allowable tensile stress; sigma_c stress+: allowable compressive stress
let f_t stress+: greatest tensile stress; f_c stress+: size of the greatest compressive stress
step tension: f_t <= sigma_t | given allowable-stress | The tension face must be safe.
step compression: f_c <= sigma_c | given allowable-stress | So must the compression face.
step by-tension: M_a <= sigma_t*Z_t | compare tension, stress[sigma=f_t, M=M_a, Z=Z_t] | The first
  limits the moment.
step by-compression: M_a <= sigma_c*Z_c | compare compression, stress[sigma=f_c, M=M_a, Z=Z_c]
  | So does the second.
step by-both: M_a <= min(sigma_t*Z_t, sigma_c*Z_c) | compare by-tension, by-compression | Both
  hold just when the lesser does.
result resistance: M = min(sigma_t*Z_t, sigma_c*Z_c) | greatest(M_a) by-both | The moment of
  resistance is the greatest moment allowed.
case A rectangle
result rectangle: Z = b*d**2/6 | substitute Z[c=d/2], rectangle/Ixx | The extreme fibre is at half
  the depth.
case A rectangle of given proportions
let n number+: ratio of depth to breadth
step ratio: n = d/b | define notation | Fix the proportions first.
result proportioned: Z = n**2*b**3/6 | substitute rectangle, ratio | Only the breadth is left to
  find.
case A solid round
let d length+: diameter
result circle: Z = pi*d**3/32 | substitute Z[c=d/2], circle/diameter | The extreme fibre is one
  radius away.
let A area+: area of the section
result circle-area: Z = A*d/8 | substitute circle, circle/diameter-area | In terms of the area,
  which fixes the weight.
case A tube
let d length+: inside diameter; n number+: ratio of inside to outside diameter
result tube: Z = pi*(D**4 - d**4)/(32*D) | substitute Z[c=D/2], circle/hollow | Second moments
  subtract, but moduli do not.
result tube-area: Z = A*(D**2 + d**2)/(8*D) | substitute tube, circle/hollow-area | For a given
  area, a wider and thinner tube is stronger.
step bore: n = d/D | define notation | Fix the proportions of the tube.
result tube-ratio: Z = pi*D**3*(1 - n**4)/32 | substitute tube, bore | Only the outside diameter
  is left to find.
case Cover plates
let d length+: depth between the plates; t length+: thickness of each plate
let I_p inertia: second moment that a pair of plates adds
let I_1 inertia+: second moment of the rectangle that encloses the plates
let I_2 inertia+: second moment of the rectangle between them
step pair: I_p = I_1 - I_2 | define second-moment | The plates are what is left of one rectangle
  when another, with the same axis, is removed.
result plates: I_p = b*((d + 2*t)**3 - d**3)/12 | substitute pair, rectangle/Ixx[I=I_1, d=d + 2*t],
  rectangle/Ixx[I=I_2] | It is in proportion to the width, which a design can then find.

derivation stress-couple: The stress couple | On a rectangle the stresses form two triangular
  blocks, one pushing and one pulling. Replacing each by a single force gives the moment without
  any second moment of area.
let y length(y): distance from the neutral axis towards the tension face
let f stress(y): stress at the level $y$; sigma stress+: stress at the extreme fibre
let F force+: force in each block; a length+: lever arm; M moment+: size of the bending moment
let y_F length+: distance from the neutral axis to the line of each force
step linear: f = 2*sigma*y/d | substitute flexure-formula/proportion[sigma=f, sigma_max=sigma,
  y_max=d/2] | The stress rises steadily to $\sigma$ at half the depth.
step block: F = integral(f*b, y, 0, d/2) | define resultant | Add up the forces on one half.
result force: F = sigma*b*d/4 | integrate block, linear | The mean stress $\sigma/2$ acts on the
  area $bd/2$.
step line: y_F = integral(f*b*y, y, 0, d/2)/F | define resultant | The single force must have the
  same moment as the block.
step third: y_F = d/3 | integrate line, linear, force | It acts two thirds of the way out.
step apart: a = 2*y_F | define notation | The other block mirrors this one.
result arm: a = 2*d/3 | substitute apart, third | The distance between the push and the pull.
step couple: M = integral(f*b*y, y, -d/2, d/2) | given equilibrium | The stresses on the whole
  section balance the moment.
result moment: M = F*a | integrate couple, linear, force, arm | That is the moment of the couple.
result resistance: M = sigma*b*d**2/6 | substitute moment, force, arm | The section modulus of a
  rectangle appears again.

derivation partial-area-force: Force and moment on part of a section | How much of the work does a
  flange do? Add up the stresses over that part alone.
let A area+: area of the part; ybar length~: distance from the neutral axis to the part's centroid
let F force: force on the part; I_A inertia+: second moment of the part about the neutral axis
let M_A moment~: moment of the part's stresses about the neutral axis
step sum: F = integral(sigma, A) | define resultant | Add the forces on the strips of the part.
step outside: F = sigma_max/y_max*integral(y, A) | take-out sum, flexure-formula/proportion | The
  stress is in proportion to $y$.
result force: F = sigma_max*A*ybar/y_max | substitute outside, centroid/integral | The force is
  the area times the stress at the part's own centroid.
step turning: M_A = integral(sigma*y, A) | define resultant | Now add their moments about the
  neutral axis.
step own: I_A = integral(y**2, A) | define second-moment | This is about the neutral axis of the
  whole section.
result moment: M_A = sigma_max*I_A/y_max | take-out turning, own, flexure-formula/proportion | A
  part carries moment in proportion to its share of $I$.

derivation uniform-strength: Beams of uniform strength | A prismatic beam is fully stressed only
  where the moment is greatest. Shaping it to follow the moment saves material. The taper is taken
  to be gentle, so that the flexure formula holds at each section.
let x length+: distance from the nearer support, or from the free end; W force+: point load
let sigma stress+: extreme-fibre stress, the same at every section; M moment+: moment at $x$
let b length+: breadth at $x$; d length+: depth at $x$; w intensity+: load per unit length
case Any loading
result any-width: b = 6*M/(sigma*d**2) | substitute section-modulus/moment,
  section-modulus/rectangle | Give each section just the modulus that its moment needs.
result any-depth: d = sqrt(6*M/(sigma*b)) | root any-width | Or keep the breadth and vary the
  depth.
case A simple span with a central load
step moment: M = W*x/2 | substitute load-shear-moment/central-at[M_x=M] | Each support carries
  half the load.
result depth: d = sqrt(3*W*x/(sigma*b)) | substitute any-depth, moment | At constant breadth the
  profile is a parabola.
result width: b = 3*W*x/(sigma*d**2) | substitute any-width, moment | At constant depth the plan
  is a rhombus.
case A cantilever with a load at its tip
step tip: M = W*x | substitute load-shear-moment/cantilever-point[M=-M, L=x] | The size of the
  moment at $x$ from the tip.
result cantilever-depth: d = sqrt(6*W*x/(sigma*b)) | substitute any-depth, tip | Again a parabola.
result cantilever-width: b = 6*W*x/(sigma*d**2) | substitute any-width, tip | The plan is a
  triangle, as in a leaf spring.
"""

"""Beams of two materials."""

TEXT = r"""
derivation transformed-section: The transformed section | Two materials that are bonded together
  share one strain, but not one stress. Widening material 1 in proportion to its stiffness gives
  an equivalent section of material 2 alone, to which the ordinary theory applies.
let sigma_1 stress(y): stress in material 1; sigma_2 stress(y): stress in material 2
let epsilon_1 number(y): strain in material 1; epsilon_2 number(y): strain in material 2
let I inertia+: second moment of the transformed section
let I_1 inertia+: second moment of material 1 about the neutral axis
let I_2 inertia+: second moment of material 2 about the neutral axis
result ratio: m = E_1/E_2 | define modular-ratio | Compare the two stiffnesses.
step bond-1: epsilon_1 = epsilon | given bonded | The joint does not slip, so material 1 follows
  the one straight line of strain.
step bond-2: epsilon_2 = epsilon | given bonded | So does material 2.
step first: sigma_1 = ∓E_1*kappa*y | substitute stress/hooke[sigma=sigma_1, E=E_1,
  epsilon=epsilon_1], bond-1, strain/strain | Hooke's law in material 1.
step second: sigma_2 = ∓E_2*kappa*y | substitute stress/hooke[sigma=sigma_2, E=E_2,
  epsilon=epsilon_2], bond-2, strain/strain | Hooke's law in material 2.
result stress: sigma_1 = m*sigma_2 | substitute first, second, ratio | At the same level the
  stresses are in the ratio of the moduli.
step forces: integral(sigma_1, A_1) + integral(sigma_2, A_2) = 0 | given equilibrium,
  no-axial-force | The push and the pull balance.
step bent: kappa != 0 | given bent | The beam is curved.
result axis: E_1*integral(y, A_1) + E_2*integral(y, A_2) = 0 | cancel(kappa) forces, first,
  second, bent | The first moments, weighted by stiffness, sum to zero. This places the axis.
step couple: M = ∓integral(sigma_1*y, A_1) ∓ integral(sigma_2*y, A_2) | given equilibrium,
  symmetric | Both materials help to carry the moment.
step I-1: I_1 = integral(y**2, A_1) | define second-moment | The second moment of material 1.
step I-2: I_2 = integral(y**2, A_2) | define second-moment | And that of material 2.
result moment: M = kappa*(E_1*I_1 + E_2*I_2) | take-out couple, first, second, I-1, I-2 | The
  rigidities add.
step widened: I = integral(m*y**2, A_1) + integral(y**2, A_2) | define second-moment | Count every
  strip of material 1 as $m$ times as wide.
result inertia: I = I_2 + m*I_1 | take-out widened, I-1, I-2 | The second moment of the
  transformed section.
result curvature: kappa = M/(E_2*I) | rearrange moment, inertia, ratio | The beam curves like one
  of material 2 alone.
result reference: sigma_2 = ∓M*y/I | substitute second, curvature | So the flexure formula gives
  the stress in material 2.
case The equivalent width
let b length+: true width of material 1; b_e length+: its equivalent width in material 2
let sigma_2 stress*(y): stress in material 2, off the axis
step same-force: sigma_2*b_e = sigma_1*b | given equivalent-section | The substitute strip must
  carry the same force at the same level.
result width: b_e = m*b | cancel(sigma_2) same-force, stress | Widths are multiplied by $m$.
  Depths stay as they are.
case The place of the neutral axis
let y_1 length~: $y$ of the centroid of material 1, from a datum; y_2 length~: that of material 2
let ybar length~: $y$ of the neutral axis, from the same datum
result centroid: ybar = (m*A_1*y_1 + A_2*y_2)/(m*A_1 + A_2) | substitute centroid/integral[A=A_1,
  ybar=y_1 - ybar], centroid/integral[A=A_2, ybar=y_2 - ybar], ratio, axis | The axis passes
  through the centroid of the transformed section.
case The stress in the transformed material
let sigma stress(y): true stress in the material that was transformed
step true: sigma = sigma_1 | define notation | Return to the real material.
result flexure: sigma = ∓m*M*y/I | substitute true, stress, reference | Its stress is $m$ times
  that in the transformed section.
case The size of that stress
let M moment+: size of the bending moment; sigma stress+: size of the stress at distance $c$
step sized: sigma = abs(sigma_1(c)) | define notation | Take a fibre at distance $c$ from the axis.
result size: sigma = m*M*c/I | substitute sized, flexure[sigma=sigma_1] | With $m = 1$ this serves
  for material 2 as well.

derivation flitched-beam: Flitched beams | Steel plates stiffen a timber beam. The moment that the
  plates carry depends on where they are put, and on whether they are fastened to the timber.
let b length+: breadth of the timber; d length+: depth of the timber
let t length+: thickness of each plate; sigma stress+: greatest stress in the plates
let M moment+: moment carried by the plates
case Plates top and bottom
let I inertia+: second moment of the two plates; I_o inertia+: that of the whole outline
let I_i inertia+: that of the space between the plates
step hollow: I = I_o - I_i | given additive | The plates are the whole outline less the timber.
step plates: I = b*((d + 2*t)**3 - d**3)/12 | substitute hollow, rectangle/Ixx[I=I_o, d=d + 2*t],
  rectangle/Ixx[I=I_i] | Both rectangles are centred on the neutral axis.
result top-bottom: M = sigma*b*((d + 2*t)**3 - d**3)/(6*(d + 2*t)) | substitute plates,
  flexure-formula/size[c=d/2 + t] | The greatest stress is at the outer face of a plate.
case Plates at the sides
result sides: M = sigma*2*t*d**2/6 | substitute section-modulus/moment,
  section-modulus/rectangle[b=2*t] | The two plates make one rectangle as broad as their joint
  thickness.
case The same steel in either place
let M_1 moment+: moment carried by plates top and bottom; M_2 moment+: by plates at the sides
let t_s length+: thickness of each side plate; n number+: ratio of the two moments
step steel: t_s*d = b*t | given equal-area | A side plate has the area of a top plate.
step compared: n = M_1/M_2 | define notation | Compare the two at the same steel stress.
result ratio: n = ((d + 2*t)**3 - d**3)/(2*t*d*(d + 2*t)) | substitute compared, steel,
  top-bottom[M=M_1], sides[M=M_2, t=t_s] | For thin plates this is close to 3.
case Parts that are not bonded
let M moment: total moment; M_1 moment: moment carried by part 1; M_2 moment: by part 2
let I_1 inertia+: second moment of part 1 about its own centroid; I_2 inertia+: that of part 2
let kappa_1 curvature: curvature of part 1; kappa_2 curvature: curvature of part 2
step together: kappa_1 = kappa_2 | given unbonded | The parts slide on each other but stay in
  contact.
step shared: M = M_1 + M_2 | given equilibrium, unbonded | Neither carries an axial force, so
  their moments add.
step equal: M_1/(E_1*I_1) = M_2/(E_2*I_2) | substitute together, moment-curvature/moment[M=M_1,
  E=E_1, I=I_1, kappa=kappa_1], moment-curvature/moment[M=M_2, E=E_2, I=I_2, kappa=kappa_2] | Each
  bends about its own centroid.
result share: M_1 = M*E_1*I_1/(E_1*I_1 + E_2*I_2) | rearrange shared, equal | They share the
  moment in proportion to their rigidities.

derivation bimetal-interface: The neutral axis at the joint | Two strips of equal width are bonded
  face to face. With the right thicknesses one is wholly in tension and the other wholly in
  compression.
let t_1 length+: thickness of strip 1; t_2 length+: thickness of strip 2
let r number+: ratio of the thicknesses, $t_1/t_2$; d length+: total thickness
let y_1 length~: $y$ of the centroid of strip 1; y_2 length~: $y$ of the centroid of strip 2
step above: y_1 = t_1/2 | given axis-at-joint | Strip 1 lies wholly «above/below» the axis.
step below: y_2 = -t_2/2 | given axis-at-joint | Strip 2 lies wholly on the other side.
step weighted: E_1*A_1*y_1 + E_2*A_2*y_2 = 0 | substitute transformed-section/axis,
  centroid/integral[A=A_1, ybar=y_1], centroid/integral[A=A_2, ybar=y_2] | The weighted first
  moments balance.
step squares: E_1*t_1**2 = E_2*t_2**2 | cancel(b) above, below, rectangle/area[A=A_1, d=t_1],
  rectangle/area[A=A_2, d=t_2], weighted | The common width cancels.
step r: r = t_1/t_2 | define notation | Only the ratio of the thicknesses matters.
result ratio: r = sqrt(E_2/E_1) | root r, squares | The stiffer strip is the thinner.
step total: d = t_1 + t_2 | given additive | The two make up the depth.
result thickness: t_1 = r*d/(1 + r) | rearrange total, r | Divide the depth in that ratio.
"""

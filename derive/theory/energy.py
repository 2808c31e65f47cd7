"""Stored energy and deflection."""

TEXT = r"""
derivation strain-energy: Strain energy and deflection | The work done in bending an elastic beam is
  stored in it. Knowing how that energy depends on a load gives the deflection under the load.
  Deflections are positive downward, and slopes clockwise.
let x length(x): distance along the beam; U moment: strain energy; delta length: deflection
let M moment(x): bending moment, sagging positive; a length+: distance from the wall to the load
let v length(x): deflection at $x$; theta number(x): slope at $x$
let v_b length(x): deflection beyond the load; theta_b number: slope beyond the load
let V_0 force: shear force at the start of the stretch; M_0 moment: bending moment there
let R_A force: reaction at the left support; R_B force: reaction of the prop
case The energy in a slice
let M moment: bending moment; u force: strain energy per unit length
step density: u = integral(sigma*epsilon/2, A) | given stored-work, bending-only | Stress grows in
  step with strain, so each unit of volume stores half their product.
step fibres: u = E*kappa**2*I/2 | take-out density, stress/stress, strain/strain,
  moment-curvature/I | Put in the stress and the strain.
result per-length: u = M**2/(2*E*I) | substitute fibres, moment-curvature/curvature | Hogging and
  sagging both store energy.
case The energy in a beam
let u force(x): strain energy per unit length
step slices: U = integral(u, x, 0, L) | define strain-energy | Add up the slices.
result energy: U = integral(M**2/(2*E*I), x, 0, L) | substitute slices, per-length | The energy of
  bending.
case A constant moment
let M moment: the constant bending moment; M_x moment(x): bending moment at $x$
step pure: M_x = M | given loading | Equal couples act at the two ends.
result constant: U = M**2*L/(2*E*I) | integrate energy[M=M_x], pure | Every slice stores the same.
case The energy in a stretch
let w_0 intensity: load per unit length at the start; k stress: rate at which that load grows
result stretch-energy: U = M_0**2*L/(2*E*I) + M_0*V_0*L**2/(2*E*I) + (V_0**2 -
  M_0*w_0)*L**3/(6*E*I) - (3*V_0*w_0 + M_0*k)*L**4/(24*E*I) + (3*w_0**2 - 4*V_0*k)*L**5/(120*E*I) +
  w_0*k*L**6/(72*E*I) + k**2*L**7/(504*E*I) | integrate energy, load-shear-moment/linear-moment
  | Square the moment and integrate term by term.
case Castigliano's theorem
let W force(W): a point load; P force: size of all the other loads, which grow together
let F force(F): a load as it grows; U moment(W): strain energy
let delta length(W): deflection under $W$, in its direction
let f_1 flexibility: deflection at $W$ per unit of $W$; f_2 flexibility: that per unit of $P$
let f_3 flexibility: movement of the other loads per unit of $P$
step linear: delta = f_1*W + f_2*P | given superposition | Each load adds its own share of the
  deflection.
step work: U = integral(f_1*F, F, 0, W) + integral(f_3*F, F, 0, P) + W*f_2*P | given stored-work,
  superposition | Apply $W$ first and then the rest, during which $W$ rides down at its full value.
step worked: U = f_1*W**2/2 + f_3*P**2/2 + f_2*W*P | integrate work | Do the integrals.
result castigliano: delta = diff(U, W) | differentiate(W) worked, linear | The rate of change of the
  energy with a load is the deflection under it.
case Castigliano's theorem for a beam
let W force(W): a point load; U moment(W): strain energy; delta length(W): deflection under $W$
let M moment(x,W): bending moment, sagging positive
result deflection: delta = integral(M/(E*I)*diff(M, W), x, 0, L) | differentiate(W) castigliano,
  energy | Differentiate under the integral sign.
case One stretch's share of a deflection
let W force(W): a point load; F force(W): upward force at the end where $x$ starts
let M moment(x,W): bending moment, sagging positive; n number: change in $F$ per unit of $W$
let delta length(W): the stretch's share of the deflection under $W$
step end-moment: M = F*x - w*x**2/2 | substitute load-shear-moment/uniform-moment[M_0=0, V_0=F]
  | Start from a pin or a free end.
step rate: diff(F, W) = n | given superposition | The end force changes in step with the load.
step moment-rate: diff(M, W) = n*x | differentiate(W) end-moment, rate | The uniform load stays.
result share: delta = n*(F*L**3/3 - w*L**4/8)/(E*I) | integrate deflection, moment-rate, end-moment,
  rate | Multiply the two and integrate along the stretch.
case A cantilever with a tip load and a uniform load
let W force(W): load at the tip; U moment(W): strain energy; delta length(W): deflection of the tip
let M moment(x,W): bending moment at $x$ from the tip
result tip-moment: M = -W*x - w*x**2/2 | substitute load-shear-moment/uniform-moment[M_0=0, V_0=-W]
  | Measure $x$ from the free end.
result cantilever-energy: U = (W**2*L**3/3 + W*w*L**4/4 + w**2*L**5/20)/(2*E*I) | integrate energy,
  tip-moment | The middle term shows that energies do not superpose.
result cantilever: delta = W*L**3/(3*E*I) + w*L**4/(8*E*I) | differentiate(W) castigliano,
  cantilever-energy | Deflections do.
case The tip load alone
result cantilever-point-energy: U = W**2*L**3/(6*E*I) | substitute cantilever-energy[w=0] | Remove
  the uniform load.
result cantilever-point: delta = W*L**3/(3*E*I) | substitute cantilever[w=0] | The tip deflection.
case The uniform load alone
result cantilever-udl-energy: U = w**2*L**5/(40*E*I) | substitute cantilever-energy[W=0] | Remove
  the tip load.
result cantilever-udl: delta = w*L**4/(8*E*I) | substitute cantilever[W=0] | Here $W$ was a dummy
  load, set to zero after differentiating.
case A simple span with a central load and a uniform load
let W force(W): central load; U moment(W): strain energy; delta length(W): deflection at mid-span
let M moment(x,W): bending moment in the left half; U_1 moment(W): energy of the left half
let R_A force(W): reaction at the left support
step span-balance: R_A*L - W*L/2 - w*L**2/2 = 0 | given equilibrium, supports | Take moments about
  the right support.
result span-moment: M = (W + w*L)*x/2 - w*x**2/2 | substitute span-balance,
  load-shear-moment/uniform-moment[M_0=0, V_0=R_A] | The moment in the left half.
step halves: U = 2*U_1 | given loading | The two halves are alike.
result span-energy: U = (W**2*L**3/96 + 5*W*w*L**4/384 + w**2*L**5/240)/(E*I) | integrate halves,
  energy[U=U_1, L=L/2], span-moment | Integrate over one half and double it.
result span: delta = W*L**3/(48*E*I) + 5*w*L**4/(384*E*I) | differentiate(W) castigliano,
  span-energy | The deflection at mid-span.
case The central load alone
result central-energy: U = W**2*L**3/(96*E*I) | substitute span-energy[w=0] | Remove the uniform
  load.
result central: delta = W*L**3/(48*E*I) | substitute span[w=0] | The deflection under the load.
case The span's uniform load alone
result udl-energy: U = w**2*L**5/(240*E*I) | substitute span-energy[W=0] | Remove the central load.
result udl: delta = 5*w*L**4/(384*E*I) | substitute span[W=0] | The deflection at mid-span.
case A simple span with one point load
let W force(W): point load; U moment(W): strain energy; delta length(W): deflection under the load
let a length+: distance from the left support to the load; b length+: that from the right support
let M_1 moment(x,W): moment at $x$ from the left support; M_2 moment(x,W): from the right support
let R_A force(W): left reaction; R_B force(W): right reaction
let U_1 moment(W): energy left of the load; U_2 moment(W): energy right of it
step lengths: L = a + b | given additive | The load divides the span.
step left: M_1 = W*b*x/L | substitute load-shear-moment/unloaded-moment[M=M_1, M_0=0, V_0=R_A],
  load-shear-moment/point-reaction, lengths | The left support carries $Wb/L$.
step right: M_2 = W*a*x/L | substitute load-shear-moment/unloaded-moment[M=M_2, M_0=0, V_0=R_B],
  load-shear-moment/point-reaction[R_A=R_B, a=b], lengths | The right support carries $Wa/L$.
step two-parts: U = U_1 + U_2 | given additive | The energies of the two lengths add.
result point-energy: U = W**2*a**2*b**2/(6*E*I*L) | integrate two-parts, energy[U=U_1, M=M_1, L=a],
  energy[U=U_2, M=M_2, L=b], left, right, lengths | Integrate from each support to the load.
result point: delta = W*a**2*b**2/(3*E*I*L) | differentiate(W) castigliano, point-energy | The
  deflection under the load.
case Slope and deflection along a stretch
let kappa curvature(x): curvature; dx length+: length of a short element
let w_0 intensity: load per unit length at the start; k stress: rate at which that load grows
let theta_0 number: slope at the start of the stretch; v_0 length: deflection there
step gradient: theta = diff(v, x) | given small-slopes | A small angle equals its tangent.
step bend: diff(theta, x) = -M/(E*I) | substitute moment-curvature/curvature,
  curvature/slope[dtheta=-diff(theta,x)*dx] | Sagging turns the beam anticlockwise.
step start-slope: theta_0 = theta(0) | define notation | The slope at the start.
step start-deflection: v_0 = v(0) | define notation | The deflection at the start.
result stretch-slope: theta = theta_0 - (M_0*x + V_0*x**2/2 - w_0*x**3/6 - k*x**4/24)/(E*I)
  | integrate(x,0) bend, load-shear-moment/linear-moment, start-slope | Integrate the moment once.
result stretch-deflection: v = v_0 + theta_0*x - (M_0*x**2/2 + V_0*x**3/6 - w_0*x**4/24 -
  k*x**5/120)/(E*I) | integrate(x,0) stretch-slope, gradient, start-deflection | Integrate again.
case A cantilever with a point load anywhere
step point-wall: V_0 = W | given equilibrium, supports | Measure $x$ from the wall, which carries
  the load.
step point-fixing: M_0 = -W*a | given equilibrium, supports | It also supplies a hogging moment.
result point-within-slope: theta = W*x*(2*a - x)/(2*E*I) | substitute stretch-slope[theta_0=0,
  w_0=0, k=0], point-wall, point-fixing | The wall holds the beam level.
result point-within: v = W*x**2*(3*a - x)/(6*E*I) | substitute stretch-deflection[v_0=0, theta_0=0,
  w_0=0, k=0], point-wall, point-fixing | Between the wall and the load.
result point-beyond-slope: theta_b = W*a**2/(2*E*I) | substitute point-within-slope[theta=theta_b,
  x=a] | Beyond the load there is no moment, so the slope stays as it is.
result point-beyond: v_b = W*a**2*(3*x - a)/(6*E*I) | substitute stretch-deflection[v=v_b, x=x - a,
  v_0=v(a), theta_0=theta_b, M_0=0, V_0=0, w_0=0, k=0], point-within, point-beyond-slope | The beam
  runs on in a straight line.
case A cantilever with a uniform load from the wall
let a length+: length of the load, from the wall
step udl-wall: V_0 = w*a | given equilibrium, supports | The wall carries the load.
step udl-fixing: M_0 = -w*a**2/2 | given equilibrium, supports | It acts at half its length.
result udl-within-slope: theta = w*x*(3*a**2 - 3*a*x + x**2)/(6*E*I) | substitute
  stretch-slope[theta_0=0, w_0=w, k=0], udl-wall, udl-fixing | The slope under the load.
result udl-within: v = w*x**2*(6*a**2 - 4*a*x + x**2)/(24*E*I) | substitute
  stretch-deflection[v_0=0, theta_0=0, w_0=w, k=0], udl-wall, udl-fixing | A load that starts
  further out is the difference of two such loads.
result udl-beyond-slope: theta_b = w*a**3/(6*E*I) | substitute udl-within-slope[theta=theta_b, x=a]
  | The slope from the end of the load onward.
result udl-beyond: v_b = w*a**3*(4*x - a)/(24*E*I) | substitute stretch-deflection[v=v_b, x=x - a,
  v_0=v(a), theta_0=theta_b, M_0=0, V_0=0, w_0=0, k=0], udl-within, udl-beyond-slope | The straight
  part.
case A cantilever with a load that grows from the wall
let a length+: length of the load, from the wall; w intensity: load per unit length at its far end
step ramp-wall: V_0 = w*a/2 | given equilibrium, supports | The load grows from nothing at the wall.
step ramp-fixing: M_0 = -w*a**2/3 | given equilibrium, supports | It acts at two thirds of its
  length.
result ramp-within-slope: theta = w*x*(8*a**3 - 6*a**2*x + x**3)/(24*a*E*I) | substitute
  stretch-slope[theta_0=0, w_0=0, k=w/a], ramp-wall, ramp-fixing | The slope under the load.
result ramp-within: v = w*x**2*(20*a**3 - 10*a**2*x + x**3)/(120*a*E*I) | substitute
  stretch-deflection[v_0=0, theta_0=0, w_0=0, k=w/a], ramp-wall, ramp-fixing | With uniform loads,
  this builds any linear load.
result ramp-beyond-slope: theta_b = w*a**3/(8*E*I) | substitute ramp-within-slope[theta=theta_b,
  x=a] | The slope from the end of the load onward.
result ramp-beyond: v_b = w*a**3*(15*x - 4*a)/(120*E*I) | substitute stretch-deflection[v=v_b,
  x=x - a, v_0=v(a), theta_0=theta_b, M_0=0, V_0=0, w_0=0, k=0], ramp-within, ramp-beyond-slope
  | The straight part.
case A cantilever with a couple
let C moment: couple, clockwise with the wall on the left
step couple-fixing: M_0 = -C | given equilibrium, supports | The wall supplies a moment and no
  force.
result couple-within-slope: theta = C*x/(E*I) | substitute stretch-slope[theta_0=0, V_0=0, w_0=0,
  k=0], couple-fixing | The curvature is constant up to the couple.
result couple-within: v = C*x**2/(2*E*I) | substitute stretch-deflection[v_0=0, theta_0=0, V_0=0,
  w_0=0, k=0], couple-fixing | Between the wall and the couple.
result couple-beyond-slope: theta_b = C*a/(E*I) | substitute couple-within-slope[theta=theta_b, x=a]
  | The slope from the couple onward.
result couple-beyond: v_b = C*a*(2*x - a)/(2*E*I) | substitute stretch-deflection[v=v_b, x=x - a,
  v_0=v(a), theta_0=theta_b, M_0=0, V_0=0, w_0=0, k=0], couple-within, couple-beyond-slope | The
  straight part.
case A propped cantilever
let delta length: deflection of the tip with the prop taken away
let delta_B length: deflection of the tip from the prop alone
step rigid: delta + delta_B = 0 | given supports, superposition | A rigid prop brings the tip back
  to its level.
result prop: R_B = 3*E*I*delta/L**3 | substitute rigid, cantilever-point[delta=delta_B, W=-R_B]
  | The prop is an upward load at the tip.
case The prop under a uniform load
result prop-udl: R_B = 3*w*L/8 | substitute prop, cantilever-udl | The rigidity cancels.
case The prop under a point load
result prop-point: R_B = W*a**2*(3*L - a)/(2*L**3) | substitute prop, point-beyond[v_b=delta, x=L]
  | A load near the wall puts little on the prop.
case The end rotation of a simple span under a point load
let theta number: inward rotation of the near end; b length: distance from the load to the far end
let theta_1 number: slope under the load; v_1 length: deflection under the load
step near-reaction: R_A*L - W*b = 0 | given equilibrium, supports | Take moments about the far end.
step slope-there: theta_1 = theta - W*b*(L - b)**2/(2*E*I*L) | substitute near-reaction,
  stretch-slope[theta=theta_1, theta_0=theta, M_0=0, V_0=R_A, w_0=0, k=0, x=L - b] | Go from the
  near end to the load.
step drop-there: v_1 = theta*(L - b) - W*b*(L - b)**3/(6*E*I*L) | substitute near-reaction,
  stretch-deflection[v=v_1, v_0=0, theta_0=theta, M_0=0, V_0=R_A, w_0=0, k=0, x=L - b] | The near
  support does not move.
result end-point: theta = W*b*(L**2 - b**2)/(6*E*I*L) | substitute near-reaction, slope-there,
  drop-there, stretch-deflection[v=0, v_0=v_1, theta_0=theta_1, M_0=R_A*(L - b), V_0=R_A - W,
  w_0=0, k=0, x=b] | Go on to the far support, which does not move either.
case The end rotation under a couple
let theta number: inward rotation of the near end; b length: distance from the couple to the far end
let theta_1 number: slope at the couple; v_1 length: deflection at the couple
let C moment: couple, clockwise with the near end on the left
step couple-reaction: R_A*L + C = 0 | given equilibrium, supports | Take moments about the far end.
step couple-slope: theta_1 = theta + C*(L - b)**2/(2*E*I*L) | substitute couple-reaction,
  stretch-slope[theta=theta_1, theta_0=theta, M_0=0, V_0=R_A, w_0=0, k=0, x=L - b] | Go from the
  near end to the couple.
step couple-drop: v_1 = theta*(L - b) + C*(L - b)**3/(6*E*I*L) | substitute couple-reaction,
  stretch-deflection[v=v_1, v_0=0, theta_0=theta, M_0=0, V_0=R_A, w_0=0, k=0, x=L - b] | The near
  support does not move.
result end-couple: theta = C*(3*b**2 - L**2)/(6*E*I*L) | substitute couple-reaction, couple-slope,
  couple-drop, stretch-deflection[v=0, v_0=v_1, theta_0=theta_1, M_0=R_A*(L - b) + C, V_0=R_A,
  w_0=0, k=0, x=b] | Go on to the far support.
case The end rotation under a distributed load
let s length(s): distance from the far end
let f_s flexibility(s): $L$ times the end rotation per unit load at $s$
let b length: distance from the far end to the load; c length+: length of the load
let W force+: a point load; theta_u number: rotation under a uniform load
let theta_t number: rotation under a load that grows from nothing to $w$ towards the near end
result influence: f_s = s*(L**2 - s**2)/(6*E*I) | cancel(W) end-point[theta=W*f_s/L, b=s] | Each
  element of the load acts as a point load.
step uniform-sum: theta_u = integral(w*f_s/L, s, b, b + c) | given superposition | Add up the
  elements of a uniform load.
result end-uniform: theta_u = w*c*(2*b + c)/(24*E*I*L)*(2*L**2 - b**2 - (b + c)**2) | integrate
  uniform-sum, influence | The load may lie anywhere on the span.
step triangle-sum: theta_t = integral(w*(s - b)*f_s/(c*L), s, b, b + c) | given superposition
  | Do the same for a triangular load.
result end-triangle: theta_t = w*c/(360*E*I*L)*(30*b*(L**2 - b**2) + 20*c*(L**2 - 3*b**2) -
  45*b*c**2 - 12*c**3) | integrate triangle-sum, influence | With a uniform load, this builds any
  linear one.
case The end rotation under loads on the whole span
let theta number: inward rotation of the near end
let theta_u number: rotation under a uniform load; theta_t number: that under a triangular load
let w_1 intensity: load per unit length at the near end; w_2 intensity: that at the far end
result end-udl: theta_u = w*L**3/(24*E*I) | substitute end-uniform[b=0, c=L] | Both ends turn alike.
step trapezium: theta = theta_u + theta_t | given superposition | A linear load is a uniform one
  and a triangle.
result end-linear: theta = (8*w_1 + 7*w_2)*L**3/(360*E*I) | substitute trapezium, end-udl[w=w_2],
  end-triangle[w=w_1 - w_2, b=0, c=L] | The end under the heavier load turns more.
case The end rotation under end moments
let theta number: inward rotation of the near end; theta_w number: its part from the span's loads
let theta_1 number: its part from the near moment; theta_2 number: its part from the far moment
let M_1 moment: bending moment at the near end; M_2 moment: bending moment at the far end
step three-causes: theta = theta_w + theta_1 + theta_2 | given superposition | A span of a longer
  beam is a simple span with a moment at each end.
result end-moments: theta = theta_w + (2*M_1 + M_2)*L/(6*E*I) | substitute three-causes,
  end-couple[theta=theta_1, C=M_1, b=L], end-couple[theta=theta_2, C=-M_2, b=0] | Sagging at either
  end turns both ends inward.
case The equation of three moments
let M_1 moment: bending moment over the support before; M_2 moment: that over this support
let M_3 moment: that over the next; L_1 length+: span on the left; L_2 length+: span on the right
let theta_1 number: inward rotation of the left span here; theta_2 number: that of the right span
let phi_1 number: the part of $\theta_1$ that the span's loads cause; phi_2 number: the same for
  $\theta_2$
step no-kink: theta_1 + theta_2 = 0 | given supports | The beam has no kink over the support.
result three-moments: M_1*L_1 + 2*M_2*(L_1 + L_2) + M_3*L_2 = -6*E*I*(phi_1 + phi_2) | substitute
  no-kink, end-moments[theta=theta_1, theta_w=phi_1, M_1=M_2, M_2=M_1, L=L_1],
  end-moments[theta=theta_2, theta_w=phi_2, M_1=M_2, M_2=M_3, L=L_2] | Each unknown moment
  has one such equation. At a wall, the span beyond has no length.
"""

"""The statics of a beam."""

TEXT = r"""
derivation load-shear-moment: Load, shear force and bending moment | Cut a beam and the part left
  of the cut must still be in equilibrium. That gives the shear force and the bending moment at
  the cut, and shows that each diagram is the slope of the next.
let x length(x): distance along the beam, from the start of the stretch
let V_0 force: shear force at the start of the stretch; M_0 moment: bending moment there
let R_A force: reaction at the left support; M_x moment(x): bending moment at $x$
let V force(x): shear force, positive when the part to the left is pushed up
let x_0 length: distance to the point of zero shear
let w_0 intensity: load per unit length at the start; k stress: rate at which that load grows
case Any distributed load
let s length(s): distance to an element of the load; w intensity(x): load per unit length, downward
let M moment(x): bending moment, sagging positive
step vertical: V = V_0 - integral(w(s), s, 0, x) | given equilibrium | Resolve vertically for a
  stretch that has no point load or couple within it.
step turning: M = M_0 + V_0*x - integral(w(s)*(x - s), s, 0, x) | given equilibrium | Take moments
  about the cut.
result load: diff(V, x) = -w | differentiate(x) vertical | The slope of the shear diagram is minus
  the load.
result shear: diff(M, x) = V | differentiate(x) turning, vertical | The slope of the moment
  diagram is the shear, so the moment peaks where the shear is zero.
case A stretch under a linearly varying load
let w intensity(x): load per unit length, downward; M moment(x): bending moment, sagging positive
step linear: w = w_0 + k*x | given loading | The load changes steadily along the stretch.
step start-shear: V_0 = V(0) | define notation | The shear at its start.
step start-moment: M_0 = M(0) | define notation | The moment at its start.
result linear-shear: V = V_0 - w_0*x - k*x**2/2 | integrate(x,0) load, linear, start-shear
  | Integrate the load.
result linear-moment: M = M_0 + V_0*x - w_0*x**2/2 - k*x**3/6 | integrate(x,0) shear,
  linear-shear, start-moment | Integrate the shear.
case Zero shear under a linearly varying load
let k stress*: rate at which the load grows
step crossing: V(x_0) = 0 | given zero-shear | Look for the peak of the moment.
step downward: w_0 + k*x_0 >= 0 | given loading | The load there acts downward.
step square: (w_0 + k*x_0)**2 = w_0**2 + 2*k*V_0 | rearrange crossing, linear-shear | Complete the
  square.
step rooted: w_0 + k*x_0 = sqrt(w_0**2 + 2*k*V_0) | root square, downward | Take the positive root.
result linear-zero-shear: x_0 = (sqrt(w_0**2 + 2*k*V_0) - w_0)/k | rearrange rooted | Solve for
  the distance.
case A stretch under a uniform load, or none
let M moment(x): bending moment, sagging positive
result uniform-shear: V = V_0 - w*x | substitute linear-shear[w_0=w, k=0] | The shear falls along
  a straight line.
result uniform-moment: M = M_0 + V_0*x - w*x**2/2 | substitute linear-moment[w_0=w, k=0] | The
  moment follows a parabola.
case An unloaded stretch
let M moment(x): bending moment, sagging positive
result unloaded-moment: M = M_0 + V_0*x | substitute uniform-moment[w=0] | With no load the moment
  diagram is straight.
case The peak under a uniform load
let w intensity+: load per unit length; M moment: greatest moment in the stretch
let x_c length: distance to the further point of contraflexure
let x_b length: distance to the nearer point of contraflexure
step level: V(x_0) = 0 | given zero-shear | The moment is greatest where the shear vanishes.
result zero-shear: x_0 = V_0/w | rearrange level, uniform-shear | The load has used up the shear.
step top: M = M_x(x_0) | define notation | Find the moment there.
result peak: M = M_0 + V_0**2/(2*w) | substitute top, uniform-moment[M=M_x], zero-shear | The gain
  is the area of the shear triangle.
step contra: M_x(x_c) = 0 | given contraflexure | Further on, the moment changes sign.
step beyond: w*x_c - V_0 >= 0 | given contraflexure | Take the crossing beyond the peak.
step completed: w*x_c - V_0 = sqrt(V_0**2 + 2*w*M_0) | root contra, uniform-moment[M=M_x], beyond
  | Complete the square and take the root.
result contraflexure: x_c = (V_0 + sqrt(V_0**2 + 2*w*M_0))/w | rearrange completed | The other
  crossing lies as far before the peak.
step before: M_x(x_b) = 0 | given contraflexure | The moment may also change sign on its way up.
step short: V_0 - w*x_b >= 0 | given contraflexure | Take the crossing before the peak.
step completed-before: V_0 - w*x_b = sqrt(V_0**2 + 2*w*M_0) | root before, uniform-moment[M=M_x],
  short | Complete the square as before.
result contraflexure-before: x_b = (V_0 - sqrt(V_0**2 + 2*w*M_0))/w | rearrange completed-before
  | This is the other root.
case A parabola that starts from no moment
let w intensity+: load per unit length; x_c length+: distance to the point of contraflexure
step back: M_x(x_c) = 0 | given contraflexure | The moment returns to zero.
result contraflexure-from-zero: x_c = 2*V_0/w | cancel(x_c) back, uniform-moment[M=M_x, M_0=0]
  | That is twice as far as the peak.
case A simple span with a uniform load
let M moment: bending moment at mid-span
step udl-balance: R_A*L - w*L**2/2 = 0 | given equilibrium, supports | Take moments about the right
  support.
result udl-reaction: R_A = w*L/2 | cancel(L) udl-balance | Each support takes half the load.
result udl-at: M_x = w*x*(L - x)/2 | substitute uniform-moment[M=M_x, M_0=0, V_0=R_A],
  udl-reaction | Start from the left support, where there is no moment.
step udl-middle: M = M_x(L/2) | define notation | The parabola peaks at mid-span.
result udl: M = w*L**2/8 | substitute udl-middle, udl-at | The greatest moment.
case A simple span with one point load
let a length+: distance from the left support to the load; M moment: moment under the load
step point-balance: R_A*L - W*(L - a) = 0 | given equilibrium, supports | Take moments about the
  right support.
result point-reaction: R_A = W*(L - a)/L | rearrange point-balance | The nearer support takes more.
result point: M = W*a*(L - a)/L | substitute unloaded-moment[M_0=0, V_0=R_A, x=a], point-reaction
  | The moment is greatest under the load.
case A simple span with a central load
let M moment: bending moment at mid-span
result central-reaction: R_A = W/2 | substitute point-reaction[a=L/2] | The supports share the load.
result central-at: M_x = W*x/2 | substitute unloaded-moment[M=M_x, M_0=0, V_0=R_A],
  central-reaction | This holds from the support to the load.
result central: M = W*L/4 | substitute central-at[M_x=M, x=L/2] | The greatest moment.
case A cantilever with a load at its tip
let M moment: bending moment at the wall
result cantilever-point: M = -W*L | substitute unloaded-moment[M_0=0, V_0=-W, x=L] | Start from
  the free end. The moment at the wall hogs.
case A cantilever with a uniform load
let M moment: bending moment at the wall
result cantilever-udl: M = -w*L**2/2 | substitute uniform-moment[M_0=0, V_0=0, x=L] | The free end
  has neither shear nor moment.
case A cantilever with a triangular load
let M moment: bending moment at the wall; w intensity: load per unit length at the wall
result cantilever-triangle: M = -w*L**2/6 | substitute linear-moment[M_0=0, V_0=0, w_0=0, k=w/L,
  x=L] | The load grows from nothing at the tip.
"""

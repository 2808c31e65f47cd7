"""The standard shapes, each by integration."""

TEXT = r"""
derivation rectangle: The rectangle | Cut the rectangle into thin strips parallel to the axis.
  Every point of a strip is equally far from that axis, so one integral sums them all.
let y length(y): distance from the axis, along the depth; I_b inertia+: second moment about the base
let ybar length: distance of the centroid from the base
case Area and centroid
step strips: A = integral(b, y, 0, d) | define area | Each strip has area $b\,dy$.
result area: A = b*d | integrate strips | Integrate from the base to the top.
step mean: ybar = integral(y*b, y, 0, d)/A | define centroid | Take moments about the base.
result centroid: ybar = d/2 | integrate mean, area | The centroid is at mid-depth.
case Of given proportions
let n number+: ratio of the depth to the breadth
result proportioned: A = n*b**2 | substitute area[d=n*b] | The area then fixes the breadth.
case About the centroidal axis parallel to the breadth
let I inertia+: second moment about the centroidal $x$ axis
step about-x: I = integral(y**2*b, y, -d/2, d/2) | define second-moment | Measure $y$ from the
  centroid.
step limits: I = b*((d/2)**3 - (-d/2)**3)/3 | integrate about-x | Integrate and put in the limits.
result Ixx: I = b*d**3/12 | rearrange limits | Doubling the depth gives eight times the stiffness.
case About the centroidal axis parallel to the depth
let I inertia+: second moment about the centroidal $y$ axis
step about-y: I = integral(x**2*d, x, -b/2, b/2) | define second-moment | Now the strips have area
  $d\,dx$.
result Iyy: I = d*b**3/12 | integrate about-y | Breadth and depth change places.
case About the base
let I inertia+: second moment about the base
step about-base: I = integral(y**2*b, y, 0, d) | define second-moment | Measure $y$ from the base.
result base: I = b*d**3/3 | integrate about-base | Four times the value about the centroid.
case Product, polar moment and diagonal
let theta number: angle of the diagonal to the breadth; I_d inertia+: second moment about a diagonal
let k length+: radius of gyration about the centroidal $x$ axis
step product: I_xy = integral(integral(x*y, x, -b/2, b/2), y, -d/2, d/2) | define product-of-area
  | Sum $xy$ across each strip, and then over the strips.
result Ixy: I_xy = 0 | integrate product | The two halves of each strip cancel.
result polar: J = b*d*(b**2 + d**2)/12 | substitute perpendicular-axis/polar, Ixx[I=I_x],
  Iyy[I=I_y] | Add the two second moments.
result gyration: k = d/sqrt(12) | substitute perpendicular-axis/gyration, Ixx, area | Divide by
  the area and take the root.
step cosine: cos(theta) = b/sqrt(b**2 + d**2) | given coordinates | The diagonal runs $b$ across.
step sine: sin(theta) = d/sqrt(b**2 + d**2) | given coordinates | It rises by $d$.
result diagonal: I_d = b**3*d**3/(6*(b**2 + d**2)) | substitute cosine, sine, Ixy, Ixx[I=I_x],
  Iyy[I=I_y], perpendicular-axis/rotated[I_u=I_d] | Turn the axis on to the diagonal.
case At a corner
let I_xy inertia: product of area about two edges; J inertia+: polar moment about a corner
let I_x inertia+: second moment about the base; I_y inertia+: second moment about a side
step edges: I_xy = integral(integral(x*y, x, 0, b), y, 0, d) | define product-of-area | Take the
  axes along two edges.
result corner-product: I_xy = b**2*d**2/4 | integrate edges | Now nothing cancels.
result corner-polar: J = b*d*(b**2 + d**2)/3 | substitute perpendicular-axis/polar, base[I=I_x],
  base[I=I_y, b=d, d=b] | Add the second moments about the two edges.

derivation triangle: The triangle | One calculation covers every triangle. Put the base along the
  $x$ axis, from $0$ to $b$, and the apex anywhere at the height $d$.
let y length(y): height above the base; x length(x): distance along the base from its left end
let b length+: base; d length+: height; a length: $x$ of the apex
let x_L length(y): left end of a strip; x_R length(y): right end of a strip
let b_y length(y): width of the strip at the height $y$; I_b inertia+: second moment about the base
let ybar length: height of the centroid above the base; I_xy inertia: product about the centroid
case Any triangle
step left: x_L = a*y/d | given outline | The left side runs straight from the origin to the apex.
step right: x_R = b + (a - b)*y/d | given outline | The right side runs there from the end of the
  base.
step between: b_y = x_R - x_L | define notation | A strip reaches from one side to the other.
step width: b_y = b*(1 - y/d) | substitute between, left, right | Its width does not depend on
  where the apex is.
step strips: A = integral(b_y, y, 0, d) | define area | Add up the strips.
result area: A = b*d/2 | integrate strips, width | Half the enclosing rectangle.
step mean-y: ybar = integral(y*b_y, y, 0, d)/A | define centroid | Take moments about the base.
result centroid: ybar = d/3 | integrate mean-y, width, area | One third of the way up.
step mean-x: xbar = integral(integral(x, x, x_L, x_R), y, 0, d)/A | define centroid | Take moments
  about the $y$ axis.
result centroid-x: xbar = (a + b)/3 | integrate mean-x, left, right, area | The mean of the three
  corners.
step about-base: I_b = integral(y**2*b_y, y, 0, d) | define second-moment | The base is the
  easiest axis.
result base: I_b = b*d**3/12 | integrate about-base, width | Put in the width and integrate.
result Ixx: I_x = b*d**3/36 | substitute parallel-axis/I[I=I_b, I_G=I_x, h=ybar], base, area,
  centroid | Move to the centroid.
step about-y: I_y = integral(integral((x - xbar)**2, x, x_L, x_R), y, 0, d) | define second-moment
  | Measure $x$ from the centroid.
result Iyy: I_y = b*d*(b**2 - a*b + a**2)/36 | integrate about-y, left, right, centroid-x
  | Integrate across a strip, and then up the height.
step product: I_xy = integral(integral((x - xbar)*(y - ybar), x, x_L, x_R), y, 0, d) | define
  product-of-area | Measure both from the centroid.
result Ixy: I_xy = b*d**2*(2*a - b)/72 | integrate product, left, right, centroid-x, centroid
  | It is positive when the apex leans to the right.
result polar: J = b*d*(d**2 + b**2 - a*b + a**2)/36 | substitute perpendicular-axis/polar, Ixx,
  Iyy | Add the two second moments.
case An isosceles triangle
result isosceles-Iyy: I_y = d*b**3/48 | substitute Iyy[a=b/2] | The apex is over the middle of the
  base.
result isosceles-Ixy: I_xy = 0 | substitute Ixy[a=b/2] | An axis of symmetry is a principal axis.
result isosceles-polar: J = b*d*(4*d**2 + 3*b**2)/144 | substitute polar[a=b/2] | The polar moment.
case A right triangle
result right-centroid-x: xbar = b/3 | substitute centroid-x[a=0] | The right angle is at the origin.
result right-Iyy: I_y = d*b**3/36 | substitute Iyy[a=0] | Base and height change places.
result right-Ixy: I_xy = -b**2*d**2/72 | substitute Ixy[a=0] | Mirroring the triangle would change
  the sign.
result right-polar: J = b*d*(b**2 + d**2)/36 | substitute polar[a=0] | The polar moment.

derivation trapezoid: The trapezoid | The width changes steadily from the base to the top. Area,
  centroid and second moments about level axes depend on that width alone; for the rest we take
  the trapezoid to be symmetrical.
let y length(y): height above the base; x length(x): distance from the axis of symmetry
let b length+: width at the base; a length+: width at the top; b_y length(y): width at height $y$
let ybar length: height of the centroid above the base; I_b inertia+: second moment about the base
step width: b_y = b + (a - b)*y/d | given outline | The sides are straight.
step strips: A = integral(b_y, y, 0, d) | define area | Add up the strips.
result area: A = (a + b)*d/2 | integrate strips, width | The mean width times the depth.
step mean: ybar = integral(y*b_y, y, 0, d)/A | define centroid | Take moments about the base.
result centroid: ybar = d*(b + 2*a)/(3*(a + b)) | integrate mean, width, area | The centroid is
  nearer the wider side.
step about-base: I_b = integral(y**2*b_y, y, 0, d) | define second-moment | Start from the base.
result base: I_b = d**3*(b + 3*a)/12 | integrate about-base, width | Put in the width and integrate.
result Ixx: I_x = d**3*(a**2 + 4*a*b + b**2)/(36*(a + b)) | substitute parallel-axis/I[I=I_b,
  I_G=I_x, h=ybar], base, area, centroid | Move to the centroid.
step about-y: I_y = integral(integral(x**2, x, -b_y/2, b_y/2), y, 0, d) | define second-moment
  | Each strip is centred on the axis of symmetry.
result Iyy: I_y = d*(a + b)*(a**2 + b**2)/48 | integrate about-y, width | Integrate across a
  strip, and then up the height.
step product: I_xy = integral(integral(x*(y - ybar), x, -b_y/2, b_y/2), y, 0, d) | define
  product-of-area | Measure from the centroid.
result Ixy: I_xy = 0 | integrate product, width | The two halves of each strip cancel.
result polar: J = d**3*(a**2 + 4*a*b + b**2)/(36*(a + b)) + d*(a + b)*(a**2 + b**2)/48
  | substitute perpendicular-axis/polar, Ixx, Iyy | Add the two second moments.

derivation circle: The circle | Polar coordinates suit a circle. An element at distance $s$ from
  the centre has area $s\,ds\,d\theta$ and lies $s\sin\theta$ from the horizontal diameter.
let s length(s): distance from the centre; theta number(theta): angle from the $x$ axis
let d length+: diameter; I inertia+: second moment about a diameter
let I_t inertia+: second moment about a tangent; ybar length: $y$ of the centroid, from the centre
case In terms of the radius
step elements: A = integral(integral(s, s, 0, r), theta, 0, 2*pi) | define area | Add up the
  elements.
result area: A = pi*r**2 | integrate elements | The familiar area.
step mean: ybar = integral(integral(s**2*sin(theta), s, 0, r), theta, 0, 2*pi)/A | define centroid
  | Take moments about a diameter.
result centroid: ybar = 0 | integrate mean | The centroid is the centre.
step about-x: I_x = integral(integral(s**3*sin(theta)**2, s, 0, r), theta, 0, 2*pi) | define
  second-moment | Weight each element by $(s\sin\theta)^2$.
result Ixx: I_x = pi*r**4/4 | integrate about-x | The mean of $\sin^2\theta$ is one half.
step about-y: I_y = integral(integral(s**3*cos(theta)**2, s, 0, r), theta, 0, 2*pi) | define
  second-moment | Now by $(s\cos\theta)^2$.
result Iyy: I_y = pi*r**4/4 | integrate about-y | Every diameter is alike.
step product: I_xy = integral(integral(s**3*sin(theta)*cos(theta), s, 0, r), theta, 0, 2*pi)
  | define product-of-area | Now by the product of the two.
result Ixy: I_xy = 0 | integrate product | Neighbouring quadrants cancel.
result polar: J = pi*r**4/2 | substitute perpendicular-axis/polar, Ixx, Iyy | Add the two second
  moments.
result tangent: I_t = 5*pi*r**4/4 | substitute parallel-axis/I[I=I_t, I_G=I_x, h=r], Ixx, area
  | Move the axis out by one radius.
case In terms of the diameter
result diameter-area: A = pi*d**2/4 | substitute area[r=d/2] | The radius is half the diameter.
result diameter: I = pi*d**4/64 | substitute Ixx[I_x=I, r=d/2] | The second moment.
result diameter-polar: J = pi*d**4/32 | substitute polar[r=d/2] | The polar moment.
case A hollow circle
let d length+: inside diameter; A_o area+: area of the outer circle; A_i area+: area of the bore
let I_o inertia+: second moment of the outer circle; I_i inertia+: second moment of the bore
step less-area: A = A_o - A_i | given additive | The bore is a negative area.
result hollow-area: A = pi*(D**2 - d**2)/4 | substitute less-area, diameter-area[A=A_o, d=D],
  diameter-area[A=A_i] | Subtract one circle from the other.
step less: I = I_o - I_i | given additive | The two circles have the same centre.
result hollow: I = pi*(D**4 - d**4)/64 | substitute less, diameter[I=I_o, d=D], diameter[I=I_i]
  | So their second moments subtract directly.
result hollow-polar: J = pi*(D**4 - d**4)/32 | substitute perpendicular-axis/polar[I_x=I, I_y=I],
  hollow | The polar moment is twice as great.

derivation semicircle: The semicircle | Use the circle's elements, of area $s\,ds\,d\theta$, over
  half a turn. The centroid is no longer at the centre.
let s length(s): distance from the centre; theta number(theta): angle from the flat side
let ybar length: distance of the centroid from the flat side
let I_b inertia+: second moment about the flat side
step elements: A = integral(integral(s, s, 0, r), theta, 0, pi) | define area | Add up the elements.
result area: A = pi*r**2/2 | integrate elements | Half a circle.
step mean: ybar = integral(integral(s**2*sin(theta), s, 0, r), theta, 0, pi)/A | define centroid
  | Take moments about the flat side.
result centroid: ybar = 4*r/(3*pi) | integrate mean, area | A little under half the radius.
step about-base: I_b = integral(integral(s**3*sin(theta)**2, s, 0, r), theta, 0, pi) | define
  second-moment | Weight each element by $(s\sin\theta)^2$.
result base: I_b = pi*r**4/8 | integrate about-base | Half the value for a circle.
result Ixx: I_x = (9*pi**2 - 64)*r**4/(72*pi) | substitute parallel-axis/I[I=I_b, I_G=I_x,
  h=ybar], base, area, centroid | Move to the centroid. This is about $0.110r^4$.
step about-y: I_y = integral(integral(s**3*cos(theta)**2, s, 0, r), theta, 0, pi) | define
  second-moment | The axis of symmetry passes through the centroid already.
result Iyy: I_y = pi*r**4/8 | integrate about-y | Again half the value for a circle.
step product: I_xy = integral(integral(s**2*cos(theta)*(s*sin(theta) - ybar), s, 0, r), theta, 0,
  pi) | define product-of-area | Measure from the centroid.
result Ixy: I_xy = 0 | integrate product | The two quadrants cancel.
result polar: J = (9*pi**2 - 32)*r**4/(36*pi) | substitute perpendicular-axis/polar, Ixx, Iyy
  | Add the two second moments.
"""

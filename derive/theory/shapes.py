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
case About the centroidal axis parallel to the breadth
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
"""

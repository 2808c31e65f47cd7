"""Properties of a plane section of any shape."""

TEXT = r"""
derivation centroid: The centroid | The centroid is the point about which an area balances. A
  section built from simple parts needs no integration: each part acts as if all its area lay at
  its own centroid.
let y length~(y): distance «above/below» a chosen datum
let i number(i): number of a part; A_i area(i): area of a part, negative for a hole
let y_i length~(i): $y$ of a part's centroid; x_i length(i): $x$ of a part's centroid
let sum_A area+: total area of the parts; sum_Ay volume~: total first moment about the $x$ axis
let sum_Ax volume: total first moment about the $y$ axis; Q_i volume~(i): first moment of a part
let y_1 length~: $y$ of the centroid of part 1; y_2 length~: $y$ of the centroid of part 2
case Any area
let A area*: area, negative for a hole
step Q: Q = integral(y, A) | define first-moment | Weight each element by its distance from the
  datum.
step mean: ybar = Q/A | define centroid | The centroid lies at the mean distance.
result first-moment: Q = A*ybar | rearrange mean | A first moment is the area times the distance
  to its centroid.
result integral: integral(y, A) = A*ybar | substitute first-moment, Q | This form replaces an
  integral wherever the centroid is known.
case A built-up section
let A_i area*(i): area of a part, negative for a hole
step areas: A = total(A_i) | given additive | The areas of the parts add, with holes negative.
step moments: Q = total(Q_i) | given additive | So do their first moments.
step part: Q_i = A_i*y_i | substitute first-moment[Q=Q_i, A=A_i, ybar=y_i] | Each part acts at its
  own centroid.
step whole: A*ybar = total(A_i*y_i) | substitute moments, part, first-moment | So does the whole.
step sum-A: sum_A = total(A_i) | define notation | Total the column of areas in a table.
step sum-Ay: sum_Ay = total(A_i*y_i) | define notation | Total the column of first moments.
result y: ybar = sum_Ay/sum_A | rearrange whole, areas, sum-A, sum-Ay | Divide by the area.
step sum-Ax: sum_Ax = total(A_i*x_i) | define notation | Do the same about the other axis.
result x: xbar = sum_Ax/sum_A | substitute y[ybar=xbar, sum_Ay=sum_Ax] | The argument holds for
  $x$ word for word.
case Two parts
let Q_1 volume~: first moment of part 1; Q_2 volume~: first moment of part 2
step two-areas: A = A_1 + A_2 | given additive | The areas add.
step two-moments: Q = Q_1 + Q_2 | given additive | The first moments add.
result two-parts: ybar = (A_1*y_1 + A_2*y_2)/(A_1 + A_2) | substitute two-areas, two-moments,
  first-moment, first-moment[Q=Q_1, A=A_1, ybar=y_1], first-moment[Q=Q_2, A=A_2, ybar=y_2] | Write
  each first moment as an area times a distance.

derivation parallel-axis: Parallel axes | Tables give second moments about a shape's own centroid.
  To use the shape as part of a larger section we must move them to another axis.
let y length~(y): distance «above/below» the centroid; x length(x): distance right of the centroid
let I inertia+: second moment of area about the new axis; h length: distance between the axes
let I_G inertia+: second moment of area about the parallel axis through the centroid
let I_h inertia: transfer term; I_Gxy inertia~: product of area about the centroid
let I_xy inertia~: product of area about the new axes
let h_x length: $x$ of the centroid from the new axes; h_y length~: its $y$ from the new axes
step area: integral(1, A) = A | given additive | The elements make up the area.
step central: integral(y, A) = 0 | substitute centroid/integral[ybar=0] | We measure $y$ from the
  centroid, so its first moment vanishes.
step own: I_G = integral(y**2, A) | define second-moment | The second moment about the centroid.
step moved: I = integral((y + h)**2, A) | define second-moment | Each element is $y + h$ from the
  new axis.
step expanded: I = integral(y**2, A) + 2*h*integral(y, A) + h**2*integral(1, A) | take-out moved
  | Expand the square. The distance $h$ is the same for every element.
result I: I = I_G + A*h**2 | substitute expanded, own, central, area | The middle term vanishes.
  Of all parallel axes, the one through the centroid has the least second moment.
step gain: I_h = I - I_G | define notation | Name what the move adds.
result transfer: I_h = A*h**2 | substitute gain, I | This transfer term has its own column in a
  table of parts.
result centroidal: I_G = I - A*h**2 | rearrange I | Moving to the centroid takes it away again.
step central-x: integral(x, A) = 0 | substitute centroid/integral[y=x, ybar=0] | We measure $x$
  from the centroid too.
step own-product: I_Gxy = integral(x*y, A) | define product-of-area | The product about the
  centroid.
step moved-product: I_xy = integral((x + h_x)*(y + h_y), A) | define product-of-area | Now move
  both axes.
result product: I_xy = I_Gxy + A*h_x*h_y | take-out moved-product, own-product, central,
  central-x, area | Expand. Both first moments vanish, and here the signs of the distances matter.

derivation perpendicular-axis: Perpendicular and rotated axes | The second moments about two axes
  at right angles always have the same sum, the polar moment. Turning the axes only shares it out
  differently, and most unequally at the principal axes.
let y length~(y): distance «above/below» the origin; J inertia+: polar moment about the origin
let I_x inertia+: second moment about the $x$ axis; I_y inertia+: second moment about the $y$ axis
let theta number~: angle from the $x$ axis to the $u$ axis, turning towards $y$
let I_u inertia+: second moment about the $u$ axis; I_v inertia+: second moment about the $v$ axis
let I_uv inertia~: product of area about the turned axes
let I_1 inertia+: greater principal second moment; I_2 inertia+: lesser principal second moment
step Ix: I_x = integral(y**2, A) | define second-moment | The second moment about the $x$ axis.
step Iy: I_y = integral(x**2, A) | define second-moment | The second moment about the $y$ axis.
case The polar moment
let s length(x,y): distance of an element from the origin; k length+: radius of gyration
let I inertia+: second moment about any one axis
step distance: s = sqrt(x**2 + y**2) | given coordinates | Pythagoras gives the distance from the
  origin.
step J: J = integral(s**2, A) | define polar-moment | The polar moment weights each element by the
  square of that distance.
result polar: J = I_x + I_y | substitute J, distance, Ix, Iy | Split the integral in two.
result gyration: k = sqrt(I/A) | define radius-of-gyration | All the area placed at this distance
  from an axis would have the same second moment.
case Turning the axes
let u length(x,y): coordinate along the first turned axis; v length(x,y): along the second
step u: u = x*cos(theta) + y*sin(theta) | given coordinates | Resolve along the first new axis.
step v: v = y*cos(theta) - x*sin(theta) | given coordinates | Resolve along the second.
step Ixy: I_xy = integral(x*y, A) | define product-of-area | The product about the old axes.
step Iu: I_u = integral(v**2, A) | define second-moment | The second moment about the $u$ axis.
step Iv: I_v = integral(u**2, A) | define second-moment | The second moment about the $v$ axis.
step Iuv: I_uv = integral(u*v, A) | define product-of-area | The product about the new axes.
result rotated: I_u = I_x*cos(theta)**2 + I_y*sin(theta)**2 - I_xy*sin(2*theta) | take-out Iu, v,
  Ix, Iy, Ixy | Expand the square and recognise the three integrals.
result rotated-v: I_v = I_x*sin(theta)**2 + I_y*cos(theta)**2 + I_xy*sin(2*theta) | take-out Iv,
  u, Ix, Iy, Ixy | Likewise for the other axis.
result rotated-product: I_uv = (I_x - I_y)/2*sin(2*theta) + I_xy*cos(2*theta) | take-out Iuv, u,
  v, Ix, Iy, Ixy | Likewise for the product, with the double-angle formulae.
result sum: I_u + I_v = I_x + I_y | substitute rotated, rotated-v | The sum does not depend on the
  angle.
result circle: ((I_u - I_v)/2)**2 + I_uv**2 = ((I_x - I_y)/2)**2 + I_xy**2 | substitute rotated,
  rotated-v, rotated-product | Nor does this, the square of the radius of Mohr's circle.
case The principal second moments
step principal: I_uv = 0 | given principal-axes | Turn the axes until the product vanishes.
step order: I_1 >= I_2 | given principal-axes | Give the greater second moment the number 1.
step half: (I_1 - I_2)/2 = sqrt(((I_x - I_y)/2)**2 + I_xy**2) | root circle[I_u=I_1, I_v=I_2],
  principal, order | Half their difference is then the radius of the circle.
result major: I_1 = (I_x + I_y)/2 + sqrt(((I_x - I_y)/2)**2 + I_xy**2) | substitute half,
  sum[I_u=I_1, I_v=I_2] | Add it to half their sum.
result minor: I_2 = (I_x + I_y)/2 - sqrt(((I_x - I_y)/2)**2 + I_xy**2) | substitute half,
  sum[I_u=I_1, I_v=I_2] | Or take it away.
case The principal directions
step vanishing: I_uv = 0 | given principal-axes | Again the product vanishes.
step nearest: -pi/2 < 2*theta < pi/2 | given principal-axes | Take the principal axis that is
  within 45° of the $x$ axis.
step unequal: I_y - I_x != 0 | given principal-axes | With equal second moments the axes would lie
  at exactly 45°.
result tangent: tan(2*theta) = 2*I_xy/(I_y - I_x) | rearrange rotated-product, vanishing, nearest,
  unequal | Divide by the cosine.
step doubled: 2*theta = atan(2*I_xy/(I_y - I_x)) | arctangent tangent, nearest, unequal | The
  angle is in the range of the inverse tangent.
result angle: theta = 1/2*atan(2*I_xy/(I_y - I_x)) | rearrange doubled, unequal | The other
  principal axis is at right angles to this one.
case The centre of a distribution that grows from a line
let x length(x): distance right of the centroid; y length~(y): distance «above/below» the centroid
let n_x number: $x$ part of the line's unit normal; n_y number~: its $y$ part
let c length+: distance of the line from the centroid; q length(x,y): distance from the line
let e_x length: $x$ of the resultant; e_y length~: $y$ of the resultant
step from-line: q = c - n_x*x - n_y*y | given coordinates | Let a stress be proportional to the
  distance $q$ from a straight line, which is then its neutral axis.
step both: I_xy = integral(x*y, A) | define product-of-area | The product about the centroid.
step whole: integral(1, A) = A | given additive | The elements make up the area.
step weight: integral(q, A) = A*c | take-out from-line, whole, centroid/integral[ybar=0],
  centroid/integral[y=x, ybar=0] | Both first moments vanish.
step mean-x: e_x*integral(q, A) = integral(q*x, A) | given equilibrium | The resultant has the
  same moment as the stresses.
step mean-y: e_y*integral(q, A) = integral(q*y, A) | given equilibrium | So it has about the other
  axis.
result centre-x: e_x = -(I_y*n_x + I_xy*n_y)/(A*c) | take-out mean-x, weight, from-line, Iy, both,
  centroid/integral[y=x, ybar=0] | It lies on the far side of the centroid from the line.
result centre-y: e_y = -(I_xy*n_x + I_x*n_y)/(A*c) | take-out mean-y, weight, from-line, Ix, both,
  centroid/integral[ybar=0] | If the line touches the section, this point is on the edge of the
  kern.
"""

"""All that the theory takes without proof. Each entry is: name | what it says | where it fails."""

from derive.proof.read import entries
from derive.proof.steps import Kind, Premise

_ASSUMPTIONS = r"""
initially-straight | The beam is straight before it is loaded. | In a curved bar, such as a hook,
  whose radius is under about ten times its depth: the stress is no longer linear.
prismatic | The section is the same all along the beam. | At holes, notches and sudden changes of
  section, which concentrate stress. A gentle taper does little harm.
homogeneous | The material is the same throughout the part considered. | Across a section of mixed
  materials, which must be transformed first.
elastic | Strain is in proportion to stress, and vanishes with it. | Past yield, or under a load
  that lasts long enough for the material to creep.
one-modulus | Wherever a material carries stress, its Young's modulus is the same in tension and in
  compression. | In cast iron, and in concrete unless the cracked part is left out.
plane-sections | Cross-sections stay plane, and square to the bent axis. | Near point loads,
  supports and holes, and in short, deep beams, where shear warps the section.
free-lateral-strain | Fibres swell and thin freely, without pressing on each other. | In a wide
  plate, which is stiffer by the factor $1/(1 - \nu^2)$.
symmetric | The section is symmetrical about the plane of loading. | When the load is not along a
  principal axis, as on an angle or a purlin: the beam bends sideways too.
no-axial-force | No net force acts along the beam, apart from any whose direct stress is added
  separately. | Under an axial or eccentric load, which moves the neutral axis off the centroid.
bent | The member is bent. | Where the moment is zero, as there is then no neutral axis.
small-slopes | Slopes are small. | In thin strips and springs that bend through large angles.
short-member | The member deflects too little to change the arm of its axial load, which acts well
  away from the section. | In a slender column, which may buckle, and just under the load.
superposition | The effects of loads are in proportion to them, and add. | Past yield, or when
  deflection changes the way the loads act.
bonded | Joined materials do not slip, so they share one strain where they meet. | When glue, bolts
  or the grip on the bars give way.
unbonded | Loose parts slide freely, and bend to the same curvature. | When friction or fasteners
  carry shear between them, or the parts separate.
cracked | Concrete carries no tension. | Under small moments, before it has cracked.
thin-bars | The steel acts at a single depth. | With several widely spaced layers of bars.
fully-plastic | Every fibre is at the yield stress, which is the same in tension and compression.
  | In brittle materials, and in thin parts that buckle first.
bending-only | Only bending stores energy. | In short, deep beams, where shear stores a fair share.
even-shear | Shear stress is the same across the width. | In wide flanges, in round sections and at
  a sudden change of width.
supports | Supports are rigid. A pin or roller takes no moment, and a wall allows no rotation.
  | When a support settles or a fixing gives.
loading | The load is of the stated form over the stretch considered. | Past a point load, a couple
  or the end of a distributed load, where a new stretch begins.
allowable-stress | No stress may pass its allowable value. | As the sole test, when buckling,
  fatigue or deflection governs.
no-tension | No part of the section may be in tension. | Where the joint can take tension, or
  is allowed to open.
balanced | Steel and concrete reach their allowable stresses under the same moment. | With any other
  amount of steel.
equal-area | The designs compared use the same area of steel. | When their plates differ in area.
axis-at-joint | The neutral axis is to lie at the joint. | For any other ratio of thicknesses.
"""

_LAWS = r"""
equilibrium | The forces and the moments on any part of a body at rest sum to zero. | Under impact
  or vibration, unless inertia is counted as a load.
stored-work | The work of slowly applied loads is stored as strain energy. | When yield or friction
  turns some of it into heat.
equivalent-section | A strip may be replaced by another that carries the same force at the same
  level. | For stresses across the width, such as shear, which need the true width.
"""

_GEOMETRY = r"""
arc-length | An arc's length is its radius times the angle that it turns through. | At a kink, such
  as a plastic hinge.
additive | A whole is the sum of its parts, with holes negative. | If parts overlap, or their
  moments are taken about different axes.
coordinates | Distances resolve along perpendicular axes by sines and cosines. | On oblique axes.
outline | The shape has the straight sides described. | For fillets and rounded corners.
solid-section | A section has some thickness in every direction, so its second moment about any axis
  is positive. | For an ideal line of no thickness.
principal-axes | Principal axes are those about which the product of area vanishes. The first has
  the greater second moment, and the one nearer the horizontal gives their direction. | For other
  axes,
  such as those along the legs of an angle.
neutral-line | The neutral axis is the line of no stress. | Its slope is undefined when it is
  vertical, and under an axial load it may lie outside the section.
zero-shear | A point of zero shear is where the shear diagram crosses its axis. | When the crossing
  falls outside the stretch, or is a jump at a point load.
contraflexure | A point of contraflexure is where the moment diagram crosses its axis. | When the
  crossing falls outside the stretch.
"""

# A definition cannot be false, so its last field says where it is misapplied.
_DEFINITIONS = r"""
notation | A new symbol names a value, a ratio or a total. | If it is carried into another case.
area | Area is the sum of its elements. | If a hole is counted as solid.
first-moment | The first moment sums area times distance from an axis. | If signs are dropped.
centroid | The centroid is at the first moment over the area. | As the neutral axis of a section of
  mixed materials.
second-moment | The second moment sums area times the square of distance from an axis. | If values
  about different axes are added.
product-of-area | The product of area sums area times both coordinates. | Its sign changes if one
  axis is reversed.
polar-moment | The polar moment sums area times the square of distance from a point. | As a torsion
  constant, for any section but a round one.
radius-of-gyration | The radius of gyration squared is the second moment over the area. | If taken
  for the distance to the
  centroid.
curvature | Curvature is the angle turned per unit length. | At a kink.
strain | Strain is change of length over original length. | For large stretches.
resultant | A resultant has the same force and moment as the stresses that it stands for. | For
  local effects, which depend on how the stress is spread.
components | A moment's components are its projections on the axes. | If the angle is measured from
  the other axis.
section-modulus | A section modulus is the moment carried per unit of the greatest stress.
  | If the moduli of parts are added, as elastic moduli cannot be.
modular-ratio | The modular ratio is one Young's modulus over the other. | If it is taken upside
  down.
steel-ratio | The steel ratio is the area of steel over breadth times effective depth. | If it
  is based on the overall
  depth.
strain-energy | A beam's strain energy is the sum over its slices. | If the energies of separate
  loads are added.
shape-factor | The shape factor is the plastic moment over the moment at first yield. | If the
  greater of two elastic moduli is used.
"""

_KINDS: dict[Kind, str] = {
    "assumption": _ASSUMPTIONS,
    "law": _LAWS,
    "geometry": _GEOMETRY,
    "definition": _DEFINITIONS,
}

PREMISES = {
    name: Premise(name, kind, prose, fails)
    for kind, text in _KINDS.items()
    for name, prose, fails in (entry.split(" | ") for entry in entries(text))
}

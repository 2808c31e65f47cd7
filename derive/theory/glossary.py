"""Symbols that keep their meaning unless a derivation declares them afresh."""

GLOSSARY = r"""
x length(x): distance across the section
y length~(y): distance «above/below» the neutral axis
b length+: breadth; d length+: depth; t length+: thickness; L length+: span
r length+: radius; D length+: outside diameter
c length+: distance of a fibre from the neutral axis
xbar length: $x$ of the centroid; ybar length~: $y$ of the centroid
A area+: area of the section; A_1 area+: area of part 1; A_2 area+: area of part 2
Q volume~: first moment of area
I inertia+: second moment of area about the neutral axis
I_x inertia+: second moment of area about the centroidal $x$ axis
I_y inertia+: second moment of area about the centroidal $y$ axis
I_xy inertia~: product of area about the centroid
I_1 inertia+: second moment of area of part 1; I_2 inertia+: second moment of area of part 2
J inertia+: polar moment of area about the centroid
Z volume+: section modulus
E stress+: Young's modulus
E_1 stress+: Young's modulus of material 1; E_2 stress+: Young's modulus of material 2
m number+: modular ratio
kappa curvature: curvature, sagging positive
rho length*: radius of curvature of the neutral layer, sagging positive
epsilon number(y): strain along the beam, extension positive
sigma stress(y): stress along the beam, tension positive
sigma_max stress: stress at the extreme fibre; y_max length*~: $y$ of the extreme fibre
M moment: bending moment, sagging positive
N force: axial force, tension positive
V force: shear force
W force: point load, downward positive; w intensity: load per unit length, downward positive
"""

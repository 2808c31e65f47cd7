"""The shear stress that goes with a changing bending moment."""

#pragma once

#include "solver/elements/beam/beam_element.h"
#include "solver/elements/body_field.h"

namespace diapason {

/// About the reference axis, in local axes.
RigidMass unitLengthOf(const SectionProperties& section);

/// The stiffness that an element gains from the forces n and moments m in it. With u the motion of
/// its reference axis and ψ the rotation vector, the energy per length is
///
///     n · [½ ψ × (ψ × x) − ψ × u'] − ½ m · (ψ × ψ') + ½ N γ² + ½ W θ'²
///
/// The first two terms are the second order of a rod's exact strains. Since ψ is a true vector,
/// moments are semitangential, and a corner needs no terms of its own. γ, the shear strain, makes
/// the column Engesser's; W = ∫σ r² dA about the shear centre is Wagner's term. `field` is seen
/// from the element's first end.
BeamElement::Matrix prestressStiffness(const BeamElement& element, const SectionProperties& section,
                                       Theory theory, const BeamElement::Vector& motion,
                                       const LineLoad& load, const BodyField& field);

} // namespace diapason

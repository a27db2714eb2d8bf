#include "solver/assembly/matrices.h"

#include "solver/assembly/solid_assembly.h"
#include "solver/core/parallel.h"
#include "solver/elements/beam/beam_prestress.h"
#include "solver/elements/discrete/point_mass.h"

#include <algorithm>

namespace diapason {
namespace {

/// A term of the map from slots to an element's local motions.
struct Link {
    Index local;
    Index slot;
    double factor;
};

std::vector<Link> linksOf(const MeshedMember& member, const ElementEnds& ends) {
    std::vector<Link> links;
    Index local = 0;
    for (const ElementEnd& end : ends) {
        for (Index motion = 0; motion < BeamElement::endSize; ++motion, ++local) {
            if (const Index own = end.own[static_cast<std::size_t>(motion)]; own != noSlot) {
                links.push_back({local, own, 1});
                continue;
            }
            for (Index axis = 0; axis < 3 && motion < 6; ++axis) {
                if (const double factor = member.axes(motion % 3, axis); factor != 0) {
                    links.push_back({local, slotOf(end.node) + motion / 3 * 3 + axis, factor});
                }
            }
        }
    }
    return links;
}

void subtractMeanTwist(const MeshedMember& member, std::vector<Link>& links) {
    constexpr Index twist = 3;
    for (const Link& end :
         linksOf(member, {member.elements.front()[0], member.elements.back()[1]})) {
        if (end.local % BeamElement::endSize == twist) {
            links.push_back({twist, end.slot, -end.factor / 2});
            links.push_back({BeamElement::endSize + twist, end.slot, -end.factor / 2});
        }
    }
}

void addElement(SparseBuilder& matrix, const std::vector<Link>& links,
                const BeamElement::Matrix& local) {
    std::vector<Index> slots;
    std::vector<Index> places;
    for (const Link& link : links) {
        places.push_back(std::ranges::find(slots, link.slot) - slots.begin());
        if (places.back() == std::ssize(slots)) {
            slots.push_back(link.slot);
        }
    }
    Eigen::MatrixXd global = Eigen::MatrixXd::Zero(std::ssize(slots), std::ssize(slots));
    for (std::size_t j = 0; j < links.size(); ++j) {
        for (std::size_t i = 0; i < links.size(); ++i) {
            global(places[i], places[j]) +=
                links[i].factor * local(links[i].local, links[j].local) * links[j].factor;
        }
    }
    for (std::size_t j = 0; j < slots.size(); ++j) {
        for (std::size_t i = 0; i < slots.size(); ++i) {
            matrix.add(slots[i], slots[j], global(static_cast<Index>(i), static_cast<Index>(j)));
        }
    }
}

SparseBuilder assembleMembers(const Structure& structure,
                              BeamElement::Matrix (BeamElement::*matrixOf)() const,
                              const Progress& progress) {
    SparseBuilder matrix;
    for (std::size_t index = 0; index < structure.members().size(); ++index) {
        const MeshedMember& member = structure.members()[index];
        const BeamElement::Matrix local = (member.element.*matrixOf)();
        for (const ElementEnds& ends : member.elements) {
            progress.report(index, structure.members().size());
            addElement(matrix, linksOf(member, ends), local);
        }
    }
    return matrix;
}

void addSprings(SparseBuilder& matrix, const Structure& structure, double SpringTerm::* value) {
    for (const SpringTerm& term : structure.springTerms()) {
        matrix.add(term.from, term.from, term.*value);
        if (term.to != noSlot) {
            matrix.add(term.to, term.to, term.*value);
            matrix.add(term.from, term.to, -(term.*value));
            matrix.add(term.to, term.from, -(term.*value));
        }
    }
}

/// Of the work of assembly, roughly.
double membersShare(const Structure& structure) {
    return structure.solids().empty() ? 1 : 0.05;
}

} // namespace

SparseMatrix stiffnessMatrix(const Structure& structure, const Progress& progress) {
    SparseBuilder matrix = assembleMembers(structure, &BeamElement::stiffness,
                                           progress.part(0, membersShare(structure)));
    addSprings(matrix, structure, &SpringTerm::stiffness);
    SparseMatrix total = stiffnessOfSolids(structure, progress.part(membersShare(structure), 1));
    matrix.addTo(total);
    return total;
}

SparseMatrix massMatrix(const Structure& structure, const Progress& progress) {
    SparseBuilder matrix =
        assembleMembers(structure, &BeamElement::mass, progress.part(0, membersShare(structure)));
    for (const PointMass& mass : structure.project().masses) {
        const Index first = slotOf(structure.layout().node(mass.node));
        matrix.addBlock(first, first, massMatrix(mass));
    }
    SparseMatrix total = massOfSolids(structure, progress.part(membersShare(structure), 1));
    matrix.addTo(total);
    return total;
}

SparseMatrix damperMatrix(const Structure& structure) {
    SparseBuilder matrix;
    addSprings(matrix, structure, &SpringTerm::damping);
    return matrix.build(structure.slotCount(), structure.slotCount());
}

SparseMatrix prestressMatrix(const Structure& structure, const AppliedLoads& loads,
                             const Eigen::VectorXd& motion, const Indices& spinning,
                             const Progress& progress) {
    const Layout& layout = structure.layout();
    SparseBuilder matrix;
    for (std::size_t index = 0; index < structure.members().size(); ++index) {
        const MeshedMember& member = structure.members()[index];
        for (std::size_t element = 0; element < member.elements.size(); ++element) {
            progress.part(0, membersShare(structure)).report(index, structure.members().size());
            const ElementEnds& ends = member.elements[element];
            std::vector<Link> links = linksOf(member, ends);
            if (std::ranges::binary_search(spinning, index)) {
                subtractMeanTwist(member, links);
            }
            addElement(
                matrix, links,
                prestressStiffness(
                    member.element, *member.section, structure.project().members[index].theory,
                    member.gather(ends, motion),
                    loadOnElement(loads.alongMembers[index], element, member.elements.size()),
                    loads.field.seenFrom(toVector(layout.position(ends[0].node)), member.axes)));
        }
    }
    for (const PointMass& mass : structure.project().masses) {
        const std::size_t node = layout.node(mass.node);
        matrix.addBlock(
            slotOf(node), slotOf(node),
            RigidMass(mass).stiffness(loads.field.seenFrom(toVector(layout.position(node)))));
    }
    SparseMatrix total = prestressOfSolids(structure, motion, loads.field.spin,
                                           progress.part(membersShare(structure), 1));
    matrix.addTo(total);
    return total;
}

Eigen::VectorXd translationField(const Structure& structure, const Point3& direction) {
    Vector6 motion = Vector6::Zero();
    motion.head<3>() = toVector(direction).stableNormalized();
    return rigidField(structure, motion);
}

Eigen::VectorXd elasticForces(const Structure& structure, const Eigen::VectorXd& motion) {
    Eigen::VectorXd forces = Eigen::VectorXd::Zero(motion.size());
    for (const MeshedMember& member : structure.members()) {
        for (const ElementEnds& ends : member.elements) {
            member.scatter(ends, member.element.elasticForces(member.gather(ends, motion)), forces);
        }
    }
    for (const MeshedSolid& solid : structure.solids()) {
        for (std::size_t cell = 0; cell < solid.materials.size(); ++cell) {
            scatter(solid, cell, elementOf(solid, cell).elasticForces(gather(solid, cell, motion)),
                    forces);
        }
    }
    for (const SpringTerm& term : structure.springTerms()) {
        const double force = term.stiffness * term.extension(motion);
        forces[term.from] += force;
        if (term.to != noSlot) {
            forces[term.to] -= force;
        }
    }
    return forces;
}

Eigen::VectorXd strainEnergies(const Structure& structure,
                               const Eigen::Ref<const Eigen::MatrixXd>& motions,
                               const Progress& progress) {
    Eigen::VectorXd energies = Eigen::VectorXd::Zero(motions.cols());
    inParallel(
        static_cast<std::size_t>(motions.cols()), progress.part(0, membersShare(structure)),
        [&](std::size_t index, const Progress& own) {
            own.report(0);
            const auto column = static_cast<Index>(index);
            double energy = 0;
            for (const MeshedMember& member : structure.members()) {
                for (const ElementEnds& ends : member.elements) {
                    energy += member.element.strainEnergy(member.gather(ends, motions.col(column)));
                }
            }
            for (const SpringTerm& term : structure.springTerms()) {
                energy += term.stiffness * std::pow(term.extension(motions.col(column)), 2) / 2;
            }
            energies[column] = energy;
        });
    return energies +
           energiesOfSolids(structure, motions, progress.part(membersShare(structure), 1));
}

double strainEnergy(const Structure& structure, const Eigen::Ref<const Eigen::VectorXd>& motion) {
    return strainEnergies(structure, motion, {})[0];
}

Eigen::VectorXd rigidField(const Structure& structure, const Vector6& motion) {
    Eigen::VectorXd field = Eigen::VectorXd::Zero(structure.slotCount());
    for (std::size_t node = 0; node < structure.layout().nodeCount(); ++node) {
        field.segment<6>(slotOf(node)) =
            rigidArm(toVector(structure.layout().position(node))) * motion;
    }
    for (Index slot = structure.nodeSlots(); slot < field.size(); ++slot) {
        if (const ExtraSlot& extra = structure.extraSlot(slot); extra.motion != warpMotion) {
            const Vector6 local = rotated(structure.members()[extra.member].axes,
                                          field.segment<6>(slotOf(extra.node)));
            field[slot] = local[static_cast<Index>(extra.motion)];
        }
    }
    return field;
}

} // namespace diapason

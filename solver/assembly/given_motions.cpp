#include "solver/assembly/given_motions.h"

#include "solver/model/geometry/sector.h"

namespace diapason {
namespace {

std::vector<Matrix3> givenByBeamsAndMasses(const Structure& structure) {
    std::vector<Matrix3> given(2 * structure.layout().nodeCount(), Matrix3::Zero());
    for (const MeshedMember& member : structure.members()) {
        for (const ElementEnds& ends : member.elements) {
            for (const ElementEnd& end : ends) {
                for (std::size_t motion = 0; motion < rigidMotions; ++motion) {
                    if (end.own[motion] == noSlot) {
                        const Vector3 axis = member.axes.row(static_cast<Index>(motion % 3));
                        given[2 * end.node + motion / 3] += axis * axis.transpose();
                    }
                }
            }
        }
    }
    for (const PointMass& mass : structure.project().masses) {
        const std::size_t node = structure.layout().node(mass.node);
        const Vector3 arm = toVector(mass.offset).normalized();
        if (mass.mass > 0) {
            given[2 * node] += Matrix3::Identity();
            given[2 * node + 1] += arm.squaredNorm() * Matrix3::Identity() - arm * arm.transpose();
        }
        given[2 * node + 1].diagonal() += toVector(mass.inertia).cwiseSign();
    }
    for (const SpringTerm& term : structure.springTerms()) {
        for (const Index slot : {term.from, term.to}) {
            if (slot != noSlot) {
                given[static_cast<std::size_t>(slot / 3)](slot % 3, slot % 3) += 1;
            }
        }
    }
    return given;
}

void shareAcrossCuts(const Sector& sector, std::vector<Matrix3>& given) {
    const Matrix3 turn = sector.turn(1);
    for (const std::size_t half : {0U, 1U}) {
        // The left node follows the right one, so it must be free to go wherever that does.
        for (const auto& [right, left] : sector.pairs) {
            Matrix3& own = given[2 * right + half];
            own += turn.transpose() * given[2 * left + half] * turn;
            given[2 * left + half] = (own.isZero(0) ? 0 : 1) * Matrix3::Identity();
        }
        for (const std::size_t node : sector.onAxis) {
            const Matrix3 own = given[2 * node + half];
            for (int other = 1; other < sector.count; ++other) {
                given[2 * node + half] += sector.turn(other) * own * sector.turn(other).transpose();
            }
        }
    }
}

} // namespace

std::vector<Matrix3> givenDirections(const Structure& structure,
                                     const std::vector<Constraint>& constraints,
                                     const Sector* sector) {
    std::vector<Matrix3> given = givenByBeamsAndMasses(structure);
    for (const MeshedSolid& solid : structure.solids()) {
        for (const std::size_t node : solid.mesh->connectivity) {
            given[2 * (solid.firstNode + node)].setIdentity();
        }
    }
    for (const Constraint& constraint : constraints) {
        for (const auto& [slot, factor] : constraint.terms) {
            given[static_cast<std::size_t>(slot / 3)](slot % 3, slot % 3) += 1;
        }
    }
    if (sector != nullptr) {
        shareAcrossCuts(*sector, given);
    }
    return given;
}

std::vector<bool> massiveSlots(const Structure& structure) {
    std::vector<bool> massive(static_cast<std::size_t>(structure.slotCount()));
    for (const MeshedSolid& solid : structure.solids()) {
        for (std::size_t cell = 0; cell < solid.materials.size(); ++cell) {
            for (const std::size_t node : solid.mesh->nodesOf(cell)) {
                std::fill_n(massive.begin() + slotOf(solid.firstNode + node),
                            solid.materials[cell]->density > 0 ? 3 : 0, true);
            }
        }
    }
    for (const MeshedMember& member : structure.members()) {
        for (const ElementEnds& ends : member.elements) {
            for (const ElementEnd& end : ends) {
                if (!end.isReleased() && member.element.inertia()(0, 0) > 0) {
                    std::fill_n(massive.begin() + slotOf(end.node), rigidMotions, true);
                }
            }
        }
    }
    return massive;
}

} // namespace diapason

#include "solver/elements/beam/beam_set.h"

#include "solver/core/parallel.h"
#include "solver/elements/beam/beam_prestress.h"

namespace diapason {
namespace {

/// A member's turn about its own axis, times `lever`.
void addTwist(const MeshedMember& member, double lever, MotionMeasures& measures) {
    const ElementEnd& end = member.elements.front()[0];
    if (end.own[3] != noSlot) {
        measures.addRows(end.own[3], Eigen::Matrix<double, 1, 1>(lever));
    } else {
        measures.addRows(slotOf(end.node, 3), (lever * member.axes.row(0)).eval());
    }
}

void addLineLoad(Eigen::MatrixXd& loads, std::size_t member, const LineLoad& load) {
    loads.col(static_cast<Index>(member)).head<6>() += load.start;
    loads.col(static_cast<Index>(member)).tail<6>() += load.end;
}

} // namespace

void BeamSet::addInternalForces(const Eigen::VectorXd& motion, Eigen::VectorXd& forces) const {
    for (const MeshedMember& member : m_members) {
        for (const ElementEnds& ends : member.elements) {
            member.scatter(ends, member.element.elasticForces(member.gather(ends, motion)), forces);
        }
    }
}

Eigen::VectorXd BeamSet::strainEnergies(const Fields& motions, const Progress& progress) const {
    Eigen::VectorXd energies(motions.cols());
    inParallel(static_cast<std::size_t>(motions.cols()), progress,
               [&](std::size_t index, const Progress& own) {
                   own.report(0);
                   const auto column = static_cast<Index>(index);
                   double energy = 0;
                   for (const MeshedMember& member : m_members) {
                       for (const ElementEnds& ends : member.elements) {
                           energy += member.element.strainEnergy(
                               member.gather(ends, motions.col(column)));
                       }
                   }
                   energies[column] = energy;
               });
    return energies;
}

// A column for each member: its LineLoad's start, then its end.
Eigen::MatrixXd BeamSet::noLoads() const {
    return Eigen::MatrixXd::Zero(12, std::ssize(m_members));
}

LineLoad BeamSet::loadOn(std::size_t member, const ElementLoads& loads) const {
    if (loads.empty()) {
        return {};
    }
    const auto column = loads[place()].col(static_cast<Index>(member));
    return {column.head<6>(), column.tail<6>()};
}

void BeamSet::addLoad(const Load& load, double factor, AppliedLoads& applied) const {
    const auto* line = std::get_if<DistributedLoad>(&load);
    for (const std::size_t member :
         line != nullptr ? layout().selectMembers(line->on) : Indices{}) {
        const Matrix3 toLocal =
            line->axes == Axes::Local ? Matrix3::Identity() : m_members[member].axes;
        addLineLoad(applied.onElements[place()], member,
                    {factor * rotated(toLocal, toVector(line->start)),
                     factor * rotated(toLocal, toVector(line->end.value_or(line->start)))});
    }
}

void BeamSet::finishLoads(AppliedLoads& applied) const {
    for (std::size_t index = 0; index < m_members.size(); ++index) {
        const MeshedMember& member = m_members[index];
        // The field acts at the centre of mass, wherever the reference axis is.
        const auto weightAt = [&](const ElementEnd& end) {
            return unitLengthOf(*member.section)
                .load(applied.field.seenFrom(positionOf(end.node), member.axes));
        };
        if (!applied.field.isZero()) {
            addLineLoad(
                applied.onElements[place()], index,
                {weightAt(member.elements.front()[0]), weightAt(member.elements.back()[1])});
        }
        const LineLoad whole = loadOn(index, applied.onElements);
        for (std::size_t element = 0; element < member.elements.size(); ++element) {
            member.scatter(
                member.elements[element],
                member.element.nodalLoads(loadOnElement(whole, element, member.elements.size())),
                applied.forces);
        }
    }
}

void BeamSet::addDirections(std::vector<Matrix3>& given) const {
    for (const MeshedMember& member : m_members) {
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
}

void BeamSet::markMassive(std::vector<bool>& massive) const {
    for (const MeshedMember& member : m_members) {
        for (const ElementEnds& ends : member.elements) {
            for (const ElementEnd& end : ends) {
                if (!end.isReleased() && member.element.inertia()(0, 0) > 0) {
                    std::fill_n(massive.begin() + slotOf(end.node), rigidMotions, true);
                }
            }
        }
    }
}

RigidParts BeamSet::rigidParts() const {
    RigidParts parts{m_members.size()};
    for (std::size_t index = 0; index < m_members.size(); ++index) {
        for (const ElementEnds& ends : m_members[index].elements) {
            for (const ElementEnd& end : ends) {
                if (end.isReleased()) {
                    RigidParts::Hinge hinge{{end.node, index}, m_members[index].axes, {}};
                    std::copy_n(end.own.begin(), rigidMotions, hinge.released.begin());
                    parts.hinges.push_back(hinge);
                } else {
                    parts.welds.push_back({end.node, index});
                }
            }
        }
    }
    return parts;
}

void BeamSet::addMassCentres(MotionMeasures& measures) const {
    for (const MeshedMember& member : m_members) {
        if (const SectionProperties& section = *member.section; section.mass.total > 0) {
            addTwist(member, (section.mass.centre - section.referenceAxis).norm(), measures);
        }
    }
}

void BeamSet::addRotaryInertia(const std::function<bool(std::size_t part)>& counts,
                               MotionMeasures& measures) const {
    for (std::size_t index = 0; index < m_members.size(); ++index) {
        if (m_members[index].section->mass.total > 0 && counts(index)) {
            addTwist(m_members[index], layout().size(), measures);
        }
    }
}

void BeamSet::forEachCell(const CellVisitor& visit) const {
    for (const MeshedMember& member : m_members) {
        for (const auto& [from, to] : member.elements) {
            visit(DrawnCell::Line, {from.node, to.node});
        }
    }
}

} // namespace diapason

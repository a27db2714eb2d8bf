// Takes the beams' matrices from local axes to slots.

#include "solver/elements/beam/beam_prestress.h"
#include "solver/elements/beam/beam_set.h"

namespace diapason {
namespace {

/// A term of the map from the rows of an element's global matrix to its local motions.
struct AxisTerm {
    Index local;
    Index row;
    double factor;
};

/// For each end: its node's six slots, then each of its own.
void appendSlots(const ElementEnds& ends, std::vector<Index>& slots) {
    for (const ElementEnd& end : ends) {
        slots.push_back(slotOf(end.node));
        std::ranges::copy_if(end.own, std::back_inserter(slots),
                             [](Index slot) { return slot != noSlot; });
    }
}

/// Maps slots, in the order of `appendSlots`, to an element's local motions.
class AxisMap {
public:
    AxisMap(const MeshedMember& member, const ElementEnds& ends) {
        m_terms.reserve(3 * BeamElement::size);
        Index local = 0;
        for (const ElementEnd& end : ends) {
            const Index first = m_rows;
            m_rows += 6;
            for (Index motion = 0; motion < BeamElement::endSize; ++motion, ++local) {
                if (end.own[static_cast<std::size_t>(motion)] != noSlot) {
                    m_terms.push_back({local, m_rows++, 1});
                    continue;
                }
                for (Index axis = 0; axis < 3 && motion < 6; ++axis) {
                    if (const double factor = member.axes(motion % 3, axis); factor != 0) {
                        m_terms.push_back({local, first + motion / 3 * 3 + axis, factor});
                    }
                }
            }
        }
    }

    /// Takes the mean twist of the ends of `whole` from both twists. Its rows follow these.
    void subtractMeanTwist(const AxisMap& whole) {
        constexpr Index twist = 3;
        for (const AxisTerm& term : whole.m_terms) {
            if (term.local % BeamElement::endSize == twist) {
                m_terms.push_back({twist, m_rows + term.row, -term.factor / 2});
                m_terms.push_back(
                    {BeamElement::endSize + twist, m_rows + term.row, -term.factor / 2});
            }
        }
        m_rows += whole.m_rows;
    }

    void toGlobal(const BeamElement::Matrix& local, Eigen::MatrixXd& global) const {
        global.setZero(m_rows, m_rows);
        for (const AxisTerm& j : m_terms) {
            for (const AxisTerm& i : m_terms) {
                global(i.row, j.row) += i.factor * local(i.local, j.local) * j.factor;
            }
        }
    }

private:
    std::vector<AxisTerm> m_terms;
    Index m_rows = 0;
};

ElementEnds outerEndsOf(const MeshedMember& member) {
    return {member.elements.front()[0], member.elements.back()[1]};
}

} // namespace

ElementMatrices BeamSet::alikeAlongMembers(BeamElement::Matrix (BeamElement::*matrixOf)()
                                               const) const {
    const auto connect = [this](std::size_t element, std::vector<Index>& slots) {
        const auto [member, place] = locate(element);
        appendSlots(m_members[member].elements[place], slots);
    };
    const auto compute = [this, matrixOf](std::size_t first, std::span<Eigen::MatrixXd> matrices) {
        BeamElement::Matrix local = BeamElement::Matrix::Zero();
        for (std::size_t index = 0; index < matrices.size(); ++index) {
            const auto [number, place] = locate(first + index);
            const MeshedMember& member = m_members[number];
            if (index == 0 || place == 0) {
                local = (member.element.*matrixOf)();
            }
            AxisMap(member, member.elements[place]).toGlobal(local, matrices[index]);
        }
    };
    return {.count = elementCount(), .connect = connect, .compute = compute};
}

ElementMatrices BeamSet::stiffness() const {
    return alikeAlongMembers(&BeamElement::stiffness);
}

ElementMatrices BeamSet::mass() const {
    return alikeAlongMembers(&BeamElement::mass);
}

bool BeamSet::spinsIdly(std::size_t member, const Preload& preload) const {
    const MeshedMember& meshed = m_members[member];
    return std::abs(meshed.gather(meshed.elements.front(), preload.idleSpin)[3]) >
           1e-6 / layout().size();
}

ElementMatrices BeamSet::geometricStiffness(const Preload& preload) const {
    const auto connect = [this, &preload](std::size_t element, std::vector<Index>& slots) {
        const auto [member, place] = locate(element);
        appendSlots(m_members[member].elements[place], slots);
        if (spinsIdly(member, preload)) {
            appendSlots(outerEndsOf(m_members[member]), slots);
        }
    };
    const auto matrixOf = [this, &preload](std::size_t element) {
        const auto [index, place] = locate(element);
        const MeshedMember& member = m_members[index];
        const ElementEnds& ends = member.elements[place];
        AxisMap map(member, ends);
        if (spinsIdly(index, preload)) {
            map.subtractMeanTwist({member, outerEndsOf(member)});
        }
        Eigen::MatrixXd global;
        map.toGlobal(
            prestressStiffness(member.element, *member.section, model().members[index].theory,
                               member.gather(ends, preload.motion),
                               loadOnElement(loadOn(index, preload.loads.onElements), place,
                                             member.elements.size()),
                               preload.loads.field.seenFrom(positionOf(ends[0].node), member.axes)),
            global);
        return global;
    };
    return {.count = elementCount(), .connect = connect, .compute = oneByOne(matrixOf)};
}

} // namespace diapason

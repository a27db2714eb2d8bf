#include "solver/elements/beam/meshed_member.h"

namespace diapason {

BeamElement::Vector MeshedMember::gather(const ElementEnds& ends,
                                         const Eigen::Ref<const Eigen::VectorXd>& field) const {
    BeamElement::Vector local = BeamElement::Vector::Zero();
    Index row = 0;
    for (const ElementEnd& end : ends) {
        local.segment<6>(row) = rotated(axes, field.segment<6>(slotOf(end.node)));
        for (const Index own : end.own) {
            if (own != noSlot) {
                local[row] = field[own];
            }
            ++row;
        }
    }
    return local;
}

void MeshedMember::scatter(const ElementEnds& ends, const BeamElement::Vector& forces,
                           Eigen::VectorXd& field) const {
    BeamElement::Vector passedOn = forces;
    Index row = 0;
    for (const ElementEnd& end : ends) {
        for (const Index own : end.own) {
            if (own != noSlot) {
                field[own] += forces[row];
                passedOn[row] = 0;
            }
            ++row;
        }
        field.segment<6>(slotOf(end.node)) +=
            rotated(axes.transpose(), passedOn.segment<6>(row - BeamElement::endSize));
    }
}

LineLoad loadOnElement(const LineLoad& load, std::size_t element, std::size_t elements) {
    const auto at = [&](std::size_t node) {
        return load.at(static_cast<double>(node) / static_cast<double>(elements));
    };
    return {at(element), at(element + 1)};
}

} // namespace diapason

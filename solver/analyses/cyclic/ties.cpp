#include "solver/analyses/cyclic/ties.h"

#include "solver/results/wheel.h"

#include <map>

namespace diapason {
namespace {

void appendTerms(const SparseMatrix& matrix, Complex factor, std::vector<ConstraintRow>& rows) {
    for (Index column = 0; column < matrix.cols(); ++column) {
        for (SparseMatrix::InnerIterator entry(matrix, column); entry; ++entry) {
            rows[static_cast<std::size_t>(entry.row())].emplace_back(column,
                                                                     factor * entry.value());
        }
    }
}

} // namespace

Ties Ties::on(const SparseMatrix& map) const {
    return {product(left, map), product(right, map), product(across, map)};
}

std::vector<ConstraintRow> Ties::rows(int diameter, int sectors) const {
    std::vector<ConstraintRow> all(static_cast<std::size_t>(left.rows()));
    appendTerms(left, 1, all);
    appendTerms(right, -phaseShift(diameter, sectors), all);
    appendTerms(across, diameter % 2, all);
    return all;
}

Ties tiesOf(const Structure& structure, const Sector& sector) {
    const Matrix3 turn = sector.turn(1);
    std::map<std::size_t, std::vector<SharedEnd>> ends;
    for (const SharedEnd& end : structure.numbering().sharedEnds()) {
        ends[end.node].push_back(end);
    }
    SparseBuilder left;
    SparseBuilder right;
    SparseBuilder across;
    Index row = 0;
    const auto tie = [&](const NodePair& pair) {
        for (const std::size_t first : {0U, 3U}) {
            const double scale = 1 / structure.slotSize(slotOf(pair.left, first));
            left.addBlock(row, slotOf(pair.left, first), Matrix3(scale * Matrix3::Identity()));
            right.addBlock(row, slotOf(pair.right, first), Matrix3(scale * turn));
            row += 3;
        }
    };
    for (const std::size_t node : sector.onAxis) {
        tie({node, node});
        for (const auto& [at, slot, outward] : ends[node]) {
            if (sector.count % 2 == 0 && runsOn(outward, sector.turn(sector.count / 2) * outward)) {
                across.add(row++, slot, 1 / structure.slotSize(slot));
            }
        }
    }
    for (const NodePair& pair : sector.pairs) {
        tie(pair);
        for (const SharedEnd& arriving : ends[pair.left]) {
            for (const SharedEnd& leaving : ends[pair.right]) {
                if (runsOn(arriving.outward, turn * leaving.outward)) {
                    left.add(row, arriving.slot, 1 / structure.slotSize(arriving.slot));
                    right.add(row++, leaving.slot, 1 / structure.slotSize(leaving.slot));
                }
            }
        }
    }
    const Index slots = structure.slotCount();
    return {left.build(row, slots), right.build(row, slots), across.build(row, slots)};
}

} // namespace diapason

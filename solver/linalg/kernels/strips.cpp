#include "solver/linalg/kernels/strips.h"

// The choice of a clone is made before ThreadSanitizer has started, and would crash under it.
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define FOR_EACH_PROCESSOR [[gnu::target_clones("arch=x86-64-v3", "default")]]
#else
#define FOR_EACH_PROCESSOR
#endif

namespace diapason {
namespace {

/// A strip in two vector registers.
struct Lanes {
    using Four [[gnu::vector_size(32), gnu::may_alias]] = double;
    Four low;
    Four high;

    [[gnu::always_inline]] explicit Lanes(const Strip& strip)
        : low(*reinterpret_cast<const Four*>(strip.values.data())),
          high(*reinterpret_cast<const Four*>(&strip.values[4])) {}

    [[gnu::always_inline]] void subtract(double factor, const Lanes& other) {
        low -= factor * other.low;
        high -= factor * other.high;
    }

    [[gnu::always_inline]] void storeIn(Strip& strip, double scale = 1) const {
        *reinterpret_cast<Four*>(strip.values.data()) = scale * low;
        *reinterpret_cast<Four*>(&strip.values[4]) = scale * high;
    }
};

/// Part of a panel, by its first entry.
struct Tile {
    const double* data;
    Index stride;
    Index rows;
    Index columns;
};

/// Columns are taken this many at a time, which is what the registers hold.
constexpr Index group = 4;

FOR_EACH_PROCESSOR void subtractTile(Strip* rows, Tile tile, const Strip* columns) {
    Index column = 0;
    for (; column + group <= tile.columns; column += group) {
        const double* entries = tile.data + column * tile.stride;
        const Lanes a(columns[column]);
        const Lanes b(columns[column + 1]);
        const Lanes c(columns[column + 2]);
        const Lanes d(columns[column + 3]);
        for (Index row = 0; row < tile.rows; ++row) {
            Lanes sum(rows[row]);
            sum.subtract(entries[row], a);
            sum.subtract(entries[row + tile.stride], b);
            sum.subtract(entries[row + 2 * tile.stride], c);
            sum.subtract(entries[row + 3 * tile.stride], d);
            sum.storeIn(rows[row]);
        }
    }
    for (; column < tile.columns; ++column) {
        const Lanes own(columns[column]);
        for (Index row = 0; row < tile.rows; ++row) {
            Lanes sum(rows[row]);
            sum.subtract(tile.data[column * tile.stride + row], own);
            sum.storeIn(rows[row]);
        }
    }
}

FOR_EACH_PROCESSOR void subtractTileTransposed(Strip* columns, Tile tile, const Strip* rows) {
    Index column = 0;
    for (; column + group <= tile.columns; column += group) {
        const double* entries = tile.data + column * tile.stride;
        Lanes a(columns[column]);
        Lanes b(columns[column + 1]);
        Lanes c(columns[column + 2]);
        Lanes d(columns[column + 3]);
        for (Index row = 0; row < tile.rows; ++row) {
            const Lanes own(rows[row]);
            a.subtract(entries[row], own);
            b.subtract(entries[row + tile.stride], own);
            c.subtract(entries[row + 2 * tile.stride], own);
            d.subtract(entries[row + 3 * tile.stride], own);
        }
        a.storeIn(columns[column]);
        b.storeIn(columns[column + 1]);
        c.storeIn(columns[column + 2]);
        d.storeIn(columns[column + 3]);
    }
    for (; column < tile.columns; ++column) {
        Lanes sum(columns[column]);
        for (Index row = 0; row < tile.rows; ++row) {
            sum.subtract(tile.data[column * tile.stride + row], Lanes(rows[row]));
        }
        sum.storeIn(columns[column]);
    }
}

/// With a width that the compiler knows, a row is copied without a loop.
template <class Copy>
void withWidth(Index width, const Copy& copy) {
    if (width == Strip::width) {
        copy(Eigen::fix<Strip::width>);
    } else {
        copy(width);
    }
}

/// Under the diagonal block of the columns from `first`.
Tile below(const Panel& panel, Index first, Index columns) {
    return {panel.data() + first * panel.outerStride() + first + columns, panel.outerStride(),
            panel.rows() - first - columns, columns};
}

} // namespace

void toStrips(const Eigen::Ref<const Eigen::MatrixXd>& block, Strip* strips) {
    withWidth(block.cols(), [&](auto width) {
        for (Index row = 0; row < block.rows(); ++row) {
            Eigen::RowVectorXd::Map(strips[row].values.data(), width).head(width) =
                block.row(row).head(width);
        }
    });
}

void fromStrips(const Strip* strips, Eigen::Ref<Eigen::MatrixXd> block) {
    withWidth(block.cols(), [&](auto width) {
        for (Index row = 0; row < block.rows(); ++row) {
            block.row(row).head(width) =
                Eigen::RowVectorXd::Map(strips[row].values.data(), width).head(width);
        }
    });
}

void subtractPanel(Strip* rows, const Panel& panel, const Strip* columns) {
    subtractTile(rows, {panel.data(), panel.outerStride(), panel.rows(), panel.cols()}, columns);
}

void subtractTransposed(Strip* columns, const Panel& panel, const Strip* rows) {
    subtractTileTransposed(columns, {panel.data(), panel.outerStride(), panel.rows(), panel.cols()},
                           rows);
}

FOR_EACH_PROCESSOR void solveForward(const Panel& panel, Strip* rows) {
    for (Index first = 0; first < panel.cols(); first += group) {
        const Index end = std::min(first + group, panel.cols());
        for (Index column = first; column < end; ++column) {
            Lanes own(rows[column]);
            for (Index earlier = first; earlier < column; ++earlier) {
                own.subtract(panel(column, earlier), Lanes(rows[earlier]));
            }
            own.storeIn(rows[column], 1 / panel(column, column));
        }
        subtractTile(rows + end, below(panel, first, end - first), rows + first);
    }
}

FOR_EACH_PROCESSOR void solveBackward(const Panel& panel, Strip* rows) {
    for (Index first = (panel.cols() - 1) / group * group; first >= 0; first -= group) {
        const Index end = std::min(first + group, panel.cols());
        subtractTileTransposed(rows + first, below(panel, first, end - first), rows + end);
        for (Index column = end - 1; column >= first; --column) {
            Lanes own(rows[column]);
            for (Index later = column + 1; later < end; ++later) {
                own.subtract(panel(later, column), Lanes(rows[later]));
            }
            own.storeIn(rows[column], 1 / panel(column, column));
        }
    }
}

FOR_EACH_PROCESSOR void weightedSum(const Strip* strips, const double* weights, Index count,
                                    Strip& result) {
    // Four sums, so that none waits for the last addition.
    Lanes a{Strip{}};
    Lanes b = a;
    Lanes c = a;
    Lanes d = a;
    Index index = 0;
    for (; index + group <= count; index += group) {
        a.subtract(weights[index], Lanes(strips[index]));
        b.subtract(weights[index + 1], Lanes(strips[index + 1]));
        c.subtract(weights[index + 2], Lanes(strips[index + 2]));
        d.subtract(weights[index + 3], Lanes(strips[index + 3]));
    }
    for (; index < count; ++index) {
        a.subtract(weights[index], Lanes(strips[index]));
    }
    a.subtract(-1, b);
    c.subtract(-1, d);
    a.subtract(-1, c);
    a.storeIn(result, -1);
}

FOR_EACH_PROCESSOR void dotColumns(const SparseMatrix& matrix, Index from, Index count,
                                   const Strip* rows, Strip* result) {
    for (Index column = 0; column < count; ++column) {
        Lanes sum{Strip{}};
        for (SparseMatrix::InnerIterator entry(matrix, from + column); entry; ++entry) {
            sum.subtract(entry.value(), Lanes(rows[entry.row()]));
        }
        sum.storeIn(result[column], -1);
    }
}

} // namespace diapason

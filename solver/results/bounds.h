#pragma once

// Rules that combine the values of a quantity in many responses into its least and its greatest.

#include "solver/core/vectors.h"
#include "solver/model/data/analysis.h"

namespace diapason {

/// The least and the greatest value of each of some quantities.
struct Bounds {
    Eigen::MatrixX2d values{};
    Eigen::MatrixX2i sources{}; ///< The state or the case that gives each: the first, of equals.

    /// Ready to be widened.
    static Bounds empty(Index rows);

    [[nodiscard]] Index rows() const { return values.rows(); }
    [[nodiscard]] Eigen::VectorXd sizes() const { return values.cwiseAbs().rowwise().maxCoeff(); }
    /// The column of the one further from zero.
    [[nodiscard]] Index governingEnd(Index row) const { return values.row(row).sum() >= 0 ? 1 : 0; }
    [[nodiscard]] double governing(Index row) const { return values(row, governingEnd(row)); }

    /// A value that is not a number is kept, so that it shows.
    void widen(Index row, double low, double high, Index source) {
        if (!(low >= values(row, 0))) {
            values(row, 0) = low;
            sources(row, 0) = static_cast<int>(source);
        }
        if (!(high <= values(row, 1))) {
            values(row, 1) = high;
            sources(row, 1) = static_cast<int>(source);
        }
    }
};

/// The peaks under a spectrum, which have either sign. Under each excitation, a quantity's peak is
/// the root of the sum of its squares in some independent responses.
struct Swing {
    Index first = 0;        ///< The first of those responses.
    Index perDirection = 0; ///< How many each excitation has.
    Index directions = 1;
    DirectionRule rule = DirectionRule::Srss;
    double factor = 1;

    /// The columns of one excitation.
    template <class Values>
    [[nodiscard]] auto under(Index direction, const Values& values) const {
        return values.middleCols(first + direction * perDirection, perDirection);
    }
    /// The peak of each row, from the squares of its peaks under each excitation.
    [[nodiscard]] Eigen::ArrayXd combined(const Eigen::ArrayXXd& squares) const;
    /// That peak is Σ weight × square, and these weights are also its gradient.
    [[nodiscard]] Eigen::ArrayXd weights(const Eigen::ArrayXd& squares) const;
};

/// A static response, give or take the peaks of some spectra.
struct BoundedCase {
    std::optional<Index> steady{};
    std::vector<Swing> swings{};

    /// The sum of the swings. `squaresIn` gives the squares of `rows` quantities from the columns
    /// of one excitation.
    template <class Values, class Squares>
    [[nodiscard]] Eigen::ArrayXd reach(const Values& values, Index rows,
                                       const Squares& squaresIn) const {
        Eigen::ArrayXd sum = Eigen::ArrayXd::Zero(rows);
        for (const Swing& swing : swings) {
            Eigen::ArrayXXd squares(rows, swing.directions);
            for (Index direction = 0; direction < swing.directions; ++direction) {
                squares.col(direction) = squaresIn(swing.under(direction, values));
            }
            sum += swing.combined(squares);
        }
        return sum;
    }
};

/// What the columns of some values are: each a state; each pair the real and the imaginary part of
/// one, which runs through a cycle; or the responses that some cases are made of.
struct BoundingRule {
    bool cycles = false;
    std::vector<BoundedCase> cases{};

    [[nodiscard]] Index columnsPerState() const { return cycles ? 2 : 1; }

    /// Widens the rows of `bounds` from `row` on by `values` of quantities that are linear in the
    /// state. Their first state is number `state`.
    void widen(const Eigen::MatrixXd& values, Index state, Bounds& bounds, Index row) const;
};

/// The least and the greatest over a cycle of |a·cos θ − b·sin θ|², from a·a, b·b and a·b.
template <class Squares>
std::array<Squares, 2> squaresOverCycle(const Squares& aa, const Squares& bb, const Squares& ab) {
    using std::sqrt;
    const Squares radius = sqrt((aa - bb) * (aa - bb) / 4 + ab * ab);
    return {Squares((aa + bb) / 2 - radius), Squares((aa + bb) / 2 + radius)};
}

} // namespace diapason

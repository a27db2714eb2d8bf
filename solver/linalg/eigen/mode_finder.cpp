#include "solver/linalg/eigen/mode_finder.h"

#include "solver/core/memory.h"
#include "solver/core/translation.h"
#include "solver/linalg/kernels/blas.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace diapason {

namespace {

using Ops = Blas<double>;

/// `spread` or its transpose, times a block. Where every motion has mass, it only scales the rows.
Eigen::MatrixXd spreadOut(const SparseMatrix& spread, bool transposed, Eigen::MatrixXd block) {
    if (const Eigen::VectorXd scales = spread.diagonal(); spread.rows() == spread.cols() &&
                                                          spread.nonZeros() == spread.rows() &&
                                                          (scales.array() != 0).all()) {
        block.array().colwise() *= scales.array();
        return block;
    }
    return transposed ? transposedTimes(spread, block) : Eigen::MatrixXd(spread * block);
}

} // namespace

ModeFinder::ModeFinder(SparseMatrix&& stiffness, const SparseMatrix& mass,
                       const std::vector<Index>& blocks, const SparseMatrix& freeMotions,
                       const Progress& progress, Field field)
    : m_mass(mass), m_copies(field == Field::Complex ? 2 : 1), m_space(massSpace(mass, blocks)),
      m_shapes(mass.rows(), 0), m_momenta(mass.rows(), 0) {
    // Eigen 3.4 cannot move a sparse matrix.
    m_stiffness.swap(stiffness);
    const Eigen::VectorXd weights = mass.diagonal();
    for (Index column = 0; column < freeMotions.cols(); ++column) {
        progress.report(column, freeMotions.cols());
        Eigen::VectorXd shape = freeMotions.col(column);
        // Round-off leaves a massless motion with a trace of the mass in its largest component.
        const double noise = 1e-14 * weights.dot(shape.cwiseAbs2()) +
                             1e-26 * weights.sum() * shape.cwiseAbs2().maxCoeff();
        removeFound(shape);
        if (shape.dot(mass * shape) <= noise || found() == available()) {
            throw MasslessMechanism(shape);
        }
        add(0, shape);
    }
    progress.report(1);
    m_factor = found() == 0 ? factorise(m_stiffness) : factorise(m_stiffness + temporarySupports());
}

/// One spring for each free motion, placed by elimination where that motion has most energy.
SparseMatrix ModeFinder::temporarySupports() const {
    const Eigen::VectorXd diagonal = m_stiffness.diagonal();
    const Eigen::VectorXd springs = (diagonal.array() > 0).select(diagonal, 1);
    Eigen::MatrixXd motions = springs.cwiseSqrt().asDiagonal() * m_shapes.leftCols(found());
    SparseBuilder supports;
    for (Index column = 0; column < motions.cols(); ++column) {
        Index unknown = 0;
        motions.col(column).cwiseAbs().maxCoeff(&unknown);
        supports.add(unknown, unknown, springs[unknown]);
        for (Index later = column + 1; later < motions.cols(); ++later) {
            if (motions(unknown, later) != 0) {
                motions.col(later) -=
                    motions(unknown, later) / motions(unknown, column) * motions.col(column);
            }
        }
    }
    return supports.build(diagonal.size(), diagonal.size());
}

void ModeFinder::removeFound(Eigen::VectorXd& shape) const {
    const double before = shape.norm();
    // Twice if the first pass cancels much of the vector.
    for (int pass = 0; pass < 2 && (pass == 0 || shape.norm() < 0.9 * before); ++pass) {
        Ops::subtractProduct(shape, m_shapes.leftCols(found()),
                             Ops::inner(m_momenta.leftCols(found()), shape));
    }
}

void ModeFinder::add(double value, const Eigen::VectorXd& shape) {
    append(value, shape);
    if (m_copies == 2) {
        Eigen::VectorXd turned(shape.size());
        for (Index real = 0; real < shape.size(); real += 2) {
            turned[real] = -shape[real + 1];
            turned[real + 1] = shape[real];
        }
        append(value, turned);
    }
}

/// Gram and Schmidt's process for many at once, by the Cholesky factor of their overlaps.
void ModeFinder::addAll(const Eigen::VectorXd& values, Eigen::MatrixXd shapes) {
    Ops::subtractProduct(shapes, m_shapes.leftCols(found()),
                         Ops::inner(m_momenta.leftCols(found()), shapes));
    const Eigen::MatrixXd momenta = transposedTimes(m_mass, shapes);
    const Eigen::MatrixXd mix = Ops::inner(shapes, momenta)
                                    .llt()
                                    .matrixU()
                                    .solve(Eigen::MatrixXd::Identity(values.size(), values.size()));
    makeRoom(values.size());
    m_shapes.middleCols(found(), values.size()) = Ops::times(shapes, mix);
    m_momenta.middleCols(found(), values.size()) = Ops::times(momenta, mix);
    m_values.insert(m_values.end(), values.begin(), values.end());
}

void ModeFinder::makeRoom(Index modes) {
    if (found() + modes > m_shapes.cols()) {
        m_shapes.conservativeResize(Eigen::NoChange, found() + std::max(modes, found() / 2 + 8));
        m_momenta.conservativeResize(Eigen::NoChange, m_shapes.cols());
    }
}

void ModeFinder::append(double value, const Eigen::VectorXd& shape) {
    makeRoom(1);
    const Eigen::VectorXd momentum = m_mass.transpose() * shape;
    const double norm = std::sqrt(shape.dot(momentum));
    m_shapes.col(found()) = shape / norm;
    m_momenta.col(found()) = momentum / norm;
    m_values.push_back(value);
}

Eigen::MatrixXd ModeFinder::residualFlexibility(const Eigen::MatrixXd& loads) const {
    const auto shapes = m_shapes.leftCols(found());
    const auto momenta = m_momenta.leftCols(found());
    Eigen::MatrixXd motions = loads;
    Ops::subtractProduct(motions, momenta, Ops::inner(shapes, loads));
    motions = m_factor->solve(std::move(motions));
    Ops::subtractProduct(motions, shapes, Ops::inner(momenta, motions));
    return motions;
}

Eigen::MatrixXd ModeFinder::flexibility(const Eigen::MatrixXd& loads) const {
    const auto values = Eigen::ArrayXd::Map(m_values.data(), found());
    if ((values > 0).all()) {
        return m_factor->solve(loads);
    }
    const Eigen::VectorXd inverses = (values > 0).select(values.inverse(), 0);
    const Eigen::MatrixXd amplitudes =
        inverses.asDiagonal() * Ops::inner(m_shapes.leftCols(found()), loads);
    return residualFlexibility(loads) + Ops::times(m_shapes.leftCols(found()), amplitudes);
}

/// The largest μ not yet found, descending, with vectors in the mass space.
Eigenpairs ModeFinder::search(Index count, const Progress& progress) {
    constexpr Index largestTinyModel = 150;
    constexpr Index largestSmallModel = 600;
    constexpr Index columnsAtOnce = 32;

    // The number of solves is not known beforehand, so the bar approaches its end.
    const auto expected = static_cast<double>(blockKrylovSize(count)) / 2;
    double solves = 0;
    const LinearOperator inverse = [&](const Eigen::MatrixXd& loads) -> Eigen::MatrixXd {
        solves += static_cast<double>(loads.cols());
        progress.report(1 - std::exp(-solves / expected));
        return spreadOut(m_space.spread, true,
                         residualFlexibility(spreadOut(m_space.spread, false, loads)));
    };
    const Index size = available();
    const Index distinct = (count + m_copies - 1) / m_copies;
    // The basis, then the modes with their momenta and their copies on the way out.
    requireMemory(8 * static_cast<double>(m_mass.rows()) *
                  static_cast<double>(std::min(size, blockKrylovSize(distinct)) + 5 * count));
    if (size > largestSmallModel &&
        3 * m_copies * blockKrylovSize(distinct) < 2 * (size - found())) {
        m_sureCopies = blockSize(distinct);
        return blockLanczos(inverse, m_space.mass, distinct, ++m_searches, m_copies == 2);
    }
    m_sureCopies = 1;
    if (size > largestTinyModel && 3 * krylovSize(count) < 2 * (size - found())) {
        return lanczos(inverse, m_space.mass, distinct, ++m_searches);
    }

    Eigen::MatrixXd dense = Eigen::MatrixXd::Identity(size, size);
    for (Index first = 0; first < size; first += columnsAtOnce) {
        auto columns = dense.middleCols(first, std::min(columnsAtOnce, size - first));
        columns = inverse(columns);
    }
    const Eigenpairs all = productEigenpairs(dense, m_space.mass);
    // A few more than asked, so that a repeated frequency is not cut in two.
    const Index kept = std::min(count + 6, size - found());
    return {all.values.tail(kept).reverse(), all.vectors.rightCols(kept).rowwise().reverse()};
}

/// The λ of mode number `count` among those found.
double ModeFinder::lowest(Index count) const {
    std::vector<double> values = m_values;
    std::ranges::nth_element(values, values.begin() + count - 1);
    return values[static_cast<std::size_t>(count - 1)];
}

Index ModeFinder::foundBelow(double limit) const {
    return std::ranges::count_if(m_values, [limit](double value) { return value < limit; });
}

void ModeFinder::adopt(const Eigenpairs& pairs, const Progress& progress) {
    constexpr Index columnsAtOnce = 64;
    if (!(pairs.values[0] > 0 && std::isfinite(pairs.values[0]))) {
        throw SolveError(
            Tr::tr("the stiffnesses and masses span too wide a range to find the modes"));
    }
    const Index trusted = (pairs.values.array() > trustedRange * pairs.values[0]).count();
    for (Index first = 0; first < trusted; first += columnsAtOnce) {
        progress.report(1);
        const auto vectors =
            pairs.vectors.middleCols(first, std::min(columnsAtOnce, trusted - first));
        // One more solve gives the massless unknowns their values, and the residuals.
        Eigen::MatrixXd shapes = residualFlexibility(
            spreadOut(m_space.spread, false, transposedTimes(m_space.mass, vectors)));

        const Eigen::MatrixXd errors =
            spreadOut(m_space.spread, true, shapes) *
                pairs.values.segment(first, vectors.cols()).cwiseInverse().asDiagonal() -
            vectors;
        const Eigen::VectorXd residuals = errors.cwiseProduct(transposedTimes(m_space.mass, errors))
                                              .colwise()
                                              .sum()
                                              .cwiseAbs()
                                              .cwiseSqrt();
        if (m_copies == 1) {
            addAll(pairs.values.segment(first, vectors.cols()).cwiseInverse(), std::move(shapes));
            m_check.residual = std::max(m_check.residual, residuals.maxCoeff());
            continue;
        }
        for (Index column = 0; column < shapes.cols(); ++column) {
            const double value = pairs.values[first + column];
            Eigen::VectorXd shape = shapes.col(column);
            removeFound(shape);
            // Of a complex mode that came in with its twin, nothing is left.
            if (first + column == 0 || std::sqrt(shape.dot(m_mass * shape)) > 0.3 * value) {
                add(1 / value, shape);
                m_check.residual = std::max(m_check.residual, residuals[column]);
            }
        }
    }
}

/// The middle of the widest gap between the modes found, from `value` to `value` · (1 + `width`).
/// Round-off would decide on which side of a closer limit a mode is counted.
double ModeFinder::gapAbove(double value, double width) const {
    std::vector<double> edges{value, value * (1 + width)};
    std::ranges::copy_if(m_values, std::back_inserter(edges),
                         [&](double own) { return own > value && own < value * (1 + width); });
    std::ranges::sort(edges);
    std::size_t best = 1;
    for (std::size_t edge = 2; edge < edges.size(); ++edge) {
        best = edges[edge] - edges[edge - 1] > edges[best] - edges[best - 1] ? edge : best;
    }
    return (edges[best - 1] + edges[best]) / 2;
}

/// Returns whether the modes found are then all that the count has, up to a limit above `ceiling`.
bool ModeFinder::countAndComplete(double ceiling, Index most, const Progress& progress) {
    const Progress counting = progress.part(0, 0.5, Tr::noop("Counting modes"));
    for (const double width : {0.01, 0.04, 0.16}) {
        counting.report(0);
        m_check.limit = gapAbove(ceiling, width);
        // Scaled so that pivots compare, whatever the units and the stiffnesses.
        const Eigen::VectorXd scales =
            Eigen::VectorXd(m_stiffness.diagonal() + m_check.limit * m_mass.diagonal())
                .cwiseSqrt()
                .cwiseInverse();
        // One triangle is all that is read, and this is where a run takes the most memory.
        m_check.counted = m_factor->negativeEigenvalues(
            (scales.asDiagonal() * (m_stiffness - m_check.limit * m_mass) * scales.asDiagonal())
                .triangularView<Eigen::Lower>());
        const Index counted = m_check.counted.value_or(0);
        if (counted > most) {
            return false;
        }
        for (Index before = -1; before < foundBelow(m_check.limit) &&
                                foundBelow(m_check.limit) < counted && found() < available();) {
            before = foundBelow(m_check.limit);
            const Progress finding = progress.part(0.5, 1);
            adopt(search(counted - before, finding), finding);
        }
        if (m_check.counted == foundBelow(m_check.limit)) {
            return true;
        }
    }
    return false;
}

bool ModeFinder::mayHaveDroppedCopies() const {
    return std::ranges::any_of(m_values, [&](double value) {
        return value > 0 &&
               foundBelow(value * 1.001) - foundBelow(value / 1.001) >= m_copies * m_sureCopies;
    });
}

/// Searches from new starts until nothing is found below mode number `count`.
void ModeFinder::probe(Index count, const Progress& progress) {
    constexpr double distinct = 1e-8;
    for (Index wanted = 1; found() < available(); wanted = std::min(2 * wanted, count)) {
        const double ceiling = lowest(count);
        const Eigenpairs pairs = search(wanted, progress);
        adopt(pairs, progress);
        if (1 / pairs.values[0] > ceiling * (1 - distinct)) {
            return;
        }
    }
}

void ModeFinder::find(Index count, bool verify, const Progress& progress) {
    count = std::min(count, available());
    const double end = verify ? 0.6 : 0.95;
    for (double done = 0; found() < count; done = std::lerp(done, end, 0.9)) {
        const Progress own = progress.part(done, std::lerp(done, end, 0.9));
        adopt(search(count - found(), own), own);
    }
    // Nothing lies below the free motions, which are known from the geometry.
    if (count == 0 || lowest(count) == 0) {
        return;
    }
    if (verify ? !countAndComplete(lowest(count), available(), progress.part(end, 1))
               : mayHaveDroppedCopies()) {
        probe(count, progress.part(end, 1));
    }
}

bool ModeFinder::findUpTo(double ceiling, Index most, bool verify, const Progress& progress) {
    if (verify && ceiling > 0 && countAndComplete(ceiling, most, progress)) {
        return true;
    }
    double done = 0;
    for (Index count = 16; m_check.counted.value_or(0) <= most; count = std::min(2 * count, most)) {
        find(count, false, progress.part(done, (1 + done) / 2));
        done = (1 + done) / 2;
        if (count >= available() || lowest(count) > ceiling) {
            return true;
        }
        if (count == most) {
            break;
        }
    }
    return false;
}

ModeCheck ModeFinder::check() const {
    return {m_check.limit,
            m_check.counted ? std::optional(*m_check.counted / m_copies) : std::nullopt,
            foundBelow(m_check.limit) / m_copies, m_check.residual};
}

Eigenpairs ModeFinder::modes() const {
    return inOrder({Eigen::VectorXd::Map(m_values.data(), found()), m_shapes.leftCols(found())});
}

} // namespace diapason

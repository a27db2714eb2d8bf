// The yardstick for frames: our matrices, solved by Eigen's SimplicialLDLT and Spectra as they
// come. Prints the number of unknowns, then the frequencies.

#include "solver/analyses/common/natural_modes.h"
#include "solver/assembly/matrices.h"
#include "solver/io/project/project_file.h"

#include <Eigen/SparseCholesky>
#include <Spectra/MatOp/SparseSymMatProd.h>
#include <Spectra/SymGEigsShiftSolver.h>

#include <cstdio>

using namespace diapason;

namespace {

struct PlainInverse {
    using Scalar = double;
    Eigen::SimplicialLDLT<SparseMatrix> factor;

    [[nodiscard]] Index rows() const { return factor.rows(); }
    // NOLINTBEGIN(readability-identifier-naming): Spectra's names.
    void set_shift(double /*shift*/) {}
    void perform_op(const double* in, double* out) const {
        Eigen::VectorXd::Map(out, rows()) = factor.solve(Eigen::VectorXd::Map(in, rows()));
    }
    // NOLINTEND(readability-identifier-naming)
};

} // namespace

int main(int argc, char** argv) try {
    const Structure structure(readProjectFile(argv[argc - 1]), {});
    const Analysis& analysis = structure.project().analyses.at(0);
    const Unknowns unknowns(structure, analysis);
    const SparseMatrix mass = projected(massMatrix(structure, {}), unknowns.toSlots());
    PlainInverse inverse;
    inverse.factor.compute(unknowns.reduceStiffness(stiffnessMatrix(structure, {})));
    Spectra::SparseSymMatProd<double> massProduct(mass);
    const Index count = std::get<ModalAnalysis>(analysis.type).modes;
    Spectra::SymGEigsShiftSolver<PlainInverse, decltype(massProduct),
                                 Spectra::GEigsMode::ShiftInvert>
        solver(inverse, massProduct, count, 2 * count + 1, 0.0);
    solver.init();
    solver.compute(Spectra::SortRule::LargestAlge, 1000, 1e-8, Spectra::SortRule::SmallestMagn);
    std::printf("%ld\n", unknowns.count());
    for (const double value : solver.eigenvalues()) {
        std::printf("%.12g\n", hertz(value));
    }
} catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
}

#include "solver/checks/coriolis.h"

#include "solver/core/translation.h"
#include "solver/linalg/kernels/blas.h"

namespace diapason {

void checkCoriolis(const Structure& structure, const SparseMatrix& mass, const BodyField& field,
                   const Eigenpairs& modes, Index count, std::vector<std::string>& warnings) {
    if (field.spin.trace() <= 0 || count == 0) {
        return;
    }
    const Vector3 speed =
        std::sqrt(field.spin.trace() / 2) * symmetricEigenpairs(field.spin).vectors.col(0);
    const Index parts = modes.vectors.cols() / modes.values.size();
    const Eigen::MatrixXd momenta = transposedTimes(mass, modes.vectors);
    Eigen::MatrixXd turned = Eigen::MatrixXd::Zero(structure.slotCount(), parts * count);
    for (Index column = 0; column < turned.cols(); ++column) {
        for (Index slot = 0; slot < structure.nodeSlots(); slot += 3) {
            turned.block<3, 1>(slot, column) =
                2 * speed.cross(Vector3(modes.vectors.block<3, 1>(slot, column)));
        }
    }
    const Eigen::MatrixXd coupling = Blas<double>::inner(momenta, turned);
    const Eigen::VectorXd masses = momenta.cwiseProduct(modes.vectors).colwise().sum();
    const auto massOf = [&](Index mode) { return masses.segment(parts * mode, parts).sum(); };

    for (Index i = 0; i < count; ++i) {
        double shift = 0;
        for (Index j = 0; j < modes.values.size() && modes.values[i] > 0; ++j) {
            const auto c = coupling.block(parts * j, parts * i, parts, parts);
            const double imaginary = parts == 2 ? c(0, 1) - c(1, 0) : 0;
            const double squared =
                (c.trace() * c.trace() + imaginary * imaginary) / (massOf(i) * massOf(j));
            const double gap = std::abs(modes.values[j] - modes.values[i]) / 2;
            shift +=
                (std::sqrt(gap * gap + modes.values[i] * squared) - gap) / (2 * modes.values[i]);
        }
        if (shift > 0.01) {
            warnings.push_back(Tr::tr(
                "Coriolis and gyroscopic forces are left out, but would move the mode at {:.4g} Hz "
                "by about {:.0f} %; these are not the whirl frequencies or critical speeds of a "
                "shaft",
                hertz(modes.values[i]), 100 * shift));
            return;
        }
    }
}

} // namespace diapason

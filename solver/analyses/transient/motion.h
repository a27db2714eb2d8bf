#pragma once

#include "solver/analyses/transient/modal_system.h"
#include "solver/linalg/kernels/strips.h"
#include "solver/results/time_history.h"

namespace diapason {

using ConstVector = Eigen::Ref<const Eigen::VectorXd>;

/// The forces of a modal system as it moves, with the memory of its stops. Evaluating them
/// allocates nothing.
class Motion {
public:
    explicit Motion(const ModalSystem& system);

    [[nodiscard]] const ModalSystem& system() const { return m_system; }
    [[nodiscard]] std::vector<StopMemory>& memories() { return m_memories; }
    /// As of the last evaluation.
    [[nodiscard]] const std::vector<StopState>& stops() const { return m_stops; }
    [[nodiscard]] const Eigen::VectorXd& load() const { return m_load; }

    /// Moves the loads on to the pieces that start at or before `time`. Returns their next corner.
    double advanceLoads(double time);

    /// All forces but those of C, with the stops open or closed as their memories say.
    /// `elapsed` is the time since those memories were made.
    const Eigen::VectorXd& force(double time, const ConstVector& q, const ConstVector& v,
                                 double elapsed);
    /// The same, but first opens or closes each stop by its penetration, and afterwards remembers
    /// it.
    const Eigen::VectorXd& forceAndCommit(double time, const ConstVector& q, const ConstVector& v,
                                          double elapsed);
    /// C v.
    const Eigen::VectorXd& dampingForce(const ConstVector& v);
    /// The power that the stops' damping and friction take, as of the last evaluation.
    [[nodiscard]] double absorbedByStops() const;

    /// The running integrals of the loads' power, and of all that damping and friction take.
    struct Work {
        double external = 0;
        double absorbed = 0;
    };

    /// Fills a stored instant, with the stops as of the last evaluation. The first one made is the
    /// origin of the energy balance.
    void snapshot(const ConstVector& q, const ConstVector& v, const ConstVector& a, Work work,
                  Eigen::VectorXd& state);

private:
    [[nodiscard]] static Vector3 ofStop(const Eigen::VectorXd& all, std::size_t stop) {
        return all.segment<3>(static_cast<Index>(3 * stop));
    }
    void locate(const ConstVector& q);
    const Eigen::VectorXd& respond(double time, const ConstVector& q, const ConstVector& v,
                                   double elapsed);

    const ModalSystem& m_system;
    std::vector<TimeFunction> m_functions;
    std::vector<StopMemory> m_memories;
    std::vector<StopState> m_stops;
    std::vector<double> m_penetrations;
    Eigen::VectorXd m_positions;
    Eigen::VectorXd m_factors; ///< The value of each function.
    Eigen::VectorXd m_load;
    Eigen::VectorXd m_force;
    Eigen::VectorXd m_damping;
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> m_atStops;
    std::vector<Strip> m_strips; ///< The same by eight rows, and in those by mode.
    std::optional<double> m_initialEnergy;
};

} // namespace diapason

#pragma once

#include "solver/io/deck/deck_dialect.h"
#include "solver/io/deck/deck_mesh.h"
#include "solver/model/data/project.h"

namespace diapason {

/// A value on one motion of some nodes.
struct NodalValue {
    DeckSet nodes; ///< It loses its name when a later value takes some of them.
    std::size_t motion;
    double value;
    int step;
};

/// The supports and loads in force. They carry on from step to step. A force or a pressure replaces
/// that of an earlier step at the same place, and adds to one of the same step.
class DeckLoads {
public:
    std::vector<NodalValue> held;
    std::vector<NodalValue> forces;

    /// Returns false if the card is not a support or a load. `step` is 0 before the first.
    bool read(const Card& card, const DeckMesh& mesh, DeckDialect& dialect, int step);

    /// The faces under each pressure.
    [[nodiscard]] std::map<double, std::set<DeckFace>> pressures() const;
    /// Refuses at `place` unless every one of `elements` has the same.
    [[nodiscard]] Point3 gravity(const std::set<Number>& elements, const Place& place) const;
    /// Likewise.
    [[nodiscard]] std::optional<Centrifugal> spin(const std::set<Number>& elements,
                                                  const Place& place) const;
    [[nodiscard]] bool stresses() const;

private:
    template <class Value>
    struct InStep {
        Value value{};
        int step = -1;
    };

    /// Whether a card has OP=NEW, and is the first of its keyword in the step.
    bool startsAnew(const Card& card, int step);
    void hold(const DataLine& line, const DeckMesh& mesh, int step);
    void push(const DataLine& line, const DeckMesh& mesh, DeckDialect& dialect, int step);
    void readDistributed(const Card& card, const DeckMesh& mesh, DeckDialect& dialect, int step);
    void sweep(const Card& card, DeckDialect& dialect, int step);
    void pull(const DataLine& line, const DeckMesh& mesh, int step);
    void turn(const DataLine& line, const DeckMesh& mesh, int step);
    void press(const Card& card, const DataLine& line, const DeckMesh& mesh, DeckDialect& dialect,
               int step);

    using Pressures = std::map<DeckFace, InStep<double>>;

    /// Abaqus keeps those of *DLOAD and of *DSLOAD apart; to CalculiX the two keywords are one.
    Pressures m_elementPressures;
    Pressures m_surfacePressures;
    std::map<Number, InStep<Point3>> m_gravity;
    std::map<Number, InStep<Centrifugal>> m_spins;
    bool m_imposes = false; ///< Whether any motion has been held at another value than zero.
    std::map<std::string, int> m_latest; ///< The step in which each kind of card last came.
};

} // namespace diapason

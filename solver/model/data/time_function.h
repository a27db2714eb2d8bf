#pragma once

#include "solver/model/data/function.h"

namespace diapason {

/// Evaluates a valid function as time goes forward, one smooth piece at a time.
class TimeFunction {
public:
    /// `function` must outlive this. Null gives a constant 1.
    explicit TimeFunction(const Function* function);

    /// Moves on to the piece that starts at or before `time`.
    void advanceTo(double time);
    /// On the present piece, so that a jump at its end is not seen early.
    [[nodiscard]] double value(double time) const;
    /// Where the present piece ends; infinity for the last.
    [[nodiscard]] double nextCorner() const;
    /// In rad/s; 0 unless it is a sine.
    [[nodiscard]] double angularFrequency() const;
    /// The longest fixed step that misses nothing up to `duration`; may be infinity.
    [[nodiscard]] double resolution(double duration) const;

private:
    const Tabulated* m_table = nullptr;
    const Sine* m_sine = nullptr;
    std::size_t m_next = 0; ///< The point that ends the present piece.
};

} // namespace diapason

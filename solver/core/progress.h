#pragma once

#include "solver/core/translation.h"
#include <functional>
#include <stdexcept>
#include <stop_token>
#include <string_view>

namespace diapason {

/// Thrown out of a computation whose stop was requested.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error(Tr::tr("cancelled")) {}
};

/// Valid input that has no answer, or none that can be trusted.
class SolveError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Carries progress out of a long computation, and a request to stop into it.
class Progress {
public:
    /// Called on the computing thread, often, with the share done from 0 to 1.
    using Listener = std::function<void(double fraction, std::string_view stage)>;

    Progress() = default;
    Progress(Listener listener, std::stop_token stop)
        : m_listener(std::move(listener)), m_stop(std::move(stop)) {}

    /// The part of this work between two fractions. `stage` must be a literal.
    [[nodiscard]] Progress part(double from, double to, std::string_view stage = {}) const {
        Progress result = *this;
        result.m_from = m_from + from * m_span;
        result.m_span = (to - from) * m_span;
        result.m_stage = stage.empty() ? m_stage : stage;
        return result;
    }

    /// Throws Cancelled if a stop was requested.
    void report(double fraction) const {
        if (m_stop.stop_requested()) {
            throw Cancelled();
        }
        if (m_listener) {
            m_listener(m_from + fraction * m_span, m_stage);
        }
    }

    template <std::integral Count>
    void report(Count done, Count total) const {
        report(static_cast<double>(done) / static_cast<double>(total));
    }

private:
    Listener m_listener;
    std::stop_token m_stop;
    double m_from = 0;
    double m_span = 1;
    std::string_view m_stage;
};

} // namespace diapason

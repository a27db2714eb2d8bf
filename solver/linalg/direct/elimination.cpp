#include "solver/linalg/direct/elimination.h"

#include <map>
#include <ranges>

namespace diapason {
namespace {

class Eliminator {
public:
    Eliminator(const Eigen::VectorXd& sizes, const std::vector<bool>& given)
        : m_sizes(sizes), m_given(given),
          m_rank(static_cast<std::size_t>(sizes.size()), independent) {}

    void add(const ConstraintRow& row, double tolerance) {
        double scale = 1;
        ConstraintRow terms = substituted(row, scale);
        const auto weight = [&](const std::pair<Index, Complex>& term) {
            const bool isGiven = !m_given.empty() && m_given[static_cast<std::size_t>(term.first)];
            return isGiven ? 0 : std::abs(term.second) * m_sizes[term.first];
        };
        auto pivot = std::ranges::max_element(terms, {}, weight);
        if (pivot == terms.end() || weight(*pivot) <= tolerance * scale) {
            return;
        }
        if (const auto first =
                std::ranges::find(terms, row.front().first, &ConstraintRow::value_type::first);
            first != terms.end() && weight(*first) > 0.1 * weight(*pivot)) {
            pivot = first;
        }
        const auto [slave, divisor] = *pivot;
        terms.erase(pivot);
        for (auto& term : terms) {
            term.second /= -divisor;
        }
        m_rank[static_cast<std::size_t>(slave)] = m_slaves.size();
        m_slaves.emplace_back(slave, std::move(terms));
    }

    Solutions finish() {
        Solutions solutions;
        SparseBuilder real;
        SparseBuilder imaginary;
        std::vector<Index> columns(m_rank.size());
        for (Index variable = 0; variable < m_sizes.size(); ++variable) {
            if (rankOf(variable) == independent) {
                columns[static_cast<std::size_t>(variable)] = std::ssize(solutions.masters);
                real.add(variable, std::ssize(solutions.masters), 1);
                solutions.masters.push_back(variable);
            }
        }
        // A slave's terms hold only later slaves, so going backwards each is substituted once.
        for (auto& [slave, terms] : std::views::reverse(m_slaves)) {
            double scale = 0;
            terms = substituted(terms, scale);
            for (const auto& [master, factor] : terms) {
                real.add(slave, columns[static_cast<std::size_t>(master)], factor.real());
                imaginary.add(slave, columns[static_cast<std::size_t>(master)], factor.imag());
            }
        }
        solutions.real = real.build(m_sizes.size(), std::ssize(solutions.masters));
        solutions.imaginary = imaginary.build(m_sizes.size(), std::ssize(solutions.masters));
        return solutions;
    }

private:
    static constexpr std::size_t independent = std::numeric_limits<std::size_t>::max();

    [[nodiscard]] std::size_t rankOf(Index variable) const {
        return m_rank[static_cast<std::size_t>(variable)];
    }

    /// The row in independent variables. `scale` is raised to the weightiest term met on the way.
    ConstraintRow substituted(const ConstraintRow& row, double& scale) const {
        std::map<std::pair<std::size_t, Index>, Complex> terms;
        const auto addTerms = [&](const ConstraintRow& more, Complex times) {
            for (const auto& [variable, factor] : more) {
                terms[{rankOf(variable), variable}] += times * factor;
                scale = std::max(scale, std::abs(times * factor) * m_sizes[variable]);
            }
        };
        addTerms(row, 1);
        while (!terms.empty() && terms.begin()->first.first != independent) {
            const auto earliest = terms.extract(terms.begin());
            addTerms(m_slaves[earliest.key().first].second, earliest.mapped());
        }
        ConstraintRow result;
        for (const auto& [key, factor] : terms) {
            if (std::abs(factor) * m_sizes[key.second] > 1e-14 * scale) {
                result.emplace_back(key.second, factor);
            }
        }
        return result;
    }

    const Eigen::VectorXd& m_sizes;
    const std::vector<bool>& m_given;
    std::vector<std::size_t> m_rank; ///< Each variable's place among the slaves.
    std::vector<std::pair<Index, ConstraintRow>> m_slaves;
};

} // namespace

Solutions eliminate(const std::vector<ConstraintRow>& rows, const Eigen::VectorXd& sizes,
                    double tolerance, const std::vector<bool>& given) {
    Eliminator eliminator(sizes, given);
    for (const ConstraintRow& row : rows) {
        eliminator.add(row, tolerance);
    }
    return eliminator.finish();
}

} // namespace diapason

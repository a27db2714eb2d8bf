#include "solver/io/results/solution_archive.h"

#include "solver/core/limits.h"
#include "solver/model/data/items.h"

#include <cereal/archives/binary.hpp>
#include <cereal/types/utility.hpp>

namespace diapason {
namespace {

using SolutionLoader = cereal::BinaryInputArchive;

void expect(bool fits) {
    if (!fits) {
        throw std::runtime_error("the solution does not fit the structure");
    }
}

/// One description serves to store and to load. Each size is checked against the structure, so that
/// no table or picture can read out of bounds.
template <class Archive>
class Transfer {
public:
    Transfer(Archive& archive, const Structure& structure)
        : m_archive(archive), m_structure(structure) {}

    /// Numbers, texts and lists of them. Cereal's own lists would allocate whatever size they
    /// claim.
    template <class Value, class... Rest>
    void plain(Value& value, Rest&... rest) {
        if constexpr (std::is_arithmetic_v<Value>) {
            m_archive(value);
        } else {
            each(value, [&](auto& entry) { plain(entry); });
        }
        (plain(rest), ...);
    }

    void operator()(StaticSolution& own) {
        for (Eigen::VectorXd* field : {&own.loads.forces, &own.motion, &own.reactions}) {
            matrix(*field, m_structure.slotCount());
        }
        elementLoads(own.loads.onElements);
        nodes(own.supportedNodes);
        places(own.stresses.places);
        matrix(own.stresses.values, 6, std::ssize(own.stresses.places));
    }

    void operator()(ModalSolution& own, bool withShapes = true) {
        plain(own.totalMass, own.check);
        matrix(own.frequencies);
        matrix(own.participation, own.frequencies.size());
        if (withShapes) {
            matrix(own.shapes, m_structure.slotCount(), own.frequencies.size());
        }
    }

    void operator()(BucklingSolution& own) {
        plain(own.check);
        matrix(own.factors);
        matrix(own.shapes, m_structure.slotCount(), own.factors.size());
    }

    void operator()(TransientSolution& own) {
        plain(own.duration, own.outputStep, own.steps, own.check);
        nodes(own.recordedNodes);
        matrix(own.damping);
        each(own.elementLoads, [&](ElementLoads& along) { elementLoads(along); });
        own.rows = {own.damping.size(), std::ssize(own.elementLoads)};
        const std::vector<Stop>& stops = m_structure.project().stops;
        each(own.stops, [&](StopRecord& record) {
            std::size_t index = loads ? 0 : static_cast<std::size_t>(record.stop - stops.data());
            m_archive(index, record.wearPower);
            record.stop = &stops.at(index);
            each(record.impacts, [&](Impact& impact) {
                m_archive(impact.start, impact.approachSpeed, impact.end, impact.peakForce,
                          impact.peakTime, impact.impulse);
            });
        });
        shared(own.shapes, m_structure.slotCount(), own.rows.modes);
        shared(own.states, own.rows.stop(own.stops.size()), anySize);
        expect(own.instants() > 1 && own.outputStep > 0);
    }

    void operator()(CyclicSolution& own) {
        Sector& sector = own.sector;
        plain(own.check, sector.count, sector.mismatch);
        matrix(sector.point, 3);
        matrix(sector.axis, 3);
        nodes(sector.onAxis);
        each(sector.pairs, [&](NodePair& pair) {
            node(pair.right);
            node(pair.left);
        });
        each(own.modes, [&](CyclicMode& mode) {
            m_archive(mode.diameter, mode.number, mode.frequency);
            expect(sector.count > 0 && sector.count <= limits::sectors && mode.diameter >= 0 &&
                   mode.diameter <= sector.count / 2 && mode.number > 0 &&
                   mode.number <= &mode - own.modes.data() + 1);
            mode.isDouble = 2 * mode.diameter % sector.count != 0;
        });
        shared(own.shapes, m_structure.slotCount(), 2 * std::ssize(own.modes));
    }

    void operator()(StudySolution& own) {
        plain(own.guides);
        columns(own.columns);
        std::vector<Column> crossings =
            own.crossings ? own.crossings->columns() : std::vector<Column>{};
        columns(crossings);
        if (!crossings.empty()) {
            own.crossings = Table("crossings", crossings.front().values.size(), crossings);
        }
        expect(own.guides < own.columns.size() && !own.columns.front().values.empty());
    }

    void operator()(HarmonicSolution& own) {
        std::uint8_t modal = own.amplitudes ? 1 : 0;
        plain(own.check, modal, own.frequencies);
        nodes(own.recordedNodes);
        expect(!own.frequencies.empty() && !own.recordedNodes.empty());
        shared(own.basis, m_structure.slotCount(),
               modal != 0 ? anySize : 2 * std::ssize(own.frequencies));
        if (modal != 0) {
            shared(own.amplitudes, own.basis->cols(), std::ssize(own.frequencies));
        }
    }

    void operator()(BoundedSolution& own) {
        plain(own.loadCases, own.check);
        nodes(own.supportedNodes);
        places(own.places);
        each(own.cuts, [&](std::pair<std::size_t, double>& cut) {
            m_archive(cut);
            expect(cut.first < m_structure.project().members.size());
        });
        const Index cuts = std::ssize(own.cuts);
        for (const auto& [bounds, rows] : {std::pair(&own.motion, m_structure.slotCount()),
                                           {&own.reactions, m_structure.slotCount()},
                                           {&own.forces, 6 * cuts},
                                           {&own.deflections, 3 * cuts},
                                           {&own.stresses, 7 * std::ssize(own.places)}}) {
            matrix(bounds->values, rows);
            if (own.isEnvelope()) {
                matrix(bounds->sources, rows);
                expect((bounds->sources.array() >= 0 &&
                        bounds->sources.array() < static_cast<int>(own.loadCases.size()))
                           .all());
            }
        }
        matrix(own.designMotion.values);
        expect(!own.hasDesignMotion() || own.designMotion.values.rows() == m_structure.slotCount());
        (*this)(own.modes, false);
        columns(own.spectra);
        expect(own.isEnvelope() == own.spectra.empty());
    }

private:
    static constexpr bool loads = std::is_same_v<Archive, SolutionLoader>;
    static constexpr Index anySize = -1;

    template <class Matrix>
    void matrix(Matrix& values, Index rows = anySize, Index columns = anySize) {
        using Plain = std::remove_const_t<Matrix>;
        constexpr Index most = limits::fileBytes / sizeof(double);
        Index height = values.rows();
        Index width = values.cols();
        m_archive(height, width);
        expect(height >= 0 && height <= most && width >= 0 && width <= most &&
               height * width <= most && (rows == anySize || height == rows) &&
               (columns == anySize || width == columns) &&
               (Plain::ColsAtCompileTime == Eigen::Dynamic || width == Plain::ColsAtCompileTime));
        if constexpr (loads) {
            values.resize(height, width);
        }
        m_archive(cereal::binary_data(values.data(), static_cast<std::size_t>(values.size()) *
                                                         sizeof(typename Plain::Scalar)));
    }

    template <class Matrix>
    void shared(std::shared_ptr<const Matrix>& pointer, Index rows, Index columns) {
        if constexpr (loads) {
            Matrix values;
            matrix(values, rows, columns);
            pointer = std::make_shared<Matrix>(std::move(values));
        } else {
            matrix(*pointer, rows, columns);
        }
    }

    /// The list grows only as the stream gives entries.
    template <class List, class Visit>
    void each(List& entries, const Visit& visit) {
        std::size_t size = entries.size();
        m_archive(size);
        if constexpr (loads) {
            entries.clear();
        }
        for (std::size_t index = 0; index < size; ++index) {
            if constexpr (loads) {
                entries.resize(index + 1);
            }
            visit(entries[index]);
        }
    }

    void elementLoads(ElementLoads& all) {
        const ElementLoads none = m_structure.noLoads();
        all.resize(none.size());
        for (std::size_t set = 0; set < none.size(); ++set) {
            matrix(all[set], none[set].rows(), none[set].cols());
        }
    }

    void node(std::size_t& index) {
        m_archive(index);
        expect(index < m_structure.layout().nodeCount());
    }

    void nodes(Indices& indices) {
        each(indices, [&](std::size_t& index) { node(index); });
    }

    void places(std::vector<StressPlace>& all) {
        each(all, [&](StressPlace& place) {
            node(place.node);
            m_archive(place.material);
            expect(place.material < m_structure.project().materials.size());
        });
    }

    void columns(std::vector<Column>& all) {
        each(all, [&](Column& column) {
            plain(column.name, column.unit, column.labels, column.values);
            const auto isLabel = [&](double value) {
                return value >= 0 && value < static_cast<double>(column.labels.size());
            };
            expect(column.values.size() == all.front().values.size() &&
                   (!column.isText() || std::ranges::all_of(column.values, isLabel)));
        });
    }

    Archive& m_archive;
    const Structure& m_structure;
};

} // namespace

void storeSolution(std::ostream& stream, const Result& result) {
    cereal::BinaryOutputArchive archive(stream);
    Transfer transfer(archive, *result.structure);
    const std::size_t kind = result.solution.index();
    transfer.plain(result.analysis, result.warnings, kind);
    std::visit([&](auto copy) { transfer(copy); }, result.solution);
}

void loadSolution(std::istream& stream, Result& result) {
    SolutionLoader archive(stream);
    std::size_t kind = 0;
    Transfer transfer(archive, *result.structure);
    transfer.plain(result.analysis, result.warnings, kind);
    expect(kind < std::variant_size_v<decltype(result.solution)> &&
           findNamed(result.structure->project().analyses, result.analysis) != nullptr);
    emplaceAlternative(result.solution, kind);
    std::visit(transfer, result.solution);
}

} // namespace diapason

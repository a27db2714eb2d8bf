#include "solver/editing/unit_change.h"
#include "solver/io/project/project_file.h"
#include "solver/model/checks/cautions.h"
#include "solver/model/data/quantities.h"
#include "solver/results/mass_properties.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

void checkAlike(const Project& metric, const Project& other, UnitSystem units,
                const Analysis& analysis) {
    const bool isStatic = std::holds_alternative<StaticAnalysis>(analysis.type);
    const bool inTime = std::holds_alternative<TransientAnalysis>(analysis.type);
    const std::string table = isStatic ? "displacements" : inTime ? "history" : "frequencies";
    const std::string column = isStatic ? "uz" : inTime ? "uy" : "frequency";
    const std::vector<double> expected = Answer(metric, analysis.name).column(table, column);
    const std::vector<double> values = Answer(other, analysis.name).column(table, column);
    const double size =
        std::abs(std::ranges::max(expected, {}, [](double value) { return std::abs(value); }));
    for (std::size_t row = 0; row < values.size(); ++row) {
        CHECK_WITHIN(values[row] * (isStatic || inTime ? metresIn(units) : 1), expected[row],
                     1e-4 * size);
    }
}

} // namespace

class TestQuantities : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void typedValues() {
        using enum Quantity;
        const std::vector<std::tuple<const char*, Quantity, double>> cases{
            {"14 mm", Length, 0.014},
            {"210 GPa", Stress, 2.1e11},
            {"0.783/10", Length, 0.0783},
            {"0,3", None, 0.3},
            {"1/2 in", Length, 0.0127},
            {"1 m + 20 cm", Length, 1.2},
            {"pi * (2 cm)^2", Area, pi * 4e-4},
            {"7.85 g/cm³", Density, 7850},
            {"-2^2", None, -4},
            {"1 - -2 + -4 - 3^2", None, -10},
            {"2 %", None, 0.02},
            {"60 rpm", AngularVelocity, 2 * pi},
            {"2 kHz", Frequency, 2000},
            {"1 g", Acceleration, 9.80665},
            {"1 g", Mass, 1e-3},
            {"180°", Rotation, pi},
            {"3 kN·m", Moment, 3000}};
        for (const auto& [text, quantity, value] : cases) {
            CHECK_NEAR(evaluate(text, quantity, UnitSystem::MetreKilogram), value, 1e-14);
        }
        QCOMPARE(evaluate("7850 kg/m3", Density, UnitSystem::MillimetreTonne), 7.85e-9);
        QCOMPARE(evaluate("29 ksi", Stress, UnitSystem::InchPound), 29000);
    }

    void whatIsUnclearIsRefused() {
        for (const char* text : {"", "14 kg", "1,500", "1/0", "2 3", "(1", "nan", "1e999",
                                 "3 furlongs", "1.2.3", "sqrt(-1)"}) {
            QVERIFY2(!failureOf([&] { evaluate(text, Quantity::Length, {}); }).isEmpty(), text);
        }
    }

    /// Every cell of every table is the same physical value, whatever the units.
    void convertedModelsGiveTheSameAnswers() {
        for (const char* name : {"sdll150", "space-frame", "sdnl32", "sdlv134"}) {
            const Project metric = example(name);
            for (const UnitSystem units : {UnitSystem::MillimetreTonne, UnitSystem::InchPound}) {
                const Project other = convertedTo(units, metric);
                QVERIFY(cautionsOf(other).empty());
                for (const Analysis& analysis : metric.analyses) {
                    checkAlike(metric, other, units, analysis);
                }
            }
        }
    }

    void everyKeyStaysValidInOtherUnits() {
        const Project project = readProjectFile("tests/io/every-key.json");
        for (const UnitSystem units : {UnitSystem::MetreKilogram, UnitSystem::InchPound}) {
            QCOMPARE(problemsOf(convertedTo(units, project)), problemsOf(project));
        }
    }

    void massAndItsCentre() {
        Project project = solidModel(Block{.size = {1, 2, 3}});
        project.nodes = {{"P", {10, 0, 0}}};
        project.masses = {{.name = "m", .node = "P", .mass = 6 * density, .offset = {0.5, 0, 0}}};
        const MassProperties mass = massOf(project, {}).value();
        CHECK_NEAR(mass.total, 12 * density, 1e-13);
        CHECK_NEAR(mass.centre[0], 5.5, 1e-13);
        CHECK_NEAR(mass.centre[2], 0.75, 1e-13);
    }
};

DIAPASON_TEST(test_quantities, TestQuantities)
#include "test_quantities.moc"

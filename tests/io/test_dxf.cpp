#include "solver/io/dxf/dxf.h"
#include "solver/model/geometry/section_geometry.h"
#include "tests/support/checks.h"
#include "tests/support/registry.h"

#include <numbers>

using namespace diapason;
using namespace diapason::testing;
using std::numbers::pi;

namespace {

/// A file in millimetres, from codes and values separated by spaces.
std::string drawing(const QString& entities) {
    return QString("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 ENTITIES " + entities +
                   " 0 ENDSEC 0 EOF")
        .replace(' ', "\r\n")
        .toStdString();
}

/// With layers "Off", "Frozen" and "Guides", which is not plotted, and some blocks.
std::string drawing(const QString& blocks, const QString& entities) {
    return QString("0 SECTION 2 TABLES 0 LAYER 2 Off 70 0 62 -7 0 LAYER 2 Frozen 70 1 62 7 0 LAYER "
                   "2 On 70 4 62 7 0 LAYER 2 Guides 290 0 0 ENDSEC 0 SECTION 2 BLOCKS " +
                   blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")
        .replace(' ', '\n')
        .toStdString();
}

const QString plate = "0 LWPOLYLINE 70 1 10 -50 20 -50 10 50 20 -50 10 50 20 50 10 -50 20 50 ";
/// Its right angle is on its base point, with sides of 2 along X and 1 along Y.
const QString wedge =
    "0 BLOCK 2 Wedge 10 1 20 1 0 LWPOLYLINE 8 0 70 1 10 1 20 1 10 3 20 1 10 1 20 2 0 ENDBLK ";

double areaOf(const QString& entities) {
    return std::abs(signedArea(parseDxf(drawing(entities)).polygon.outline));
}

} // namespace

class TestDxf : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPolylineWithAnArcAndAHole() {
        // A 4 × 2 rectangle whose right side bulges into a half circle.
        const DxfOutline read =
            parseDxf(drawing("0 CIRCLE 10 1 20 1 40 0.5 0 TEXT 1 note 0 LWPOLYLINE 70 1 10 0 20 0 "
                             "10 4 20 0 42 1 10 4 20 2 10 0 20 2"));
        QCOMPARE(read.metres, 1e-3);
        CHECK_NEAR(signedArea(read.polygon.outline), 8 + pi / 2, 3e-4);
        CHECK_NEAR(std::abs(signedArea(read.polygon.holes.at(0))), pi / 4, 2e-3);
    }

    void looseLinesAndAMirroredArcAreJoined() {
        const Points outline =
            parseDxf(drawing("0 LINE 10 -1 20 0 11 0 21 0 0 ARC 10 0 20 0 40 1 50 0 51 90 230 -1 0 "
                             "LINE 10 0 20 1.000001 11 0 21 0"))
                .polygon.outline;
        CHECK_NEAR(std::abs(signedArea(outline)), pi / 4, 2e-3);
        QVERIFY(encloses(outline, {-0.5, 0.5}));
    }

    void anOldStylePolyline() {
        QCOMPARE(parseDxf(drawing("0 POLYLINE 10 0 20 0 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 2 20 0 "
                                  "0 VERTEX 10 0 20 3 0 SEQEND"))
                     .polygon.outline,
                 (Points{{0, 0}, {2, 0}, {0, 3}}));
    }

    void whatIsNotShownIsLeftOut() {
        for (const QString how :
             {"8 OFF", "8 frozen", "8 Defpoints", "8 Guides", "60 1", "67 1", "410 Layout1"}) {
            const DxfOutline read = parseDxf(
                drawing(wedge + "0 ENDBLK", plate + "0 CIRCLE " + how + " 40 9 0 3DFACE " + how +
                                                " 0 INSERT 2 Wedge " + how + " 0 ARC_DIMENSION"));
            QVERIFY2(read.polygon.holes.empty(), qPrintable(how));
        }
        const QString blocks = "0 BLOCK 2 B 0 CIRCLE 8 0 40 1 0 CIRCLE 8 On 10 5 40 1 0 CIRCLE 8 "
                               "Off 10 9 40 1 0 ENDBLK";
        for (const auto& [layer, holes] :
             std::map<QString, std::size_t>{{"On", 2}, {"Off", 1}, {"Frozen", 0}}) {
            const DxfOutline read = parseDxf(drawing(blocks, plate + "0 INSERT 2 B 8 " + layer));
            QCOMPARE(read.polygon.holes.size(), holes);
            CHECK_HOLDS(read.notes.at(0).c_str(), "off, frozen");
        }
    }

    void namesAreReadInAnyCaseAndEncoding() {
        for (const auto& [name, used] :
             std::map<std::string, std::string>{{"Coté", "COTÉ"},
                                                {"Łuk_żółty", "ŁUK_ŻÓŁTY"},
                                                {"άξονας", "ΆΞΟΝΑΣ"},
                                                {"Чертёж", "ЧЕРТЁЖ"},
                                                {"Cot\\U+00E9", "COTÉ"},
                                                {"\xEE\xF1\xFC", "ОСЬ"}}) {
            std::string text = "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1251 0 ENDSEC 0 LAYER 2 ";
            text.append(name).append(" 62 -3 0 BLOCK 2 ").append(name);
            text.append(" 0 CIRCLE 40 9 0 ENDBLK 0 SECTION 2 ENTITIES 0 INSERT 2 ").append(used);
            text.append(" 0 CIRCLE 40 1 8 ").append(used).append(" 0 ENDSEC 0 EOF");
            std::ranges::replace(text, ' ', '\n');
            QVERIFY2(parseDxf(text).polygon.holes.empty(), used.c_str());
        }
    }

    void aWidthIsNoted() {
        QVERIFY(parseDxf(drawing(plate + "43 0")).notes.empty());
        for (const QString& wide :
             {plate + "43 10", plate + "41 2",
              QString("0 POLYLINE 70 1 0 VERTEX 0 VERTEX 10 2 40 1 0 VERTEX 20 3 0 SEQEND")}) {
            CHECK_HOLDS(parseDxf(drawing(wide)).notes.at(0).c_str(), "has a width");
        }
    }

    /// A segment this flat has 2/3 of its chord times its rise.
    void shallowCurvesKeepTheirRise() {
        CHECK_NEAR(areaOf("0 LWPOLYLINE 70 1 10 0 20 0 42 0.02 10 1000 20 0 42 0.02"), 2 * 2e4 / 3,
                   1.1e-3);
        CHECK_NEAR(areaOf("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 150 20 2 10 "
                          "300 20 0 0 LINE 11 300"),
                   200, 1.1e-3);
        const double angle = pi / 45;
        const double segment = (angle - std::sin(angle)) / 2;
        const auto chord = [&](double ratio) {
            return QString("0 LINE 10 1 11 %1 21 %2 ")
                .arg(std::cos(angle), 0, 'g', 17)
                .arg(ratio * std::sin(angle), 0, 'g', 17);
        };
        CHECK_NEAR(areaOf(chord(1) + "0 ARC 40 1 50 0 51 4"), segment, 1.1e-3);
        CHECK_NEAR(
            areaOf(chord(0.5) + "0 ELLIPSE 11 1 40 0.5 42 " + QString::number(angle, 'g', 17)),
            segment / 2, 1.1e-3);
    }

    void manyCurvesStayWithinTheLimit() {
        const auto lenses = [](const QString& bulge, const QString& count) {
            return parseDxf(
                drawing(QString("0 BLOCK 2 B 0 LWPOLYLINE 70 1 10 0 42 %1 10 0.01 42 %1 0 ENDBLK")
                            .arg(bulge),
                        plate + "0 INSERT 2 B 44 0.02 70 " + count));
        };
        // Arcs of 90° keep their pieces of 5°.
        const DxfOutline fillets = lenses("0.41421356", "500");
        QCOMPARE(fillets.polygon.holes.at(0).size(), 36U);
        QVERIFY(fillets.notes.empty());
        const DxfOutline shallow = lenses("0.02", "1000");
        QCOMPARE(shallow.polygon.holes.at(0).size(), 16U);
        CHECK_HOLDS(shallow.notes.at(0).c_str(), "cut coarsely");
    }

    void blocksArePutInPlace() {
        const QString blocks = wedge + "0 BLOCK 2 Outer 0 INSERT 2 WEDGE 10 1 50 90 0 ENDBLK";
        for (const auto& [insert, corners] :
             std::map<QString, Points>{{"Wedge 10 5 20 7 30 4", {{5, 7}, {7, 7}, {5, 8}}},
                                       {"Wedge 41 -2 42 3 50 90", {{0, 0}, {0, -4}, {-3, 0}}},
                                       {"Wedge 10 5 230 -1", {{-5, 0}, {-7, 0}, {-5, 1}}},
                                       {"Outer 20 1 41 3", {{3, 1}, {3, 3}, {0, 1}}}}) {
            const Points read = parseDxf(drawing(blocks, "0 INSERT 2 " + insert)).polygon.outline;
            QCOMPARE(read.size(), corners.size());
            for (std::size_t corner = 0; corner < read.size(); ++corner) {
                CHECK_WITHIN(read[corner][0], corners[corner][0], 1e-14);
                CHECK_WITHIN(read[corner][1], corners[corner][1], 1e-14);
            }
        }
        // The spacing turns with the block, but is not scaled.
        const std::vector<Points> holes =
            parseDxf(
                drawing(blocks, plate + "0 INSERT 2 Wedge 41 2 42 2 50 90 70 3 71 2 44 10 45 20"))
                .polygon.holes;
        QCOMPARE(holes.size(), 6U);
        QVERIFY(std::ranges::any_of(
            holes, [](const Points& hole) { return encloses(hole, {-20.5, 20.5}); }));
    }

    /// Pieces of 5° lose 1.27e-3 of a circle.
    void ellipsesAndSplinesAreAsCloseAsArcs() {
        CHECK_NEAR(areaOf("0 ELLIPSE 10 9 11 3 21 4 40 0.2 41 0 42 6.283186"), 5 * pi, 1.3e-3);
        const QString half = "0 LINE 10 -2 11 2 0 ELLIPSE 11 2 40 0.5 41 0 42 3.14159265359 230 -1";
        CHECK_NEAR(areaOf(half), pi, 1.3e-3);
        QVERIFY(encloses(parseDxf(drawing(half)).polygon.outline, {0, -0.5}));
        // A rational quarter circle, and Archimedes' parabola.
        const QString quadratic = "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 ";
        CHECK_NEAR(
            areaOf(
                quadratic +
                "41 1 41 0.70710678119 41 1 10 1 20 0 10 1 20 1 10 0 20 1 0 LINE 11 1 0 LINE 21 1"),
            pi / 4, 1.3e-3);
        CHECK_NEAR(areaOf(quadratic + "10 -1 20 0 10 0 20 2 10 1 20 0 0 LINE 10 -1 11 1"), 4.0 / 3,
                   1.3e-3);
        // A periodic quadratic cuts a third of a triangle of 1/2 from each corner of its square.
        CHECK_NEAR(areaOf("0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8 10 0 20 "
                          "0 10 2 20 0 10 2 20 2 10 0 20 2 10 0 20 0 10 2 20 0"),
                   4 - 4.0 / 6, 1.3e-3);
    }

    void splinesThroughFitPoints() {
        // The natural spline is y = (3s − s³)/2 on each half, with s = 1 − |x|.
        CHECK_NEAR(areaOf("0 SPLINE 11 -1 21 0 11 0 21 1 11 1 21 0 0 LINE 10 -1 11 1"), 1.25,
                   1.3e-3);
        // Upright tangents make the Bézier cubic (0, 0), (0, 1), (3, 1), (3, 0).
        CHECK_NEAR(areaOf("0 SPLINE 12 0 22 1 13 0 23 -1 11 0 21 0 11 3 21 0 0 LINE 11 3"), 1.8,
                   1.3e-3);
        QString round = "0 SPLINE 70 1";
        for (int point = 0; point < 24; ++point) {
            round += QString(" 11 %1 21 %2")
                         .arg(std::cos(point * pi / 12))
                         .arg(std::sin(point * pi / 12));
        }
        CHECK_NEAR(areaOf(round), pi, 1.3e-3);
    }

    void whatCannotBeReadIsNamed() {
        for (const auto& [text, message] : std::vector<std::pair<std::string, QString>>{
                 {drawing("0 REGION"), "REGION entities cannot be read"},
                 {drawing("0 SPLINE"), "neither control points"},
                 {drawing("0 SPLINE 71 1 40 0 40 1 10 0 10 1"), "knots"},
                 {drawing("0 SPLINE 71 1 40 0 40 0 40 1 40 1 41 1 41 0 10 0 10 1"),
                  "positive weight"},
                 {drawing("0 SPLINE 70 1 11 0 11 1 31 1 11 0 21 1"), "not in the XY plane"},
                 {drawing("0 POLYLINE 70 9 0 VERTEX 0 VERTEX 10 1 0 VERTEX 20 1 30 1 0 SEQEND"),
                  "not in the XY plane"},
                 {drawing(plate + "0 CIRCLE 30 5 40 1"), "in one plane"},
                 {drawing("0 INSERT 2 A"), "no block is named \"A\""},
                 {drawing("0 BLOCK 2 A 70 4 0 ENDBLK", "0 INSERT 2 A"), "in another file"},
                 {drawing("0 BLOCK 2 A 0 INSERT 2 a 0 ENDBLK", "0 INSERT 2 A"), "contains itself"},
                 {drawing("0 BLOCK 2 A 0 ENDBLK", "0 INSERT 2 A 70 1e30 44 1"), "too many"},
                 {drawing(wedge + "0 ENDBLK", "0 INSERT 2 Wedge 70 30000 44 5"), "more points"},
                 {drawing("0 LINE 10 0 20 0 11 1 21 2"), "ends at (1, 2)"},
                 {drawing("0 CIRCLE 40 1,5"), "line 18: \"1,5\" is not a number"},
                 {drawing("0 CIRCLE 40 1 210 1"), "not in the XY plane"},
                 {drawing("0 TEXT"), "no closed outline"},
                 {"AutoCAD Binary DXF\r\n", "text (ASCII)"},
                 {"0\nSECTION\n", "ends before"}}) {
            try {
                parseDxf(text);
                QFAIL(qUtf8Printable(message));
            } catch (const DxfError& error) {
                CHECK_HOLDS(error.what(), message);
            }
        }
    }
};

DIAPASON_TEST(test_dxf, TestDxf)
#include "test_dxf.moc"

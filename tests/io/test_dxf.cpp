#include "solver/io/dxf.h"
#include "solver/model/section_geometry.h"
#include "tests/support/checks.h"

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

    void whatCannotBeReadIsNamed() {
        for (const auto& [text, message] : std::vector<std::pair<std::string, QString>>{
                 {drawing("0 SPLINE"), "SPLINE entities cannot be read"},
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

QTEST_GUILESS_MAIN(TestDxf)
#include "test_dxf.moc"

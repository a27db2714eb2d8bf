#include "solver/analyses/run.h"
#include "solver/io/results/paraview.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <vtkCell.h>
#include <vtkDataArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridReader.h>

using namespace diapason;
using namespace diapason::testing;

namespace {

/// By the divergence theorem, over the corners of its faces.
double volumeOf(vtkCell& cell) {
    double volume = 0;
    for (int index = 0; index < cell.GetNumberOfFaces(); ++index) {
        vtkCell& face = *cell.GetFace(index);
        const auto at = [&](int corner) { return Vector3(face.GetPoints()->GetPoint(corner)); };
        for (int last = 2; last < face.GetNumberOfEdges(); ++last) {
            volume += at(0).dot(at(last - 1).cross(at(last))) / 6;
        }
    }
    return volume;
}

} // namespace

class TestExports : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void vtkReadsTheParaViewSeries() {
        const QTemporaryDir folder;
        const Result result = runAnalysis(example("sdnl32"), "Soft stop");
        QFile series(folder.filePath("a & b.pvd"));
        writeParaViewSeries(series.fileName().toStdString(), result);

        QVERIFY(series.open(QIODevice::ReadOnly));
        QXmlStreamReader xml(&series);
        QMap<QString, QString> frames;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"DataSet") {
                frames[xml.attributes().value("timestep").toString()] =
                    xml.attributes().value("file").toString();
            }
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(frames.size(), 601);

        vtkNew<vtkXMLUnstructuredGridReader> reader;
        reader->SetFileName(qUtf8Printable(folder.filePath(frames["0.003"])));
        reader->Update();
        vtkUnstructuredGrid& grid = *reader->GetOutput();
        QCOMPARE(grid.GetNumberOfCells(), 12);
        QCOMPARE(grid.GetPoint(1)[0], 0.783);
        // code_aster's value for the tip.
        CHECK_WITHIN(grid.GetPointData()->GetVectors()->GetComponent(1, 1), -4.95e-3, 1e-5);
    }

    /// VTK's own cells must have their faces outwards, and enclose the wheel.
    void vtkReadsAWholeWheelOfEveryElement() {
        const Scratch scratch;
        for (const CellType type : allCellTypes) {
            Project project = solidModel(Cylinder{2, 1, 1, 90, {}, {2, 3, 2}, type});
            addWheel(project, 4, 1).nodalDiameters = {1};
            writeVtu(scratch.path("a.vtu"), runAnalysis(project, "wheel"), 0);
            vtkNew<vtkXMLUnstructuredGridReader> reader;
            reader->SetFileName(scratch.path("a.vtu").c_str());
            reader->Update();
            vtkUnstructuredGrid& grid = *reader->GetOutput();
            double volume = 0;
            for (vtkIdType index = 0; index < grid.GetNumberOfCells(); ++index) {
                volume += volumeOf(*grid.GetCell(index));
            }
            // Between the corners, a ring of twelve sides.
            CHECK_NEAR(volume, 3 * (4 - 1), 1e-10);
            QCOMPARE(grid.GetPointData()->GetArray("stress")->GetNumberOfTuples(),
                     grid.GetNumberOfPoints());
        }
    }
};

DIAPASON_TEST(test_exports, TestExports)
#include "test_exports.moc"

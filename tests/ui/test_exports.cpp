#include "solver/analyses/run.h"
#include "solver/io/paraview.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"

#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <vtkDataArray.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridReader.h>

using namespace diapason;
using namespace diapason::testing;

class TestExports : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void vtkReadsTheParaViewSeries() {
        const QTemporaryDir folder;
        const Result result = runAnalysis(example("sdnl32"), "Soft stop");
        QFile series(folder.filePath("a & b.pvd"));
        writeParaViewSeries(series.fileName().toStdString(), *result.structure,
                            std::get<TransientSolution>(result.solution));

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
};

QTEST_GUILESS_MAIN(TestExports)
#include "test_exports.moc"

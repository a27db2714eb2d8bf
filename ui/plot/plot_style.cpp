#include "ui/plot/plot_style.h"

#include "ui/common/theme.h"

#include <qcustomplot.h>

namespace diapason {

void applyColours(QCustomPlot& plot) {
    plot.setBackground(colours::paper);
    for (QCPAxisRect* pane : plot.axisRects()) {
        for (QCPAxis* axis : pane->axes()) {
            axis->setBasePen(colours::ink);
            axis->setTickPen(colours::ink);
            axis->setTickLabelColor(colours::ink);
            axis->setLabelColor(colours::ink);
            axis->grid()->setPen(colours::grid);
            axis->grid()->setZeroLinePen(colours::ghost);
        }
        if (auto* legend = qobject_cast<QCPLegend*>(pane->insetLayout()->elementAt(0))) {
            legend->setBrush(faded(colours::paper, 210));
            legend->setBorderPen(colours::grid);
            legend->setTextColor(colours::ink);
        }
    }
    plot.replot(QCustomPlot::rpQueuedReplot);
}

void paintOnPaper(QCustomPlot& plot, QPaintDevice& device, QSize size, double scale) {
    {
        const OnPaper paper;
        applyColours(plot);
        QCPPainter painter(&device);
        painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching |
                         QCPPainter::pmNonCosmetic);
        painter.scale(scale, scale);
        plot.toPainter(&painter, size.width(), size.height());
    }
    applyColours(plot);
}

QImage pictureOf(QCustomPlot& plot, QSize size) {
    constexpr int scale = 2;
    QImage image(scale * size, QImage::Format_RGB32);
    paintOnPaper(plot, image, size, scale);
    return image;
}

} // namespace diapason

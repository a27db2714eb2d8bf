#pragma once

#include <QImage>

#include <functional>

class QWidget;

namespace diapason {

/// Encodes an H.264 video of that many seconds with the ffmpeg program, behind a progress dialog.
/// `frameAt` takes a share from 0 to 1. Throws FileError or Cancelled, leaving any old file whole.
void writeVideo(QWidget* parent, const QString& path, double seconds,
                const std::function<QImage(double share)>& frameAt);

} // namespace diapason

#include "ui/render/video.h"

#include "solver/core/progress.h"
#include "solver/io/text/text_file.h"
#include "ui/common/text.h"

#include <QProcess>
#include <QProgressDialog>
#include <QTemporaryDir>

namespace diapason {

void writeVideo(QWidget* parent, const QString& path, double seconds,
                const std::function<QImage(double share)>& frameAt) {
    constexpr int perSecond = 30;
    const int frames = std::max(2, qRound(seconds * perSecond));
    const QSize size = frameAt(0).size();
    const QTemporaryDir folder;
    QFile encoded(folder.filePath("video.mp4"));

    QProcess encoder;
    // Players expect yuv420p, which needs even sides.
    encoder.start("ffmpeg", {"-nostdin",
                             "-loglevel",
                             "error",
                             "-f",
                             "rawvideo",
                             "-pixel_format",
                             "rgba",
                             "-video_size",
                             QString("%1x%2").arg(size.width()).arg(size.height()),
                             "-framerate",
                             QString::number(perSecond),
                             "-i",
                             "pipe:0",
                             "-vf",
                             "crop=trunc(iw/2)*2:trunc(ih/2)*2",
                             "-c:v",
                             "libx264",
                             "-preset",
                             "veryfast",
                             "-crf",
                             "18",
                             "-pix_fmt",
                             "yuv420p",
                             encoded.fileName()});
    if (!encoder.waitForStarted()) {
        throw FileError(
            "videos are encoded by the ffmpeg program, which could not be started; install it");
    }
    QProgressDialog progress(QObject::tr("Encoding the video…"), QObject::tr("Cancel"), 0, frames,
                             parent);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(0);
    for (int frame = 0; frame < frames && encoder.state() == QProcess::Running; ++frame) {
        progress.setValue(frame);
        if (progress.wasCanceled()) {
            encoder.kill();
            encoder.waitForFinished();
            throw Cancelled();
        }
        const QImage image =
            frameAt(frame / (frames - 1.0)).scaled(size).convertToFormat(QImage::Format_RGBA8888);
        encoder.write(reinterpret_cast<const char*>(image.constBits()), image.sizeInBytes());
        while (encoder.bytesToWrite() > 0 && encoder.waitForBytesWritten()) {
        }
    }
    encoder.closeWriteChannel();
    encoder.waitForFinished(-1);
    if (encoder.exitStatus() != QProcess::NormalExit || encoder.exitCode() != 0 ||
        !encoded.open(QIODevice::ReadOnly)) {
        throw FileError("ffmpeg failed: " + encoder.readAllStandardError().toStdString());
    }
    writeFileAtomically(toPath(path), encoded.readAll().toStdString(), Durability::Buffered);
}

} // namespace diapason

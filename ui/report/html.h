#pragma once

#include <QImage>
#include <QStringList>
#include <functional>

namespace diapason {

/// A self-contained page, in the part of HTML that Qt can also lay out. All that it is given is
/// text.
class Html {
public:
    explicit Html(const QString& title);

    std::function<void()> pulse; ///< If set, it is called at each picture and table.

    /// Those of level 2 are numbered, and listed in the contents.
    void heading(int level, const QString& text);
    /// The list of contents goes here. In a PDF it has page numbers, and ends its page.
    void contents();
    void warning(const QString& text);
    /// Labels, each with its value beside it, `across` to a row.
    void facts(const QList<std::pair<QString, QString>>& pairs, int across = 1);
    void paragraph(const QString& text);
    /// They share the width of the page, `across` to a row.
    void pictures(const QList<QImage>& images, int across = 1);
    /// The first row is the header. Columns of numbers stand to the right. What follows a number
    /// after a line break is a note, in a cell beside it.
    void table(const QList<QStringList>& rows);
    /// A picture with a table beside it.
    void figure(const QImage& picture, const QList<QStringList>& rows);

    [[nodiscard]] QByteArray toHtml() const;
    /// On A4 pages.
    [[nodiscard]] QByteArray toPdf() const;

    static constexpr int width = 660; ///< Of the text, in CSS pixels.

private:
    void image(const QImage& picture, int shownWidth);

    [[nodiscard]] QString body(bool paged) const;

    QString m_title;
    QString m_body;
    QStringList m_chapters;
    qsizetype m_contentsAt = -1;
};

} // namespace diapason

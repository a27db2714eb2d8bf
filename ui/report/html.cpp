#include "ui/report/html.h"

#include "ui/common/text.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>

namespace diapason {
namespace {

constexpr auto style =
    "body { font-family: sans-serif; font-size: 12px; color: #14181c; }"
    "h1, h2, h3 { color: #28496b; } h2 { margin-top: 26px; }"
    "h3 { margin-top: 16px; margin-bottom: 4px; } h4 { margin-top: 10px; margin-bottom: 3px; }"
    "table.data { border-collapse: collapse; font-size: 11px; margin: 4px 0 6px 0; }"
    "table.data td, table.data th { border: 1px solid #d0d6dc; padding: 2px 5px; }"
    "th, td.label { background: #eef1f5; } a { color: #28496b; text-decoration: none; }"
    "td.number, td.note { white-space: nowrap; } td.note { color: #6b7682; }"
    "p.warning { background: #fff4d6; margin: 3px 0; }";
constexpr auto browserStyle = "body { background: white; max-width: 700px; margin: 2em auto; }";

/// Stands for a page number in the contents, until the pages are known. No name can hold it.
const QChar pageMark(0xE000);

QString pageOf(const QString& title, const QString& styles, const QString& body) {
    return "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>" + title.toHtmlEscaped() +
           "</title>\n<style>" + styles + "</style></head>\n<body>\n" + body + "</body></html>\n";
}

QString escaped(const QString& text) {
    return text.toHtmlEscaped().remove(pageMark).replace('\n', "<br>");
}

/// The room that a heading needs with the start of what follows it.
double roomFor(const QTextDocument& text, const QTextBlock& heading) {
    double room = 30;
    QTextBlock block = heading.next();
    for (int ahead = 0; ahead < 3 && block.isValid(); ++ahead, block = block.next()) {
        if (const QTextTable* table = QTextCursor(block).currentTable()) {
            // A short table stays whole. One that holds a figure is a single tall row.
            return room + (table->rows() == 1 ? 380 : 19 * std::min(table->rows(), 12) + 20);
        }
        if (const QTextCharFormat format = block.begin().fragment().charFormat();
            format.isImageFormat()) {
            return room + format.toImageFormat().height() + 30;
        }
        room += text.documentLayout()->blockBoundingRect(block).height() + 12;
    }
    return room;
}

/// Qt has no "page-break-after: avoid". The first chapter also starts a page. Returns the page of
/// each.
QList<int> breakPages(QTextDocument& text) {
    const double height = text.pageSize().height();
    const auto topOf = [&](const QTextBlock& block) {
        return text.documentLayout()->blockBoundingRect(block).top();
    };
    QList<int> pages;
    text.documentLayout()->documentSize();
    for (QTextBlock block = text.begin(); block.isValid(); block = block.next()) {
        const int level = block.blockFormat().headingLevel();
        const double used = std::fmod(topOf(block), height);
        if (level > 1 && used > 40 &&
            ((level == 2 && pages.isEmpty()) ||
             height - used < std::max(level == 2 ? 300.0 : 0.0, roomFor(text, block)))) {
            QTextBlockFormat format;
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).mergeBlockFormat(format);
            // Left to itself, Qt lays out only a part of what follows.
            text.markContentsDirty(block.position(), text.characterCount() - block.position());
        }
        if (level == 2) {
            pages.append(static_cast<int>((topOf(block) + 5) / height) + 1);
        }
    }
    return pages;
}

void numberContents(QTextDocument& text, const QList<int>& pages) {
    for (const int page : pages) {
        text.find(pageMark).insertText(QString::number(page));
    }
    text.setPageSize(text.pageSize());
    text.documentLayout()->documentSize();
}

} // namespace

Html::Html(const QString& title) : m_title(title) {
    heading(1, title);
}

void Html::heading(int level, const QString& text) {
    if (level != 2) {
        m_body += QString("<h%1>%2</h%1>\n").arg(QString::number(level), escaped(text));
        return;
    }
    m_chapters.append(QString::number(m_chapters.size() + 1) + "&nbsp; " + escaped(text));
    m_body += QString("<h2 id=\"part%1\">%2</h2>\n")
                  .arg(QString::number(m_chapters.size()), m_chapters.back());
}

void Html::contents() {
    m_contentsAt = m_body.size();
}

void Html::warning(const QString& text) {
    m_body += R"(<p class="warning">)" + escaped(text) + "</p>\n";
}

void Html::facts(const QList<std::pair<QString, QString>>& pairs, int across) {
    m_body += pairs.isEmpty() ? ""
              : across > 1    ? R"(<table class="data" width="100%">)"
                              : R"(<table class="data">)";
    for (qsizetype index = 0; index < pairs.size(); ++index) {
        m_body += (index % across == 0 ? "<tr>" : "") +
                  QString(R"(<td class="label"%1>%2</td><td%3>%4</td>)")
                      .arg(across > 1 ? QString(R"( width="%1%")").arg(36 / across) : "",
                           escaped(pairs[index].first),
                           across > 1 ? QString(R"( width="%1%")").arg(64 / across) : "",
                           escaped(pairs[index].second));
        m_body += (index + 1) % across == 0 || index + 1 == pairs.size() ? "</tr>\n" : "";
    }
    m_body += pairs.isEmpty() ? "" : "</table>\n";
}

QString Html::body(bool paged) const {
    if (m_contentsAt < 0) {
        return m_body;
    }
    QString list = "<h3>" + escaped(QObject::tr("Contents")) + R"(</h3><table width="70%">)";
    for (qsizetype index = 0; index < m_chapters.size(); ++index) {
        list += paged ? QString(R"(<tr><td>%1</td><td align="right">%2</td></tr>)")
                            .arg(m_chapters[index], pageMark)
                      : QString(R"(<tr><td><a href="#part%1">%2</a></td></tr>)")
                            .arg(QString::number(index + 1), m_chapters[index]);
    }
    return QString(m_body).insert(m_contentsAt, list + "</table>\n");
}

void Html::paragraph(const QString& text) {
    m_body += text.isEmpty() ? "" : "<p>" + escaped(text) + "</p>\n";
}

void Html::image(const QImage& picture, int shownWidth) {
    if (pulse) {
        pulse();
    }
    m_body += QString(R"(<img alt="" width="%1" height="%2" src="data:image/png;base64,)")
                  .arg(shownWidth)
                  .arg(shownWidth * picture.height() / picture.width()) +
              pngOf(picture).toBase64() + "\">";
}

void Html::pictures(const QList<QImage>& images, int across) {
    for (qsizetype first = 0; first < images.size(); first += across) {
        m_body += "<p>";
        for (const QImage& picture : images.mid(first, across)) {
            image(picture, width / across);
        }
        m_body += "</p>\n";
    }
}

void Html::table(const QList<QStringList>& rows) {
    if (pulse) {
        pulse();
    }
    const auto holdsNumbers = [&](qsizetype column) {
        return std::ranges::all_of(rows.mid(1), [&](const QStringList& row) {
            bool isNumber = false;
            row.value(column).section('\n', 0, 0).toDouble(&isNumber);
            return isNumber || row.value(column).isEmpty();
        });
    };
    QStringList openings;
    QList<bool> noted;
    m_body += R"(<table class="data"><thead><tr>)";
    for (const QString& header : rows.front()) {
        const qsizetype column = openings.size();
        const bool isNumeric = holdsNumbers(column);
        openings.append(isNumeric ? R"(<td align="right" class="number">)" : "<td>");
        noted.append(isNumeric && std::ranges::any_of(rows, [&](const QStringList& row) {
                         return row.value(column).contains('\n');
                     }));
        m_body += (noted.back() ? R"(<th colspan="2">)" : "<th>") + escaped(header) + "</th>";
    }
    m_body += "</tr></thead>\n";
    for (const QStringList& row : rows.mid(1)) {
        m_body += "<tr>";
        for (qsizetype column = 0; column < openings.size(); ++column) {
            const QString cell = row.value(column);
            m_body += openings[column] + escaped(noted[column] ? cell.section('\n', 0, 0) : cell) +
                      "</td>";
            m_body += noted[column]
                          ? R"(<td class="note">)" + escaped(cell.section('\n', 1)) + "</td>"
                          : "";
        }
        m_body += "</tr>\n";
    }
    m_body += "</table>\n";
}

void Html::figure(const QImage& picture, const QList<QStringList>& rows) {
    m_body += R"(<table><tr><td valign="top">)";
    image(picture, width * 2 / 5);
    m_body += "</td><td>";
    table(rows);
    m_body += "</td></tr></table>\n";
}

QByteArray Html::toHtml() const {
    return pageOf(m_title, QString(style) + browserStyle, body(false)).toUtf8();
}

QByteArray Html::toPdf() const {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&file);
    pdf.setTitle(m_title);
    pdf.setCreator("Diapason");
    pdf.setResolution(96);
    pdf.setPageLayout({QPageSize(QPageSize::A4),
                       QPageLayout::Portrait,
                       {13, 14, 13, 10},
                       QPageLayout::Millimeter});
    constexpr int footer = 24;
    const QSizeF page(pdf.width(), pdf.height() - footer);
    QTextDocument text;
    text.documentLayout()->setPaintDevice(&pdf);
    text.setDocumentMargin(0);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WordWrap);
    text.setDefaultTextOption(wrapping);
    text.setHtml(pageOf(m_title, style, body(true)));
    text.setPageSize(page);
    numberContents(text, breakPages(text));

    QPainter painter(&pdf);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    QFont small = painter.font();
    small.setPixelSize(10);
    painter.setFont(small);
    for (int number = 0; number < text.pageCount(); ++number) {
        if (number > 0) {
            pdf.newPage();
        }
        painter.save();
        painter.translate(0, -number * page.height());
        text.drawContents(&painter, {{0, number * page.height()}, page});
        painter.restore();
        painter.drawText(QRectF(0, page.height(), page.width(), footer),
                         Qt::AlignRight | Qt::AlignBottom,
                         QString("%1 / %2").arg(number + 1).arg(text.pageCount()));
        painter.drawText(
            QRectF(0, page.height(), page.width(), footer), Qt::AlignLeft | Qt::AlignBottom,
            painter.fontMetrics().elidedText(m_title, Qt::ElideRight, pdf.width() - 100));
    }
    painter.end();
    return file.data();
}

} // namespace diapason

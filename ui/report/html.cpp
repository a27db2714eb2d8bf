#include "ui/report/html.h"

#include "ui/common/text.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

namespace diapason {
namespace {

constexpr auto style =
    "body { font-family: sans-serif; font-size: 13px; color: #14181c; }"
    "h1, h2, h3 { color: #28496b; } h2 { margin-top: 26px; }"
    "h3 { margin-top: 16px; margin-bottom: 4px; } h4 { margin-top: 10px; margin-bottom: 3px; }"
    "table.data { border-collapse: collapse; font-size: 11px; margin: 4px 0 6px 0; }"
    "table.data td, table.data th { border: 1px solid #d0d6dc; padding: 2px 5px; }"
    "th { background: #eef1f5; }";
constexpr auto browserStyle = "body { background: white; max-width: 700px; margin: 2em auto; }";

QString pageOf(const QString& title, const QString& styles, const QString& body) {
    return "<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\"><title>" + title.toHtmlEscaped() +
           "</title>\n<style>" + styles + "</style></head>\n<body>\n" + body + "</body></html>\n";
}

QString escaped(const QString& text) {
    return text.toHtmlEscaped().replace('\n', "<br>");
}

/// Qt has no "page-break-after: avoid". A section's picture and table need more room than a few
/// rows.
void keepHeadingsWithWhatFollows(QTextDocument& text) {
    const double height = text.pageSize().height();
    text.documentLayout()->documentSize();
    for (QTextBlock block = text.begin(); block.isValid(); block = block.next()) {
        const int level = block.blockFormat().headingLevel();
        const double needed = level == 3 ? 120 : 400;
        if (level > 1 &&
            height - std::fmod(text.documentLayout()->blockBoundingRect(block).top(), height) <
                needed) {
            QTextBlockFormat format;
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).mergeBlockFormat(format);
            // Left to itself, Qt lays out only a part of what follows.
            text.setPageSize(text.pageSize());
            text.documentLayout()->documentSize();
        }
    }
}

} // namespace

Html::Html(const QString& title) : m_title(title) {
    heading(1, title);
}

void Html::heading(int level, const QString& text) {
    m_body += QString("<h%1>%2</h%1>\n").arg(QString::number(level), escaped(text));
}

void Html::paragraph(const QString& text) {
    m_body += text.isEmpty() ? "" : "<p>" + escaped(text) + "</p>\n";
}

void Html::image(const QImage& picture, int shownWidth) {
    m_body += QString(R"(<img alt="" width="%1" height="%2" src="data:image/png;base64,)")
                  .arg(shownWidth)
                  .arg(shownWidth * picture.height() / picture.width()) +
              pngOf(picture).toBase64() + "\">";
}

void Html::pictures(const QList<QImage>& images) {
    m_body += "<p>";
    for (const QImage& picture : images) {
        image(picture, width / static_cast<int>(images.size()));
    }
    m_body += "</p>\n";
}

void Html::table(const QList<QStringList>& rows) {
    m_body += R"(<table class="data">)";
    for (const QStringList& row : rows) {
        const bool isHeader = &row == &rows.front();
        m_body += isHeader ? "<thead><tr>" : "<tr>";
        for (const QString& cell : row) {
            bool isNumber = false;
            cell.toDouble(&isNumber);
            m_body += QString(isHeader   ? "<th>%1</th>"
                              : isNumber ? R"(<td align="right">%1</td>)"
                                         : "<td>%1</td>")
                          .arg(escaped(cell));
        }
        m_body += isHeader ? "</tr></thead>\n" : "</tr>\n";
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
    return pageOf(m_title, QString(style) + browserStyle, m_body).toUtf8();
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
    text.setHtml(pageOf(m_title, style, m_body));
    text.setPageSize(page);
    keepHeadingsWithWhatFollows(text);
    QPainter painter(&pdf);
    painter.setRenderHint(QPainter::LosslessImageRendering);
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
    }
    painter.end();
    return file.data();
}

} // namespace diapason

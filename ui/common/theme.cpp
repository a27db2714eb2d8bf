#include "ui/common/theme.h"

#include "ui/common/text.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QProxyStyle>
#include <QScopeGuard>
#include <QSettings>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolTip>

namespace diapason {
namespace {

constexpr auto themeKey = "theme";
Theme shown = Theme::Light;

void setColours(Theme theme) {
    using namespace colours;
    static const std::vector<std::tuple<QColor*, QColor, QRgb>> table{
        {&background, background, 0x22262b},
        {&paper, paper, 0x1c1f23},
        {&ink, ink, 0xe3e8ed},
        {&line, line, 0x8fb4d9},
        {&ghost, ghost, 0x6b737c},
        {&grid, grid, 0x394048},
        {&support, support, 0x4fc383},
        {&stop, stop, 0x90a9b6},
        {&gauge, gauge, 0x3fc6d4},
        {&load, load, 0xff6b66},
        {&reaction, reaction, 0xd08be8},
        {&rightCut, rightCut, 0x56b4e9}};
    shown = theme;
    for (const auto& [colour, light, dark] : table) {
        *colour = theme == Theme::Dark ? QColor(dark) : light;
    }
}

QPalette paletteOf(Theme theme) {
    const bool dark = theme == Theme::Dark;
    QPalette palette(QColor(dark ? 0x3a3f46 : 0xf4f5f6), QColor(dark ? 0x2d3137 : 0xefeff0));
    const auto set = [&](std::initializer_list<QPalette::ColorRole> roles, QRgb light, QRgb inDark,
                         QPalette::ColorGroup group = QPalette::All) {
        for (const QPalette::ColorRole role : roles) {
            palette.setColor(group, role, dark ? inDark : light);
        }
    };
    using enum QPalette::ColorRole;
    set({WindowText, Text, ButtonText, ToolTipText}, 0x14181c, 0xe6e9ed);
    set({WindowText, Text, ButtonText}, 0x9a9ea3, 0x7d848c, QPalette::Disabled);
    set({Base}, 0xffffff, 0x1f2226);
    set({AlternateBase}, 0xf6f7f8, 0x272b30);
    set({ToolTipBase}, 0xfffff0, 0x3a3f46);
    set({PlaceholderText}, 0x737a82, 0x99a1aa);
    set({Highlight}, 0x2f7fc1, 0x3479b5);
    set({HighlightedText}, 0xffffff, 0xffffff);
    set({Link}, 0x1565c0, 0x7ab8f5);
    set({Light}, 0xffffff, 0x484e56);
    set({Mid, Dark}, 0xb4b7bb, 0x555c65);
    return palette;
}

/// Fusion, as other styles ignore parts of a palette. On a dark one, it draws check boxes too
/// faintly.
class Style final : public QProxyStyle {
public:
    Style() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (shown == Theme::Dark &&
            (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck)) {
            painter->save();
            painter->setPen(colours::ghost);
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

/// The icons are drawn in one ink, which this replaces.
class InkEngine final : public QIconEngine {
public:
    explicit InkEngine(QString name) : m_name(std::move(name)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new InkEngine(m_name); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State state) override {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QByteArray ink = mode == QIcon::Selected ? "#ffffff"
                               : shown == Theme::Dark  ? "#b3c9e0"
                                                       : "#4a6785";
        const QString key = QString("%1 %2 %3 %4 %5")
                                .arg(m_name, ink)
                                .arg(size.width())
                                .arg(size.height())
                                .arg(mode);
        QPixmap result;
        if (QPixmapCache::find(key, &result) || size.isEmpty()) {
            return result;
        }
        QFile file(":/resources/icons/" + m_name + ".svg");
        result = QPixmap(size);
        result.fill(Qt::transparent);
        if (file.open(QIODevice::ReadOnly)) {
            QPainter painter(&result);
            painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
            QSvgRenderer renderer(file.readAll().replace("#4a6785", ink));
            renderer.setAspectRatioMode(Qt::KeepAspectRatio);
            renderer.render(&painter);
        }
        QPixmapCache::insert(key, result);
        return result;
    }

private:
    QString m_name;
};

} // namespace

void useTheme(Theme theme) {
    setColours(theme);
    if (dynamic_cast<Style*>(QApplication::style()) == nullptr) {
        QApplication::setStyle(new Style);
    }
    QApplication::setPalette(paletteOf(theme));
    QToolTip::setPalette(paletteOf(theme));
}

Theme currentTheme() {
    return shown;
}

Theme preferredTheme() {
    static const bool desktopIsDark = QApplication::palette().window().color().lightness() < 128;
    return QSettings().value(themeKey, desktopIsDark ? "dark" : "light") == "dark" ? Theme::Dark
                                                                                   : Theme::Light;
}

void preferTheme(Theme theme) {
    QSettings().setValue(themeKey, theme == Theme::Dark ? "dark" : "light");
}

OnPaper::OnPaper() : m_before(shown) {
    setColours(Theme::Light);
}

OnPaper::~OnPaper() {
    setColours(m_before);
}

void OnPaper::setAsideFor(const std::function<void()>& work) const {
    setColours(m_before);
    const auto restore = qScopeGuard([] { setColours(Theme::Light); });
    work();
}

QIcon icon(std::string_view name) {
    return QIcon(new InkEngine(toQt(name)));
}

} // namespace diapason

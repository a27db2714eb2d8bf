#pragma once

#include "solver/results/result.h"
#include "ui/document/document.h"
#include "ui/document/runner.h"
#include "ui/render/canvas.h"
#include "ui/render/picking.h"
#include "ui/scene/scene.h"

namespace diapason {

/// One of the viewport's canvases, with what it shows: the model, or a mode or an instant of a
/// result. It marks what is hovered and selected, and probes what is under the mouse.
class ViewPane : public Canvas {
    Q_OBJECT

public:
    explicit ViewPane(Document& document);

    SharedResult result; ///< May be kept while the model is shown.
    Moment moment;
    bool showsResult = false;
    QString heading;         ///< Replaces the result's title.
    LegendStyle legendStyle; ///< Its range lasts while the legend has the same title.

    /// Null while the model is shown.
    [[nodiscard]] const Result* shown() const { return showsResult ? result.get() : nullptr; }
    [[nodiscard]] bool showsTransient() const {
        return shown() != nullptr && result->solution->history() != nullptr;
    }

    /// `rebuild` is for when the project, the selection or the result may have changed.
    [[nodiscard]] Drawing draw(const SceneOptions& options, std::size_t loadCase, bool rebuild);
    /// The marks of the selection and of the hovered item.
    [[nodiscard]] Marks itemMarks() const;
    /// The value and the nearest node at a point of a surface.
    [[nodiscard]] Label probe(const Hit& hit) const;
    /// The node of the model or of the result that is drawn nearest to a pixel, if any is close.
    [[nodiscard]] std::optional<std::size_t> nodeAt(QPointF pixel) const;
    [[nodiscard]] const Layout& layout() const;

private:
    [[nodiscard]] Drawing drawShown(const SceneOptions& options, std::size_t loadCase,
                                    bool rebuild);

    Document& m_document;
    mutable std::shared_ptr<const Layout>
        m_layout; ///< That of the model is made when first needed.
    bool m_outOfDate = false;
    QString m_legendTitle;
};

} // namespace diapason

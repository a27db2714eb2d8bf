#include "solver/editing/deletion.h"
#include "solver/editing/templates.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/registry.h"
#include "tests/support/solids.h"

using namespace diapason;
using namespace diapason::testing;

namespace {

std::vector<ItemRef> membersOf(const Project& project) {
    std::vector<ItemRef> items = allItems(project);
    std::erase_if(items, [](ItemRef item) { return item.kind != ItemKind::Member; });
    return items;
}

} // namespace

class TestFrameEdits : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void splittingChangesNoAnswer() {
        for (unsigned seed = 0; seed < 5; ++seed) {
            Random random(seed);
            Project whole = randomFrame(random);
            for (Member& member : whole.members) {
                member.divisions = 6;
            }
            const Project cut = split(whole, membersOf(whole), 3).project;
            QCOMPARE(cut.members.size(), 3 * whole.members.size());
            const Answer before(whole, "static");
            const Answer after(cut, "static");
            for (const Node& node : whole.nodes) {
                CHECK_WITHIN(after.displacement(node.name, "uz"),
                             before.displacement(node.name, "uz"),
                             1e-7 * std::abs(before.displacement(whole.nodes.back().name, "uz")));
            }
            CHECK_NEAR(Answer(cut, "modal").frequencies()[3],
                       Answer(whole, "modal").frequencies()[3], 1e-8);
        }
    }

    /// Half a beam and its mirror image are a clamped beam: F·L³/192EI.
    void mirrorJoinsAndMergeDoesTheSame() {
        const Project half = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 1, 2);
        const Eigen::Affine3d mirror(Eigen::Translation3d(2, 0, 0) *
                                     Eigen::Scaling(-1.0, 1.0, 1.0));
        for (const bool join : {true, false}) {
            Project project = copied(half, membersOf(half), {mirror}, join).project;
            project = join ? project : merged(project, {}, 1e-6).project;
            QCOMPARE(project.nodes.size(), 3U);
            fix(project, project.nodes.back().name, "all");
            addLoad(project, NodalLoad{{"B"}, {0, 0, 1000}});
            CHECK_NEAR(Answer(project, "static").displacement("B", "uz"),
                       1000 * 8 / (192 * young * 0.1 * 0.008 / 12), 1e-11);
        }
    }

    /// A force and a displacement reflect as vectors; a moment and a rotation also change sign.
    void aMirroredFrameMovesAsTheMirrorImage() {
        Random random(1);
        const Vector3 normal = Vector3(1, 2, -2) / 3;
        const Matrix3 turn = Matrix3::Identity() - 2 * normal * normal.transpose();
        const auto reflected = [&](const Components& values) {
            const Vector3 along = turn * Vector3(values[0], values[1], values[2]);
            const Vector3 about = -turn * Vector3(values[3], values[4], values[5]);
            return Components{along[0], along[1], along[2], about[0], about[1], about[2]};
        };
        // The torsion constants of a shape and of its image come from two meshes.
        for (const auto& [section, tolerance] : std::vector<std::pair<Section, double>>{
                 {{"", Angle{0.2, 0.1, 0.02, 0.01}}, 2e-4},
                 {{"", Channel{0.2, 0.1, 0.02, 0.01}}, 2e-4},
                 {{"", Polygon{{{0, 0}, {0.2, 0}, {0.05, 0.1}}}}, 2e-4},
                 {randomSection(random), 2e-4},
                 {{"", GeneralShape{0.01, 2e-5, 1e-5, 1e-6, 5e-6, 0, 8e-3, 8e-3, {0.03, 0.01}}},
                  1e-8},
                 {{"", Rectangle{0.1, 0.2}, Point2{0.05, 0.1}}, 1e-8},
                 {{"", Rectangle{0.1, 0.2}, {}, {.shearCentre = Point2{0.04, 0}}}, 1e-8}}) {
            Project half = cantilever(section.shape, Theory::Timoshenko, 2, 2);
            half.sections[0] = section;
            half.sections[0].name = "section";
            half.members[0].roll = 20;
            half.nodes.push_back({"C", {2, 1, 1}});
            half.members.push_back({"arm", "B", "C", "section", "steel"});
            const Eigen::Affine3d mirror(Eigen::Translation3d(9 * normal) * turn);
            const Edited both = copied(half, membersOf(half), {mirror}, true);
            Project project = both.project;
            QCOMPARE(project.sections.size(), 2U);
            QCOMPARE(copied(project, membersOf(half), {mirror}, false).project.sections.size(), 2U);
            QCOMPARE(
                copied(project, both.selection, {mirror}, false).project.members.back().section,
                "section");

            const Components force = random.values<6>(1e3);
            const std::string tip = project.members.back().to;
            fix(project, project.members[2].from, "all");
            addLoad(project, NodalLoad{{"C"}, force});
            addLoad(project, NodalLoad{{tip}, reflected(force)});
            const Answer answer(project, "static");
            Components motion{};
            double size = 0;
            for (std::size_t index = 0; index < motion.size(); ++index) {
                motion[index] = answer.displacement("C", motionNames[index]);
                size = std::hypot(size, motion[index]);
            }
            for (std::size_t index = 0; index < motion.size(); ++index) {
                CHECK_WITHIN(answer.displacement(tip, motionNames[index]), reflected(motion)[index],
                             tolerance * size);
            }
        }
    }

    void aSymmetricSectionIsItsOwnMirrorImage() {
        for (const Shape& shape : std::vector<Shape>{
                 Tee{0.2, 0.1, 0.02, 0.01}, GeneralShape{1, 2, 1, 1},
                 Polygon{{{0.1, 0}, {0.4, 0.3}, {0.7, 0}}},
                 FibreShape{{{{0, 0.1}, {0, 1}}, {{0.1, 0.2}, {0, 1}}}, {{{0.1, 0.5}, 0.01}}}}) {
            const Project half = cantilever(shape, Theory::Euler, 1, 1);
            QCOMPARE(copied(half, membersOf(half),
                            {Eigen::Affine3d(Eigen::Scaling(-1.0, 1.0, 1.0))}, true)
                         .project.sections,
                     half.sections);
        }
    }

    void aTurnedCopyTurnsItsSection() {
        const Project one = cantilever(Rectangle{0.1, 0.2}, Theory::Euler, 1, 2);
        Project both =
            copied(one, membersOf(one),
                   {Eigen::Affine3d(Eigen::AngleAxisd(-std::acos(0), Vector3(0, 0.6, 0.8)))}, true)
                .project;
        const Point3 up =
            toPoint(Eigen::AngleAxisd(-std::acos(0), Vector3(0, 0.6, 0.8)) * Vector3::UnitZ());
        addLoad(both, NodalLoad{{both.nodes.back().name}, {up[0], up[1], up[2]}});
        CHECK_NEAR(Answer(both, "static").displacement(both.nodes.back().name, "uz"),
                   up[2] / (3 * young * 0.1 * 0.008 / 12), 1e-9);
    }

    void everyTemplateRunsAsItIs() {
        for (const Edited& made :
             {addCantilever({}, 2), addContinuousBeam({}, 3, 4), addFrame({}, {2, 0, 1}, {5, 4, 3}),
              addFrame({}, {2, 1, 2}, {5, 4, 3}), addSector({}, 12, 0.05, 0.2, 0.01),
              addSector({}, 6, 0, 0.01, 0.1)}) {
            QVERIFY(Answer(made.project, made.project.analyses.at(0).name).frequencies().at(0) > 1);
        }
        // 6 columns and 7 beams to a storey.
        QCOMPARE(addFrame({}, {2, 1, 2}, {5, 4, 3}).project.members.size(), 26U);
    }

    void whateverIsDeletedNothingRefersToIt() {
        const Project project = example("space-frame");
        for (const ItemRef item : allItems(project)) {
            if (item != ItemRef{}) {
                QVERIFY(!problemsOf(deletionOf(project, {item}).project).contains("is named"));
            }
        }
        QCOMPARE(deletionOf(example("sdll150"), {{ItemKind::LoadCase, 0}}).lost,
                 (std::vector<ItemRef>{{ItemKind::Analysis, 1}}));
    }
};

DIAPASON_TEST(test_frame_edits, TestFrameEdits)
#include "test_frame_edits.moc"

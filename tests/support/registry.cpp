#include "tests/support/registry.h"

#include <QMap>

namespace diapason::testing {
namespace {

QMap<QString, TestFactory>& registeredTests() {
    static QMap<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char* name, TestFactory make) {
    registeredTests().insert(name, make);
    return true;
}

int runNamedTest(QStringList arguments) {
    const TestFactory make =
        arguments.size() > 1 ? registeredTests().value(arguments.takeAt(1)) : nullptr;
    if (make == nullptr) {
        qCritical().noquote() << "Name one of these tests:" << registeredTests().keys().join(' ');
        return 2;
    }
    return QTest::qExec(make().get(), arguments);
}

} // namespace diapason::testing

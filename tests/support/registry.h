#pragma once

// Many test classes share one program, whose first argument chooses among them.

#include <QTest>

namespace diapason::testing {

using TestFactory = std::unique_ptr<QObject> (*)();

bool registerTest(const char* name, TestFactory make);

/// Runs the test that the first argument names, and passes the others to QtTest.
int runNamedTest(QStringList arguments);

} // namespace diapason::testing

/// `name` is that of the file, by which CTest runs it.
#define DIAPASON_TEST(name, Class)                                                                 \
    const bool registered##Class = diapason::testing::registerTest(                                \
        #name, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

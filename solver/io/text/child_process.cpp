#include "solver/io/text/child_process.h"

#include "solver/core/translation.h"
#include "solver/io/text/text_file.h"

#include <csignal>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

namespace diapason {
namespace {

std::vector<char*> pointersTo(std::vector<std::string>& texts) {
    std::vector<char*> pointers(texts.size() + 1);
    for (std::size_t index = 0; index < texts.size(); ++index) {
        pointers[index] = texts[index].data();
    }
    return pointers;
}

pid_t start(std::vector<std::string>& arguments, const std::filesystem::path& folder,
            const std::string& log) {
    std::vector<std::string> environment{"HOME=" + folder.string(), "LC_ALL=C"};
    for (const std::string name : {"PATH", "LD_LIBRARY_PATH"}) {
        if (const char* value = std::getenv(name.c_str())) {
            environment.push_back(name + '=' + value);
        }
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log.c_str(),
                                     O_WRONLY | O_CREAT | O_TRUNC, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    pid_t child = 0;
    const int error = posix_spawnp(&child, arguments[0].c_str(), &actions, nullptr,
                                   pointersTo(arguments).data(), pointersTo(environment).data());
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        throw FileError(Tr::tr("cannot run the {0} program: {1}; install the package {0}",
                               arguments[0], std::generic_category().message(error)));
    }
    return child;
}

} // namespace

PrivateFolder::PrivateFolder() {
    std::error_code error;
    std::string pattern =
        (std::filesystem::temp_directory_path(error) / "diapason-XXXXXX").string();
    if (error || mkdtemp(pattern.data()) == nullptr) {
        throw FileError(Tr::tr("cannot create a temporary folder: {}",
                               error ? error.message() : std::generic_category().message(errno)));
    }
    m_path = pattern;
}

PrivateFolder::~PrivateFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(m_path, ignored);
}

bool runProgram(std::vector<std::string> arguments, const PrivateFolder& folder,
                const std::string& log, const Progress& progress) {
    const pid_t child = start(arguments, folder.path(), log);
    int status = -1;
    try {
        // How long it will take is not known, so the bar approaches its end.
        for (double waits = 0; waitpid(child, &status, WNOHANG) == 0; ++waits) {
            progress.report(waits / (waits + 250));
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
        }
    } catch (...) {
        kill(child, SIGKILL);
        waitpid(child, &status, 0);
        throw;
    }
    return status == 0;
}

} // namespace diapason

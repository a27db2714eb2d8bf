#include "app/run_command.h"

#include <CLI/CLI.hpp>

#include <iostream>

namespace {

diapason::ExitStatus dispatch(int argc, char** argv) {
    CLI::App program("Diapason: structural dynamics from the command line.", "diapason-cli");
    program.set_version_flag("--version", "diapason-cli " DIAPASON_VERSION);
    program.footer("Exit status: 0 done, 1 an analysis could not be solved, 2 bad input or usage.");
    program.require_subcommand(1);

    diapason::RunOptions options;
    CLI::App* run =
        program.add_subcommand("run", "Solve a project and write DIR/ANALYSIS/TABLE.csv");
    run->add_option("PROJECT", options.project, "The project file")->required()->type_name("");
    run->add_option("--analysis", options.analyses, "Run only this analysis; may be repeated")
        ->type_name("NAME")
        ->allow_extra_args(false);
    run->add_option("--out", options.folder, "The folder for the tables")
        ->required()
        ->type_name("DIR");
    run->add_flag("--paraview", options.paraview,
                  "Also write each transient motion as a ParaView series");
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? diapason::ExitStatus::Done
                                        : diapason::ExitStatus::BadInput;
    }
    return diapason::runCommand(options);
}

} // namespace

int main(int argc, char** argv) {
    try {
        return static_cast<int>(dispatch(argc, argv));
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return static_cast<int>(diapason::ExitStatus::Unsolved);
    }
}

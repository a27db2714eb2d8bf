#include "app/commands.h"
#include "solver/io/text_file.h"
#include "solver/model/problem.h"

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

    diapason::SectionsOptions wanted;
    CLI::App* sections =
        program.add_subcommand("sections", "Write the sections' constants to DIR/sections.csv");
    sections->add_option("PROJECT", wanted.project, "The project file")->required()->type_name("");
    sections->add_option("--out", wanted.folder, "The folder for the tables")
        ->required()
        ->type_name("DIR");
    sections
        ->add_option("--forces", wanted.forces,
                     "Also write each fibre's stresses under n vy vz mx my mz")
        ->expected(6)
        ->allow_extra_args(false)
        ->check(CLI::Range(-1e40, 1e40).description(""));
    try {
        program.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? diapason::ExitStatus::Done
                                        : diapason::ExitStatus::BadInput;
    }
    try {
        return run->parsed() ? diapason::runCommand(options) : diapason::sectionsCommand(wanted);
    } catch (const diapason::InputError& error) {
        for (const diapason::Problem& problem : error.problems()) {
            std::cerr << "error: " << (run->parsed() ? options.project : wanted.project) << ": "
                      << problem.text() << '\n';
        }
    } catch (const diapason::FileError& error) {
        std::cerr << "error: " << error.what() << '\n';
    }
    return diapason::ExitStatus::BadInput;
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

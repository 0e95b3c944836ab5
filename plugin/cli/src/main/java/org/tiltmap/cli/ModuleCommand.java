package org.tiltmap.cli;

import picocli.CommandLine.Command;

@Command(
        name = "module",
        description = "Fit a PV module's circuit to measurements or a datasheet, and plot its curves.",
        subcommands = {ModuleFitCommand.class, ModulePlotCommand.class})
final class ModuleCommand {}

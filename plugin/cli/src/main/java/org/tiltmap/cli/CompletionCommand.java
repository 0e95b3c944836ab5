package org.tiltmap.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print the script that completes commands and flags in bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(tiltmap completion)")
final class CompletionCommand extends Subcommand implements Runnable {
    @Override
    public void run() {
        terminal.out.print(AutoComplete.bash("tiltmap", Main.commandLine()));
    }
}

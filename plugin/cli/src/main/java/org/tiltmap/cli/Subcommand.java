package org.tiltmap.cli;

import org.tiltmap.core.support.Notices;

/** What every command has besides its flags. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand {
    Terminal terminal;
    Notices notices;

    /** Called by {@link Main} once the flags are read, before the command runs. */
    final void attach(Terminal given) {
        terminal = given;
        notices = given.notices;
    }

    final void println(String line) {
        terminal.out.println(line);
    }
}

/**
 * The command line. {@link org.tiltmap.cli.Main} lists the commands and turns errors into exit codes. Each command is
 * one class, which reads its flags, calls a pipeline or a study, and prints a summary.
 */
package org.tiltmap.cli;

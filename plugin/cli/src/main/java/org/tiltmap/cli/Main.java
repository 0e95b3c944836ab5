package org.tiltmap.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.LogManager;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.layers.run.Preloading;
import org.tiltmap.layers.spi.Cluster;
import org.tiltmap.layers.support.Version;
import org.tiltmap.layers.support.web.OnlinePaths;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. It exits with 0 on success, 2 for bad input or usage, and 1 otherwise. */
@Command(
        name = "tiltmap",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = Main.VersionLine.class,
        description = "Best solar panel angles, yield, avoided CO2 and net present value, for maps and sites.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tiltmap map --dem sample-data/algeria-heights.tif --out out/algeria",
            "  tiltmap sites sample-data/algeria-cities.csv --out out/cities.shp",
            "  tiltmap map --help"
        })
public final class Main {
    private static final int BAD_INPUT = 2;
    private static final int FAILURE = 1;
    private static final Set<String> MAPPING = Set.of("map", "plan", "roofs");

    private Main() {}

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"tiltmap " + Version.get()};
        }
    }

    // From Java 22 there may be a console without a terminal; the bar is then merely redrawn into the log.
    @SuppressWarnings("SystemConsoleNull")
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // The libraries' case folding and digits must not follow a Turkish or an Arabic desktop.
        Locale.setDefault(Locale.ROOT);
        if (System.getenv("TILTMAP_DEBUG") == null) {
            // GeoTools and its image library log and print the same errors that they then throw.
            LogManager.getLogManager().reset();
            System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        }
        StandardOutput out = new StandardOutput();
        Terminal terminal =
                new Terminal(writer(out), writer(new FileOutputStream(FileDescriptor.err)), System.console() != null);
        int exit = run(terminal, args);
        out.error().ifPresent(reason -> terminal.line("Error: Cannot write to standard output: " + reason + "."));
        System.exit(exit == 0 && out.error().isPresent() ? FAILURE : exit);
    }

    static CommandLine commandLine(String... args) {
        CommandLine commands = new CommandLine(new Main());
        Map<String, Supplier<Object>> known = subcommands();
        // Reading every command's flags takes a tenth of a second, so only the one that is named is built.
        (args.length > 0 && known.containsKey(args[0]) ? List.of(known.get(args[0])) : known.values())
                .forEach(command -> commands.addSubcommand(command.get()));
        return commands;
    }

    static int run(Terminal terminal, String... args) {
        Preloading preloading = args.length > 0 && MAPPING.contains(args[0]) ? new Preloading() : null;
        CommandLine commands = commandLine(args);
        terminal.arguments = List.of(args);
        commands.registerConverter(Path.class, OnlinePaths::of)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(terminal.out)
                .setErr(terminal.err)
                .setExecutionStrategy(parsed -> {
                    List<CommandLine> named = parsed.asCommandLineList();
                    CommandLine last = named.get(named.size() - 1);
                    terminal.wording = new FlagWording(last.getCommandSpec());
                    if (last.getCommand() instanceof Subcommand command) {
                        command.attach(terminal);
                    }
                    if (preloading != null && !last.isUsageHelpRequested()) {
                        preloading.await();
                    }
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((e, given) -> usageError(terminal, e))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(terminal, e));
        try {
            return commands.execute(
                    args.length > 0 && args[0].equals("sites") ? SitesCommand.withPlaceAsParameter(args) : args);
        } catch (OutOfMemoryError e) {
            terminal.line(
                    "Error: Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx6g, or use fewer --threads.");
            return FAILURE;
        } catch (Error e) {
            return failed(terminal, e);
        } finally {
            terminal.out.flush();
            terminal.err.flush();
        }
    }

    private static Map<String, Supplier<Object>> subcommands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("plan", PlanCommand::new);
        commands.put("roofs", RoofsCommand::new);
        commands.put("map", MapCommand::new);
        commands.put("view", ViewCommand::new);
        commands.put("sites", SitesCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("track", TrackCommand::new);
        commands.put("tilts", TiltsCommand::new);
        commands.put("optimizers", OptimizersCommand::new);
        commands.put("regress", RegressCommand::new);
        commands.put("module", ModuleCommand::new);
        commands.put("reproduce", ReproduceCommand::new);
        commands.put("layers", LayersCommand::new);
        commands.put("scenario", ScenarioCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    private static int usageError(Terminal terminal, ParameterException e) {
        terminal.line("Error: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, terminal.err);
        CommandLine command = e.getCommandLine();
        if (command.getParent() == null) {
            command.usage(terminal.err);
        } else {
            terminal.line("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        }
        return BAD_INPUT;
    }

    private static int failed(Terminal terminal, Throwable e) {
        e.printStackTrace();
        if (e instanceof BadInputException || e instanceof InvalidPathException) {
            String problem = e instanceof BadInputException bad ? bad.message().in(terminal.wording) : e.getMessage();
            terminal.line("Error: " + problem);
            return BAD_INPUT;
        }
        if (e instanceof Cluster.Failure) {
            terminal.line("Error: " + e.getMessage());
            return FAILURE;
        }
        if (e instanceof UncheckedIOException && e.getCause() != null) {
            terminal.line("Error: " + e.getCause().getMessage());
            return FAILURE;
        }
        terminal.line("Error: Tiltmap failed with " + e
                + ". This is a bug in the program; run it with TILTMAP_DEBUG=1 for the details to report.");
        return FAILURE;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}

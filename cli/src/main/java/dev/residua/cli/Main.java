package dev.residua.cli;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code residua} command. */
@Command(
        name = "residua",
        description = "Says whether a time-series model is adequate, what is wrong with it, and how to repair it.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = {
            "%nExamples:",
            "  residua check sales.csv",
            "  residua check sales.csv --transform log --order 0,1,1 --seasonal 0,1,1",
            "  residua check shops.csv --by shop -o report.html",
            "%n'residua COMMAND --help' lists a command's options."
        })
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "check",
            "improve",
            "select",
            "compare",
            "forecast",
            "residuals",
            "regressors",
            "monitor",
            "backtest",
            "list",
            "explain");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            order = 99,
            description = "Log each step, and the cause of any failure.")
    boolean verbose;

    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] arguments) {
        // Spares picocli the loading of converters and Groovy support that no option needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        List<String> words = List.of(arguments);
        Log.start(words.contains("--verbose") || words.contains("-v"));
        if (!words.isEmpty() && COMMANDS.contains(words.get(0))) {
            PluginOptions.discoverAhead();
        }
        System.exit(run(Console.system(), arguments));
    }

    static int run(Console console, String... arguments) {
        try {
            if (arguments.length > 0 && arguments[0].equals("help")) {
                return arguments.length == 2 ? run(console, arguments[1], "--help") : run(console, "--help");
            }
            CommandLine parser = parser(arguments.length == 0 ? "" : arguments[0]);
            if (arguments.length == 0) {
                parser.usage(console.err, Ansi.OFF);
                return Exit.BAD_INPUT;
            }
            int status = execute(parser.parseArgs(arguments), console);
            console.out.flush();
            return status;
        } catch (Throwable failure) {
            // Left to the JVM, an Error from a plugin's estimator would exit with 1, the status of --fail-on.
            Log.failure(failure);
            int status = Exit.statusOf(failure);
            // A reader such as head closes the pipe once it has all it wants, which is no fault to report.
            if (status != Exit.CLOSED_PIPE) {
                console.error(Exit.describe(failure));
            }
            return status;
        }
    }

    private static int execute(ParseResult parsed, Console console) throws IOException {
        CommandLine chosen = (parsed.hasSubcommand() ? parsed.subcommand() : parsed)
                .commandSpec()
                .commandLine();
        if (parsed.isVersionHelpRequested()) {
            console.out.write("residua " + version() + "\n");
            return Exit.RAN;
        }
        if (!parsed.isUsageHelpRequested()
                && !chosen.isUsageHelpRequested()
                && chosen.getCommand() instanceof Subcommand command) {
            Heartbeat heartbeat = new Heartbeat(console);
            try (heartbeat) {
                return command.run(console);
            }
        }
        console.out.write(chosen.getUsageMessage(console.hasColour() ? Ansi.ON : Ansi.OFF));
        return Exit.RAN;
    }

    private static String version() {
        return Optional.ofNullable(Main.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(Main.class.getPackage().getImplementationVersion()))
                .orElse("(not packaged)");
    }

    /** Reading a command's annotations takes time, so only the one that was asked for is set up. */
    static CommandLine parser(String firstWord) {
        CommandLine parser = new CommandLine(new Main());
        boolean needsAll = !COMMANDS.contains(firstWord) && !firstWord.equals("--version");
        for (String name : COMMANDS) {
            if (needsAll || name.equals(firstWord)) {
                parser.addSubcommand(name, create(name));
            }
        }
        return parser.setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    private static Subcommand create(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "improve" -> new ImproveCommand();
            case "select" -> new SelectCommand();
            case "compare" -> new CompareCommand();
            case "forecast" -> new ForecastCommand();
            case "residuals" -> new ResidualsCommand();
            case "regressors" -> new RegressorsCommand();
            case "monitor" -> new MonitorCommand();
            case "backtest" -> new BacktestCommand();
            case "list" -> new ListCommand();
            default -> new ExplainCommand();
        };
    }
}

package dev.residua.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The command as it was typed, from which the commands that a report offers are made. They are for a POSIX shell. */
final class TypedCommand {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w,.:+/@%-][\\w,.:+/@%=-]*");

    /** A pasted command must not overwrite a file, and prints its report as usual. The last two are written anew. */
    private static final Set<String> NEVER_REPEATED = Set.of(
            "--output",
            "--format",
            "--also",
            "--note",
            "--all",
            "--save",
            "--write-spec",
            "--fail-on",
            "--threads",
            "--verbose",
            "--series",
            "--then");

    private final Source source;
    private final List<Given> options = new ArrayList<>();

    private record Given(String name, String text) {}

    TypedCommand(ParseResult parsed, Source source) {
        this.source = source;
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            if (!NEVER_REPEATED.contains(option.longestName())) {
                texts(option).forEach(text -> options.add(new Given(option.longestName(), text)));
            }
        }
    }

    /**
     * Returns a command on the same series.
     *
     * @param keeps whether an option that was typed is repeated, by its long name
     * @param ending further options, quoted already
     */
    String retyped(String subcommand, Engine engine, Predicate<String> keeps, String ending) {
        StringJoiner text = new StringJoiner(" ");
        text.add("residua").add(subcommand).add(quoted(source.inCommand()));
        options.stream().filter(given -> keeps.test(given.name())).forEach(given -> text.add(given.text()));
        if (engine.inBatch()) {
            text.add(option("--series", engine.name()));
        }
        return (text + " " + ending).strip();
    }

    static String option(String name, String value) {
        return name + (value.startsWith("-") ? "=" : " ") + quoted(value);
    }

    private static String quoted(String word) {
        return SAFE_IN_A_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private static List<String> texts(OptionSpec option) {
        String name = option.longestName();
        if (option.arity().max() > 0) {
            return option.originalStringValues().stream()
                    .map(value -> option(name, value))
                    .toList();
        }
        if (Boolean.TRUE.equals(option.getValue())) {
            return List.of(name);
        }
        return option.negatable() ? List.of(name.replace("--", "--no-")) : List.of();
    }
}

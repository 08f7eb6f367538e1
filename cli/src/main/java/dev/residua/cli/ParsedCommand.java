package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.ResiduaException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * A command line that was read but not run, so that the Spark job takes the very options of the command. It is no API:
 * the module does not export it.
 */
public final class ParsedCommand {
    private final ParseResult parsed;
    private final ModelCommand command;

    private ParsedCommand(ParseResult parsed, ModelCommand command) {
        this.parsed = parsed;
        this.command = command;
    }

    /**
     * Reads the name of a command that fits a model, and then its arguments.
     *
     * @throws ResiduaException with the message that the command would give
     */
    public static ParsedCommand of(List<String> words) {
        try {
            ParseResult parsed = Main.parser(words.get(0))
                    .parseArgs(words.toArray(String[]::new))
                    .subcommand();
            return new ParsedCommand(parsed, (ModelCommand) parsed.commandSpec().userObject());
        } catch (ParameterException usage) {
            throw new ResiduaException(Exit.describe(usage), usage);
        }
    }

    /** Returns the input, as it was typed. */
    public String file() {
        return command.file;
    }

    /** Returns the long name of each option that was given. */
    public List<String> options() {
        return parsed.matchedOptions().stream().map(OptionSpec::longestName).toList();
    }

    /** Returns what was typed for an option, once for each time that it was given. */
    public List<String> texts(String option) {
        return parsed.hasMatchedOption(option) ? parsed.matchedOption(option).originalStringValues() : List.of();
    }

    /** Returns the value of an option, if it was given. */
    public <T> Optional<T> value(String option, Class<T> type) {
        return Optional.ofNullable(parsed.matchedOption(option)).map(given -> type.cast(given.getValue()));
    }

    /** Returns what the options state about the model, and what they leave open. */
    public ModelRequest request(Catalog catalog) {
        return command.model.requestForAll(catalog);
    }

    /** Checks the command's own options, and applies those that concern the checks. */
    public Diagnostics configure(Diagnostics diagnostics) {
        return command.configure(diagnostics);
    }
}

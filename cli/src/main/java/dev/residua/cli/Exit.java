package dev.residua.cli;

import com.google.common.base.Throwables;
import dev.residua.core.ResiduaException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and the status and the one line that each failure gets. */
final class Exit {
    static final int RAN = 0;
    static final int FAIL_ON_MET = 1;
    static final int BAD_INPUT = 2;
    static final int SOME_SERIES_FAILED = 3;
    /** EX_SOFTWARE of sysexits.h. */
    static final int INTERNAL = 70;
    /** What a shell shows for a program that SIGPIPE ended. */
    static final int CLOSED_PIPE = 141;

    private Exit() {}

    static int statusOf(Throwable failure) {
        Throwable cause = telling(failure);
        if (ClosedPipe.caused(cause)) {
            return CLOSED_PIPE;
        }
        return isForUsers(cause) ? BAD_INPUT : INTERNAL;
    }

    /** A full heap is no fault of the series that happened to meet it. */
    static void rethrowIfOutOfMemory(Throwable failure) {
        if (telling(failure) instanceof OutOfMemoryError exhausted) {
            throw exhausted;
        }
    }

    static String describe(Throwable failure) {
        Throwable cause = telling(failure);
        if (cause instanceof ParameterException usage) {
            return describeUsage(usage);
        }
        if (cause instanceof NoSuchFileException missing) {
            return "no such file: " + missing.getFile();
        }
        if (cause instanceof AccessDeniedException denied) {
            return "permission denied: " + denied.getFile();
        }
        if (cause instanceof InvalidPathException invalid) {
            return "cannot use the file name '" + invalid.getInput() + "'; if it is not ASCII, run in a UTF-8 locale";
        }
        if (cause instanceof OutOfMemoryError) {
            return "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB; raise it, as in JAVA_OPTS=-Xmx8g, or lower --threads";
        }
        if (cause instanceof IOException) {
            return "reading or writing failed: " + cause.getMessage();
        }
        return isForUsers(cause)
                ? String.valueOf(cause.getMessage())
                : "internal error: " + cause + " (--verbose shows where)";
    }

    private static String describeUsage(ParameterException usage) {
        String command = usage.getCommandLine().getCommandSpec().qualifiedName();
        String problem = String.valueOf(usage.getMessage());
        if (usage instanceof UnmatchedArgumentException unmatched) {
            boolean expectsCommand = !usage.getCommandLine().getSubcommands().isEmpty();
            String what = unmatched.isUnknownOption()
                    ? "unknown option"
                    : expectsCommand ? "unknown command" : "unexpected argument";
            List<String> similar =
                    unmatched.isUnknownOption() || expectsCommand ? unmatched.getSuggestions() : List.of();
            problem = what + " '" + unmatched.getUnmatched().get(0) + "'"
                    + (similar.isEmpty() ? "" : " (did you mean " + String.join(" or ", similar) + "?)");
        }
        if (usage instanceof MissingParameterException lack) {
            problem = describeMissingOption(lack).orElse(problem);
        }
        if (usage.getArgSpec() instanceof OptionSpec option && option.type().isEnum() && usage.getValue() != null) {
            String choices = Arrays.stream(option.type().getEnumConstants())
                    .map(choice -> ((Enum<?>) choice).name().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", "));
            return option.longestName() + " takes one of " + choices + ", not '" + usage.getValue() + "'";
        }
        return problem + "; see '" + command + " --help'";
    }

    /** An option that lacks only its value is reported by the same exception, and is left to Picocli's words. */
    private static Optional<String> describeMissingOption(MissingParameterException lack) {
        if (!String.valueOf(lack.getMessage()).startsWith("Missing required option")) {
            return Optional.empty();
        }
        return lack.getMissing().stream()
                .filter(OptionSpec.class::isInstance)
                .map(OptionSpec.class::cast)
                .findFirst()
                .map(option -> lack.getCommandLine().getCommandName() + " needs " + option.longestName() + " "
                        + option.paramLabel() + ", which is " + asPhrase(option.description()[0]));
    }

    private static String asPhrase(String sentence) {
        return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1).replaceFirst("\\.$", "");
    }

    /** Looks through the wrappers that threads and streams put around a failure. */
    private static Throwable telling(Throwable failure) {
        for (Throwable cause : Throwables.getCausalChain(failure)) {
            if (isForUsers(cause) || cause instanceof OutOfMemoryError) {
                return cause;
            }
        }
        return Throwables.getRootCause(failure);
    }

    private static boolean isForUsers(Throwable cause) {
        return cause instanceof ResiduaException
                || cause instanceof ParameterException
                || cause instanceof IOException
                || cause instanceof InvalidPathException;
    }
}

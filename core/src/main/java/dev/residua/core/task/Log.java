package dev.residua.core.task;

import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.spi.Provider;

/** Logs failures at debug level. Log4j is slow to start, so a run in which nothing fails never touches it. */
public final class Log {
    private static final int MAX_CAUSES = 10;

    private Log() {}

    public static void debug(String message, Throwable cause) {
        if (Backend.IS_PRESENT) {
            LogManager.getLogger("dev.residua.core.Diagnostics").debug(message, cause);
        }
    }

    /** Returns a failure as one line for a user. */
    public static String describe(Throwable failure) {
        // A plugin's exception is its code too: getMessage and toString may throw.
        return Attempt.of(() -> rootCause(failure), again -> failure.getClass().getName());
    }

    /** Returns a failure and its causes, down to the first that was written for users. */
    static List<Throwable> causes(Throwable failure) {
        List<Throwable> causes = new ArrayList<>();
        try {
            for (Throwable cause = failure; cause != null && causes.size() <= MAX_CAUSES; cause = cause.getCause()) {
                causes.add(cause);
                if (cause instanceof ResiduaException) {
                    break;
                }
            }
        } catch (RuntimeException brokenException) {
            return causes;
        }
        return causes;
    }

    private static String rootCause(Throwable failure) {
        List<Throwable> causes = causes(failure);
        Throwable root = causes.get(causes.size() - 1);
        String text = root instanceof ResiduaException ? String.valueOf(root.getMessage()) : root.toString();
        return text.lines().findFirst().orElse("");
    }

    /** Started with no backend, the Log4j API prints an error, and a library must print nothing. */
    private static final class Backend {
        static final boolean IS_PRESENT = isNamed() || isDeclared();

        private static boolean isNamed() {
            return Stream.of("log4j.provider", "log4j2.provider", "log4j2.loggerContextFactory")
                    .anyMatch(property -> System.getProperty(property) != null);
        }

        private static boolean isDeclared() {
            try {
                return ServiceLoader.load(Provider.class, Provider.class.getClassLoader()).stream()
                        .findAny()
                        .isPresent();
            } catch (ServiceConfigurationError | LinkageError unusable) {
                return false;
            }
        }
    }
}

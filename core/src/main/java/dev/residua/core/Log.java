package dev.residua.core;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.spi.Provider;

/** Logs failures at debug level. Log4j is slow to start, so a run in which nothing fails never touches it. */
final class Log {
    private static final int MAX_CAUSES = 10;

    private Log() {}

    static void debug(String message, Throwable cause) {
        if (Backend.IS_PRESENT) {
            LogManager.getLogger(Diagnostics.class).debug(message, cause);
        }
    }

    /** Returns a failure as one line for a user. */
    static String describe(Throwable failure) {
        // A plugin's exception is its code too: getMessage and getCause may throw.
        return Attempt.of(() -> rootCause(failure), again -> failure.getClass().getName());
    }

    private static String rootCause(Throwable failure) {
        Throwable root = failure;
        for (int i = 0; i < MAX_CAUSES && !(root instanceof ResiduaException) && root.getCause() != null; i++) {
            root = root.getCause();
        }
        String text = root instanceof ResiduaException ? String.valueOf(root.getMessage()) : root.toString();
        String line = text.lines().findFirst().orElse("");
        return root instanceof OutOfMemoryError ? line + " (a larger heap, set with -Xmx, may help)" : line;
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

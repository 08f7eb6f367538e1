package dev.residua.core;

import org.apache.logging.log4j.LogManager;

/** Logs what goes wrong quietly. Log4j is slow to start, so a run in which nothing does never touches it. */
final class Log {
    private Log() {}

    static void debug(String message, Throwable cause) {
        LogManager.getLogger(Diagnostics.class).debug(message, cause);
    }

    /** Returns a failure as one line for a user. */
    static String describe(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; depth < 10 && !(root instanceof ResiduaException) && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        String text = root instanceof ResiduaException ? String.valueOf(root.getMessage()) : root.toString();
        return text.lines().findFirst().orElse("");
    }
}

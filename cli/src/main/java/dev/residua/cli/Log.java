package dev.residua.cli;

import org.apache.logging.log4j.LogManager;

/** What --verbose shows. Log4j takes longer to start than a diagnosis takes, so without that option it is left alone. */
final class Log {
    private static volatile boolean verbose;

    private Log() {}

    /** Must come before anything logs. */
    static void start(boolean wanted) {
        verbose = wanted;
        if (!wanted) {
            // A library or a plugin may log all the same; it then gets the API's own logger, switched off.
            System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
            System.setProperty("log4j2.simplelogLevel", "OFF");
        }
    }

    static void step(String pattern, Object... values) {
        if (verbose) {
            LogManager.getLogger(Main.class).info(pattern, values);
        }
    }

    static void failure(Throwable failure) {
        if (verbose) {
            LogManager.getLogger(Main.class).debug("the failure in full", failure);
        }
    }
}

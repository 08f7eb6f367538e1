package dev.residua.io.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is deleted on closing, or else when the JVM ends. Unlike deleteOnExit, it keeps nothing once closed. */
final class TemporaryFile implements Closeable {
    private final Path path = Files.createTempFile("residua", ".input");
    private final Thread atExit = new Thread(() -> path.toFile().delete());

    TemporaryFile() throws IOException {
        unlessEnding(() -> Runtime.getRuntime().addShutdownHook(atExit));
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        unlessEnding(() -> Runtime.getRuntime().removeShutdownHook(atExit));
        Files.deleteIfExists(path);
    }

    private static void unlessEnding(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException ending) {
            // Hooks cannot change once the JVM is ending, and closing deletes the file anyway.
        }
    }
}

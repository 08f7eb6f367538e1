package dev.residua.cli;

import dev.residua.core.ResiduaException;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where results go. A file is written under another name and renamed when complete, so a failure leaves the old one. */
final class Destination implements Closeable {
    private final Writer writer;
    private final boolean owned;
    private final @Nullable Path draft;
    private final @Nullable Path target;

    private Destination(Writer writer, boolean owned, @Nullable Path draft, @Nullable Path target) {
        this.writer = writer;
        this.owned = owned;
        this.draft = draft;
        this.target = target;
    }

    static Destination standardOutput(Console console) {
        return new Destination(console.out, false, null, null);
    }

    /** Opens the file before any work is done, so that a wrong path is known at once. */
    static Destination file(Path path, String input, Console console) throws IOException {
        boolean exists = Files.exists(path);
        if (Files.isDirectory(path)) {
            throw new ResiduaException("cannot write " + path + ": it is a folder");
        }

        Path source = Path.of(input.equals("-") ? "/dev/stdin" : input);
        if (Files.isRegularFile(path) && Files.exists(source) && Files.isSameFile(path, source)) {
            throw new ResiduaException("-o " + path + " would overwrite the input; choose another name");
        }
        Optional<Descriptor> descriptor = Descriptor.namedBy(path);
        if (descriptor.isPresent()) {
            return stream(path, descriptor.get(), console);
        }
        if (exists && !Files.isRegularFile(path)) {
            return appending(path);
        }
        Path target = exists ? path.toRealPath() : path.toAbsolutePath();
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new ResiduaException("cannot write " + path + ": there is no folder " + folder);
        }
        if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
            throw new ResiduaException("cannot write " + path + ": permission denied");
        }
        Path draft = folder.resolve(".residua-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        Writer writer = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW);
        draft.toFile().deleteOnExit();
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        return new Destination(writer, true, draft, target);
    }

    private static Destination stream(Path path, Descriptor descriptor, Console console) throws IOException {
        if (!descriptor.isOpenForWriting()) {
            throw new ResiduaException("cannot write " + path + ": it is not open for writing");
        }
        // Reopening these would not advance the shell's position in the file, so its next output would overwrite ours.
        if (descriptor.isOurs(1)) {
            return standardOutput(console);
        }
        return descriptor.isOurs(2) ? new Destination(console.resultsOnErr, false, null, null) : appending(path);
    }

    /** A device, a pipe or a stream that the shell opened is added to, never replaced. */
    private static Destination appending(Path path) throws IOException {
        return new Destination(Files.newBufferedWriter(path, StandardOpenOption.APPEND), true, null, null);
    }

    /** Returns this file as one that takes rows, and stores them in a format that is not text. This one is closed on failure. */
    Destination asTable(String format) throws IOException {
        try {
            if (draft == null) {
                throw new ResiduaException(
                        "--format " + format + " writes only to a file; give one, as in -o results." + format);
            }
            writer.close();
            return new Destination(new HeldTable(format), true, draft, target);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    Writer writer() {
        return writer;
    }

    /** Makes what was written visible. */
    void commit() throws IOException {
        writer.flush();
        if (draft != null && target != null) {
            if (writer instanceof HeldTable table) {
                table.writeTo(draft);
            }
            writer.close();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            if (owned) {
                writer.close();
            }
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}

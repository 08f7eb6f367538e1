package dev.residua.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.regex.Pattern;

/** A stream that a process has open, by its entry under /dev/fd or /proc. Names such as /dev/stderr are links to one. */
record Descriptor(Path entry) {
    private static final Pattern ENTRY = Pattern.compile("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");
    private static final int MOST_LINKS = 40;

    /** Follows links one at a time, since resolving them all would go past the entry to the file that is open. */
    static Optional<Descriptor> namedBy(Path path) throws IOException {
        Path step = path.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = step.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                break;
            }
            step = folder.toRealPath().resolve(step.getFileName());
            if (ENTRY.matcher(step.toString()).matches()) {
                return Optional.of(new Descriptor(step));
            }
            if (!Files.isSymbolicLink(step)) {
                break;
            }
            step = step.resolveSibling(Files.readSymbolicLink(step));
        }
        return Optional.empty();
    }

    /** Whether this is the descriptor of that number in our own process. */
    boolean isOurs(int number) throws IOException {
        return entry.endsWith(Integer.toString(number))
                && (entry.startsWith("/dev")
                        || entry.startsWith(Path.of("/proc/self").toRealPath()));
    }

    /** Linux lets a read-only descriptor be reopened for writing, but the entry's own permissions show its mode. */
    boolean isOpenForWriting() throws IOException {
        return Files.exists(entry, LinkOption.NOFOLLOW_LINKS)
                && Files.getPosixFilePermissions(entry, LinkOption.NOFOLLOW_LINKS)
                        .contains(PosixFilePermission.OWNER_WRITE);
    }
}

package dev.residua.io.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that can be read more than once. Streams and pipes are copied to a temporary one. */
public final class InputFile implements Closeable {
    private static final int HEAD_BYTES = 4096;

    private final String name;
    private final Path path;
    private final boolean temporary;
    private final byte[] head;

    private InputFile(String name, Path path, boolean temporary, byte[] head) {
        this.name = name;
        this.path = path;
        this.temporary = temporary;
        this.head = head;
    }

    public static InputFile open(Path path) throws IOException {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new ResiduaException(name + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Files.isRegularFile(path) ? new InputFile(name, path, false, head(in, name)) : copyOf(in, name);
        }
    }

    /** Reads the stream to its end, and leaves it open. */
    public static InputFile copyOf(InputStream in, String name) throws IOException {
        byte[] head = head(in, name);
        InputFile copy = new InputFile(name, Files.createTempFile("residua", ".input"), true, head);
        copy.path.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy.path)) {
            out.write(head);
            byte[] buffer = new byte[1 << 16];
            long total = head.length;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                if (total > Limits.PIPED_BYTES) {
                    throw Limits.exceeded(name, Limits.PIPED_BYTES >> 30, "GB for a pipe; name a file instead");
                }
                out.write(buffer, 0, count);
            }
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
        return copy;
    }

    private static byte[] head(InputStream in, String name) throws IOException {
        byte[] head = in.readNBytes(HEAD_BYTES);
        if (head.length == 0) {
            throw new ResiduaException(name + " is empty");
        }
        if (startsWith(head, "\u00d0\u00cf\u0011\u00e0")) {
            throw new ResiduaException(
                    name + " is an old .xls or a password-protected workbook; save it as plain .xlsx or CSV");
        }
        if (startsWith(head, "\u001f\u008b")) {
            throw new ResiduaException(name + " is compressed with gzip; unpack it first");
        }
        if (!isZip(head) && (startsWith(head, "%PDF") || TextDecoder.isBinary(head))) {
            throw new ResiduaException(name + " is neither text nor an .xlsx workbook");
        }
        return head;
    }

    private static boolean startsWith(byte[] head, String signature) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(signature);
    }

    private static boolean isZip(byte[] head) {
        return startsWith(head, "PK\u0003\u0004");
    }

    public boolean isWorkbook() {
        return isZip(head);
    }

    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    TextDecoder text() throws IOException {
        return new TextDecoder(Files.newInputStream(path), head);
    }

    @Override
    public void close() throws IOException {
        if (temporary) {
            Files.deleteIfExists(path);
        }
    }
}

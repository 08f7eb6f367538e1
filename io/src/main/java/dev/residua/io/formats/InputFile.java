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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file that can be read more than once. Streams, pipes and compressed files are copied to a temporary one. */
public final class InputFile implements Closeable {
    private static final int HEAD_BYTES = 4096;

    private final String name;
    private final Path path;
    private final @Nullable TemporaryFile temporary;
    private final byte[] head;

    private InputFile(String name, Path path, @Nullable TemporaryFile temporary, byte[] head) {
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
            return Files.isRegularFile(path) ? new InputFile(name, path, null, head(in, name)) : copyOf(in, name);
        }
    }

    /** Reads the stream to its end, and leaves it open. */
    public static InputFile copyOf(InputStream in, String name) throws IOException {
        return copyOf(
                in,
                name,
                Limits.PIPED_BYTES,
                () -> Limits.exceeded(name, Limits.PIPED_BYTES >> 30, "GB for a pipe; name a file instead"));
    }

    /** Copies what a decompressing stream gives. */
    static InputFile unpack(InputStream in, String name) throws IOException {
        return copyOf(in, name, Limits.UNPACKED_BYTES, () -> tooLargeUnpacked(name));
    }

    static ResiduaException tooLargeUnpacked(String name) {
        return Limits.exceeded(name + ", unpacked,", Limits.UNPACKED_BYTES >> 20, "MB; unpack it first");
    }

    private static InputFile copyOf(InputStream in, String name, long limit, Supplier<ResiduaException> refusal)
            throws IOException {
        byte[] head = head(in, name);
        TemporaryFile copy = new TemporaryFile();
        try (OutputStream out = Files.newOutputStream(copy.path())) {
            out.write(head);
            byte[] buffer = new byte[1 << 16];
            long total = head.length;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                if (total > limit) {
                    throw refusal.get();
                }
                out.write(buffer, 0, count);
            }
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
        return new InputFile(name, copy.path(), copy, head);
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
        if (startsWith(head, "BZh91AY")
                || startsWith(head, "\u00fd7zXZ")
                || startsWith(head, "7z\u00bc\u00af")
                || startsWith(head, "(\u00b5/\u00fd")) {
            throw new ResiduaException(name + " is compressed, but not with gzip or zip; unpack it first");
        }
        if (!isZip(head) && !isGzip(head) && (startsWith(head, "%PDF") || TextDecoder.isBinary(head))) {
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

    private static boolean isGzip(byte[] head) {
        return startsWith(head, "\u001f\u008b");
    }

    public boolean isZip() {
        return isZip(head);
    }

    public boolean isGzip() {
        return isGzip(head);
    }

    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    public TextDecoder text() throws IOException {
        return new TextDecoder(Files.newInputStream(path), head);
    }

    /** The first few thousand characters, by which the kind of text is told. */
    public String opening() {
        return TextDecoder.decode(head).replace("\ufeff", "");
    }

    @Override
    public void close() throws IOException {
        if (temporary != null) {
            temporary.close();
        }
    }
}

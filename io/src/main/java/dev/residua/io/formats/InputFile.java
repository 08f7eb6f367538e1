package dev.residua.io.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Limits;
import dev.residua.io.table.TableFormat;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A file that can be read more than once. Streams, pipes and compressed files are copied to a temporary one. */
public final class InputFile implements Closeable {
    private static final int HEAD_BYTES = 4096;

    private final String name;
    private final Path path;
    private final @Nullable TemporaryFile temporary;
    private final byte[] head;
    private final @Nullable TableFormat format;
    private Charset charset = StandardCharsets.UTF_8;

    private InputFile(
            String name, Path path, @Nullable TemporaryFile temporary, byte[] head, @Nullable TableFormat format) {
        this.name = name;
        this.path = path;
        this.temporary = temporary;
        this.head = head;
        this.format = format;
    }

    public static InputFile open(Path path) throws IOException {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new ResiduaException(name + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            if (!Files.isRegularFile(path)) {
                return copyOf(in, name);
            }
            byte[] head = head(in, name);
            return new InputFile(name, path, null, head, Signatures.formatOf(head, name));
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
        TableFormat format = Signatures.formatOf(head, name);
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
        return new InputFile(name, copy.path(), copy, head, format);
    }

    private static byte[] head(InputStream in, String name) throws IOException {
        byte[] head = in.readNBytes(HEAD_BYTES);
        if (head.length == 0) {
            throw new ResiduaException(name + " is empty");
        }
        return head;
    }

    /** The service that reads the file, or null if it is text, gzip or zip. */
    @Nullable
    TableFormat format() {
        return format;
    }

    boolean isZip() {
        return format == null && Signatures.isZip(head);
    }

    boolean isGzip() {
        return format == null && Signatures.isGzip(head);
    }

    /** Settles the encoding of a text file, and returns the file. */
    InputFile decoded(@Nullable Charset stated, Consumer<String> notes) throws IOException {
        charset = Encodings.of(path, head, stated, notes);
        return this;
    }

    public String name() {
        return name;
    }

    public Path path() {
        return path;
    }

    public TextDecoder text() throws IOException {
        return new TextDecoder(Files.newInputStream(path), charset);
    }

    /** The first few thousand characters, by which the kind of text is told. */
    public String opening() {
        return new String(head, charset).replace("\ufeff", "");
    }

    @Override
    public void close() throws IOException {
        if (temporary != null) {
            temporary.close();
        }
    }
}

package dev.residua.io.x13;

import dev.residua.io.cells.Limits;
import dev.residua.io.formats.TextDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds and decodes the small text files of X-13: specs, metafiles and data. */
public final class SpecText {
    private static final long MOST_BYTES = 16 << 20;

    private SpecText() {}

    public static String read(Path path) throws IOException {
        if (!Files.isRegularFile(path) && Files.exists(path)) {
            throw new IOException(path + " is not a regular file");
        }
        if (Files.size(path) > MOST_BYTES) {
            throw Limits.exceeded(path.toString(), MOST_BYTES >> 20, "MB");
        }
        try (InputStream bytes = Files.newInputStream(path);
                Reader text = TextDecoder.of(bytes)) {
            StringWriter all = new StringWriter();
            text.transferTo(all);
            return all.toString();
        }
    }

    /** X-13 looks in the folder that it runs in, which is usually that of the file that gives the name. */
    public static Path resolve(String name, Path namedIn) {
        Path given = Path.of(name.strip().replace('\\', '/'));
        Path beside = namedIn.resolveSibling(given);
        return Files.exists(beside) || !Files.exists(given) ? beside : given;
    }
}

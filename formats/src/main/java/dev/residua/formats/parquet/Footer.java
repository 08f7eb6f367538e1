package dev.residua.formats.parquet;

import dev.residua.core.ResiduaException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;

/** Reads the end of a file, which lists its columns and says where their values lie. */
final class Footer {
    /** The footer's length, and the magic word. */
    private static final int TAIL_BYTES = 8;
    /** Roughly how much larger a footer is as objects. */
    private static final int EXPANSION = 8;

    private Footer() {}

    static FileMetaData read(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            long end = file.length() - TAIL_BYTES;
            if (end < ParquetFormat.MAGIC.length()) {
                throw Damage.of("it is cut short");
            }
            file.seek(end);
            int length = Integer.reverseBytes(file.readInt());
            byte[] magic = new byte[ParquetFormat.MAGIC.length()];
            file.readFully(magic);
            String word = new String(magic, StandardCharsets.ISO_8859_1);
            if (word.equals(ParquetFormat.ENCRYPTED_MAGIC)) {
                throw encrypted();
            }
            if (!word.equals(ParquetFormat.MAGIC) || length <= 0 || length > end) {
                throw Damage.of("it is cut short");
            }
            new Allowance().hold((long) EXPANSION * length);
            byte[] bytes = new byte[length];
            file.seek(end - length);
            file.readFully(bytes);
            FileMetaData footer =
                    Damage.guard("its footer", () -> Util.readFileMetaData(new ByteArrayInputStream(bytes)));
            if (footer.isSetEncryption_algorithm()) {
                throw encrypted();
            }
            return footer;
        }
    }

    private static ResiduaException encrypted() {
        return new ResiduaException("the Parquet file is encrypted; write it again without encryption");
    }
}

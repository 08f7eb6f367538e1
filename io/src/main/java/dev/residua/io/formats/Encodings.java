package dev.residua.io.formats;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import dev.residua.io.cells.Cells;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Settles the encoding of a text file. */
final class Encodings {
    private static final int MOST_CELLS = 500;
    private static final int LONGEST_CELL = 1000;
    /** No encoding that is guessed uses one of these as the second byte of a character. */
    private static final String SEPARATORS = "\n\r\t,;\"";

    private Encodings() {}

    /** Returns the encoding to read with, where UTF-8 stands for what {@link TextDecoder} makes of it. */
    static Charset of(Path file, byte[] head, @Nullable Charset stated, Consumer<String> notes) throws IOException {
        Charset expected = stated != null ? stated : TextDecoder.unicodeForm(head);
        if ((stated == null && !expected.equals(StandardCharsets.UTF_8)) || isValid(file, expected)) {
            return expected;
        }
        if (stated != null) {
            notes.accept("some bytes of the file are not " + stated.name()
                    + ", so check the names; --encoding may be wrong");
            return stated;
        }
        List<byte[]> legacy = new ArrayList<>();
        List<byte[]> cells = cellsBeyondAscii(file);
        cells.stream().filter(cell -> !Utf8.isWellFormed(cell)).forEach(legacy::add);
        // A legacy encoding makes a short word valid UTF-8 now and then, but never most of them.
        boolean isMostlyUtf8 = 3 * legacy.size() < cells.size()
                || legacy.isEmpty()
                || TextDecoder.decode(head).startsWith("\ufeff");
        Charset guess = isMostlyUtf8 ? TextDecoder.WESTERN : EncodingGuess.from(legacy);
        String example = legacy.isEmpty() ? "" : ", as in " + Cells.quote(new String(legacy.get(0), guess));
        notes.accept("the file is not UTF-8, and was read as " + EncodingGuess.usualName(guess) + example
                + "; if that is wrong, give --encoding");
        return guess.equals(TextDecoder.WESTERN) ? StandardCharsets.UTF_8 : guess;
    }

    private static boolean isValid(Path file, Charset charset) throws IOException {
        try (Reader text = new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    /** The distinct cells that have other bytes than ASCII's. The digits of a table would drown them. */
    private static List<byte[]> cellsBeyondAscii(Path file) throws IOException {
        Map<String, String> cells = new LinkedHashMap<>();
        StringBuilder cell = new StringBuilder();
        boolean isBeyond = false;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0 && cells.size() < MOST_CELLS; count = in.read(buffer)) {
                for (int i = 0; i < count && cells.size() < MOST_CELLS; i++) {
                    char c = (char) (buffer[i] & 0xff);
                    if (SEPARATORS.indexOf(c) >= 0 || (c == ' ' && cell.length() > LONGEST_CELL / 10)) {
                        keep(cell, isBeyond, cells);
                        isBeyond = false;
                    } else if (cell.length() < LONGEST_CELL) {
                        cell.append(c);
                        isBeyond |= buffer[i] < 0;
                    }
                }
            }
        }
        keep(cell, isBeyond, cells);
        return cells.values().stream()
                .map(text -> text.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
    }

    /** Cells that differ only in their digits count once, or amounts with a unit would outvote the words. */
    private static void keep(StringBuilder cell, boolean isBeyond, Map<String, String> cells) {
        if (isBeyond) {
            cells.putIfAbsent(CharMatcher.inRange('0', '9').removeFrom(cell), cell.toString());
        }
        cell.setLength(0);
    }
}

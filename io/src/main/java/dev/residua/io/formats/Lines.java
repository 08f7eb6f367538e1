package dev.residua.io.formats;

import dev.residua.io.cells.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The lines of a text file that hold something, with a limit on their length. */
final class Lines implements Closeable {
    private final Reader text;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int filled;
    private int previous;
    private long ended;
    private long number;

    Lines(InputFile file) throws IOException {
        text = file.text();
    }

    /** The next line, without its padding, or null at the end. */
    @Nullable
    String next() throws IOException {
        StringBuilder line = new StringBuilder();
        while (true) {
            int c = read();
            if (c < 0 || c == '\n' || c == '\r') {
                number = ended + 1;
                ended += c == '\n' && previous == '\r' ? 0 : 1;
                previous = c;
                String content = line.toString().strip();
                if (c < 0 || !content.isEmpty()) {
                    return content.isEmpty() ? null : content;
                }
                line.setLength(0);
            } else if (line.length() == Limits.LINE_CHARACTERS) {
                throw Limits.exceeded("line " + (ended + 1), Limits.LINE_CHARACTERS, "characters");
            } else {
                line.append((char) c);
                previous = c;
            }
        }
    }

    private int read() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, text.read(buffer));
        }
        return filled == 0 ? -1 : buffer[position++];
    }

    /** The number, from 1, of the line last given. */
    long number() {
        return number;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}

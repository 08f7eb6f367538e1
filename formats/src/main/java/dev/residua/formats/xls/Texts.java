package dev.residua.formats.xls;

import java.util.ArrayList;
import java.util.List;

/** Texts that cells refer to by number, within a limit on their memory. */
final class Texts {
    private static final long MOST_BYTES = 48L << 20;
    /** What a string takes besides its characters. */
    private static final int STRING_BYTES = 48;

    private final List<String> texts = new ArrayList<>();
    private long bytes;

    /** Returns the number of the new text. */
    int add(String text) {
        bytes += STRING_BYTES + 2L * text.length();
        if (bytes > MOST_BYTES) {
            throw Records.overLimit("the text in the workbook", (MOST_BYTES >> 20) + " MB");
        }
        texts.add(text);
        return texts.size() - 1;
    }

    String get(int number) {
        return texts.get(number);
    }

    int size() {
        return texts.size();
    }
}

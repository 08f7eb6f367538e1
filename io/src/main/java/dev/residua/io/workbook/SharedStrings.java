package dev.residua.io.workbook;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The texts to which a workbook's cells refer by number, packed into one array since there may be millions. */
final class SharedStrings {
    private byte[] bytes = new byte[1024];
    private int[] starts = new int[64];
    private int count;

    void read(XmlPart part) {
        while (part.nextWithin(0)) {
            if (part.isAt("si")) {
                add(part.richText().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private void add(byte[] text) {
        int end = starts[count] + text.length;
        if (end + (long) Integer.BYTES * count > Limits.HELD_TEXT_BYTES) {
            throw Limits.exceeded("the text in the workbook", Limits.HELD_TEXT_BYTES >> 20, "MB; save it as CSV");
        }
        bytes = end > bytes.length ? Arrays.copyOf(bytes, end + end / 4) : bytes;
        starts = count + 1 == starts.length ? Arrays.copyOf(starts, count + count / 4) : starts;
        System.arraycopy(text, 0, bytes, starts[count], text.length);
        starts[++count] = end;
    }

    String get(String number, long row) {
        long index = NumberText.isWhole(number) ? Long.parseLong(number) : -1;
        if (index < 0 || index >= count) {
            throw XmlPart.damaged("row " + row + " refers to text number " + Cells.quote(number) + ", and it has "
                    + Words.count(count, "text"));
        }
        int start = starts[(int) index];
        return new String(bytes, start, starts[(int) index + 1] - start, StandardCharsets.UTF_8);
    }
}

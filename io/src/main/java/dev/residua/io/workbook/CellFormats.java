package dev.residua.io.workbook;

import dev.residua.io.cells.Limits;
import dev.residua.io.cells.NumberText;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.table.NumberStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which of a workbook's styles show a number as a date, and the date that they show. */
final class CellFormats {
    private static final int MOST_STYLES = 1 << 20;

    private final List<NumberStyle> styles = new ArrayList<>();
    private final boolean from1904;

    CellFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    void read(XmlPart part) {
        Map<String, NumberStyle> custom = new HashMap<>();
        while (part.nextWithin(0)) {
            boolean listsFormats = part.isAt("numFmts");
            int list = part.depth();
            boolean isWanted = listsFormats || part.isAt("cellXfs");
            while (isWanted && part.nextWithin(list)) {
                String id = part.attribute("numFmtId");
                if (custom.size() + styles.size() > MOST_STYLES) {
                    throw Limits.exceeded("the workbook", MOST_STYLES, "styles; save it as CSV");
                } else if (listsFormats && NumberText.isWhole(id)) {
                    custom.put(id, NumberStyle.of(part.attribute("formatCode")));
                } else if (part.isAt("xf")) {
                    styles.add(custom.getOrDefault(id, NumberStyle.builtIn(whole(id))));
                }
            }
        }
    }

    private static long whole(String number) {
        return NumberText.isWhole(number) ? Long.parseLong(number) : 0;
    }

    /** A stored number as text: a date if its style shows one. */
    String text(String number, String style) {
        long index = whole(style);
        if (index < 0 || index >= styles.size() || !styles.get((int) index).showsTime()) {
            return NumberText.withClearPoint(number);
        }
        Object cell = styles.get((int) index).cell(NumberText.parse(number, DecimalMark.POINT), from1904);
        return cell instanceof Number ? NumberText.withClearPoint(number) : cell.toString();
    }
}

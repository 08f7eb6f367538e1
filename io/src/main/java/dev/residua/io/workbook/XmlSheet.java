package dev.residua.io.workbook;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.cells.Words;
import dev.residua.io.table.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One sheet, streamed. A formula gives its saved result and is never evaluated. */
final class XmlSheet implements Sheet {
    /** Column XFD, the last that the format has. */
    private static final int COLUMNS = 16_384;

    private static final int MOST_PADDING = 50;
    private static final Pattern RANGE = Pattern.compile("[A-Za-z]{1,3}(\\d{1,9}):[A-Za-z]{1,3}(\\d{1,9})");

    private final Workbook.Tab tab;
    private final Source source;
    private final SharedStrings strings;
    private final CellFormats formats;
    private Findings findings = new Findings();

    /** What a reader of the sheet would not see, or would see otherwise. */
    private static final class Findings {
        long hiddenRows;
        long firstHiddenRow;
        long formulas;
        long zeroResults;
        long uncalculated;
        String firstUncalculated = "";
        long lastRow;
    }

    /** Opens the sheet's part anew. */
    interface Source {
        XmlPart open() throws IOException;
    }

    XmlSheet(Workbook.Tab tab, Source source, SharedStrings strings, CellFormats formats) {
        this.tab = tab;
        this.source = source;
        this.strings = strings;
        this.formats = formats;
    }

    @Override
    public String name() {
        return tab.name();
    }

    @Override
    public boolean isVisible() {
        return tab.isVisible();
    }

    @Override
    public void forEachMerged(MergeVisitor visitor) throws IOException {
        try (XmlPart part = source.open()) {
            while (part.nextWithin(0)) {
                Matcher range = part.isAt("mergeCell") ? RANGE.matcher(part.attribute("ref")) : null;
                if (range != null && range.matches()) {
                    visitor.visit(
                            Long.parseLong(range.group(1)), Long.parseLong(range.group(2)), column(range.group(), 0));
                }
            }
        }
    }

    @Override
    public void scan(RowVisitor visitor) throws IOException {
        Findings found = new Findings();
        try (XmlPart part = source.open()) {
            boolean more = true;
            while (more && part.nextWithin(0)) {
                if (part.isAt("row") && part.depth() == 3) {
                    Row row = row(part, found);
                    findings = found.lastRow > findings.lastRow ? found : findings;
                    more = visitor.visit(row.line(), row.cells());
                }
            }
        }
    }

    private Row row(XmlPart part, Findings found) {
        String stated = part.attribute("r");
        long number = NumberText.isWhole(stated) ? Long.parseLong(stated) : found.lastRow + 1;
        if (number <= found.lastRow) {
            throw XmlPart.damaged("row " + number + " is out of order");
        }
        if (number > Limits.OBSERVATIONS) {
            throw Limits.exceeded("row " + number + " of the sheet", Limits.OBSERVATIONS, "rows");
        }
        found.lastRow = number;
        boolean isHidden = part.isSet("hidden");
        List<String> cells = new ArrayList<>();
        long characters = 0;
        int column = -1;
        int depth = part.depth();
        while (part.nextWithin(depth)) {
            if (part.isAt("c")) {
                column = column(part.attribute("r"), column + 1);
                String text = cell(part, found);
                // Formatting leaves empty cells far to the right, and padding each row up to them would be slow.
                if (!text.isEmpty() || column < cells.size() + MOST_PADDING) {
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                    cells.set(column, text);
                }
                characters += text.length();
            }
            if (characters > Limits.LINE_CHARACTERS) {
                throw Limits.exceeded("row " + number, Limits.LINE_CHARACTERS, "characters");
            }
        }
        Row row = new Row(number, cells);
        if (isHidden && !row.isBlank() && found.hiddenRows++ == 0) {
            found.firstHiddenRow = number;
        }
        return row;
    }

    private static int column(String reference, int next) {
        int number = 0;
        for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)) && number <= COLUMNS; i++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        int column = number == 0 ? next : number - 1;
        if (column >= COLUMNS) {
            throw Limits.exceeded("the cell " + Cells.quote(reference), COLUMNS, "columns in a sheet");
        }
        return column;
    }

    private String cell(XmlPart part, Findings found) {
        String reference = part.attribute("r");
        String type = part.attribute("t");
        String style = part.attribute("s");
        String value = "";
        String formula = null;
        int depth = part.depth();
        while (part.nextWithin(depth)) {
            if (part.isAt("f")) {
                formula = part.text();
            } else if (part.isAt("v") || part.isAt("is")) {
                value = part.isAt("v") ? part.text().strip() : part.richText();
            }
        }
        if (formula != null) {
            found.formulas++;
            found.zeroResults += value.equals("0") ? 1 : 0;
            if (value.isEmpty() && !type.equals("str")) {
                found.firstUncalculated = found.uncalculated++ == 0 ? reference : found.firstUncalculated;
                return "=" + formula;
            }
        }
        return value.isEmpty()
                ? ""
                : switch (type) {
                    case "s" -> Cells.clean(strings.get(value, found.lastRow));
                    case "b" -> String.valueOf(!value.equals("0") && !value.equals("false"));
                    case "d" -> value.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "");
                    case "", "n" -> formats.text(value, style);
                    default -> Cells.clean(value);
                };
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        String remedy = "; open the file in a spreadsheet, recalculate it and save it again";
        if (findings.uncalculated > 0) {
            notes.add("found " + Words.count(findings.uncalculated, "formula") + " with no saved result, from cell "
                    + Cells.quote(findings.firstUncalculated) + remedy);
        } else if (findings.formulas > 2 && findings.zeroResults == findings.formulas) {
            notes.add("every formula has the saved result 0, as if it was never calculated" + remedy);
        }
        if (findings.hiddenRows > 0) {
            notes.add("read " + Words.count(findings.hiddenRows, "hidden row")
                    + " along with the visible ones, from row " + findings.firstHiddenRow);
        }
        return notes;
    }
}

package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.DateText.Stamp;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Marks;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.layout.TimeColumn.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The first pass over a file. It keeps no values, only what must be known before any can be read: where the data and
 * each series end, the decimal mark, and the order of day and month.
 */
public final class Survey {
    private static final Pattern TOTAL =
            Pattern.compile("(grand )?(totals?|sum|summe|gesamt|average|mean):?", Pattern.CASE_INSENSITIVE);
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

    public final DecimalSurvey decimals = new DecimalSurvey();
    private final Layout layout;
    private final Roles roles;
    private final List<Integer> numeric;
    private final MissingCodes missing;
    private final int mostSeries;
    private final Map<String, Extent> extents = new HashMap<>();
    /** For each numeric column, how many more of its cells are words than numbers; counted for covariates only. */
    private final long[] surplusOfWords;

    private long lastDataLine;
    private long rows;
    private long dayFirst;
    private long monthFirst;
    private String shortYear = "";
    private @Nullable Row firstFootnote;
    private int footnotes;

    private static final class Extent {
        long lastLine;
        long rows;
    }

    public Survey(Layout layout, Roles roles, MissingCodes missing, int mostSeries) {
        this.missing = missing;
        this.mostSeries = mostSeries;
        this.layout = layout;
        this.roles = roles;
        this.numeric = roles.numeric();
        surplusOfWords = new long[numeric.size()];
    }

    /** Rows that are passed over wherever they stand. */
    public boolean ignores(Row row) {
        return row.line() < layout.firstDataLine()
                || row.isBlank()
                || layout.repeatsHeader(row)
                || (row.cell(0).startsWith("#") && isComment(row));
    }

    private boolean isComment(Row row) {
        String first = row.cell(0);
        boolean isKey = roles.keys.contains(0) && !isProse(row);
        return !isKey
                && !Cells.isMissing(first)
                && !Cells.isFailedNumber(first)
                && (numeric.contains(0) || roles.time.columns().contains(0) || isProse(row));
    }

    public void add(Row row) {
        if (ignores(row)) {
            return;
        }
        if (isProse(row)) {
            firstFootnote = footnotes++ == 0 ? row : firstFootnote;
            return;
        }
        footnotes = 0;
        lastDataLine = row.line();
        Extent extent = extents.computeIfAbsent(roles.key(row), key -> new Extent());
        extent.lastLine = row.line();
        extent.rows++;
        if (extents.size() > mostSeries) {
            throw Limits.exceeded("the file", mostSeries, "series");
        }
        if (++rows > Limits.OBSERVATIONS && roles.keys.isEmpty()) {
            throw Limits.exceeded("the series", Limits.OBSERVATIONS, "observations");
        }
        for (int i = 0; i < numeric.size(); i++) {
            String cell = row.cell(numeric.get(i));
            if (!missing.marks(cell)) {
                decimals.add(Marks.bare(cell), row.line());
                surplusOfWords[i] += i < roles.values.size() || Marks.isBound(cell) ? 0 : isWord(cell) ? 1 : -1;
            }
        }
        if (roles.time.form() == Form.DATE) {
            addDate(roles.time.text(row));
        }
    }

    private static boolean isWord(String cell) {
        return Cells.kind(cell) != Kind.NUMBER && !Cells.isFailedNumber(cell) && !cell.startsWith("=");
    }

    /** The covariates that hold more words than numbers. */
    public Set<Integer> categorical() {
        return IntStream.range(0, numeric.size())
                .filter(i -> surplusOfWords[i] > 0)
                .mapToObj(numeric::get)
                .collect(Collectors.toSet());
    }

    private void addDate(String text) {
        Stamp asDayFirst = DateText.parse(text, DateOrder.DMY);
        Stamp asMonthFirst =
                asDayFirst == null || asDayFirst.needsOrder() ? DateText.parse(text, DateOrder.MDY) : asDayFirst;
        dayFirst += asDayFirst != null && asMonthFirst == null ? 1 : 0;
        monthFirst += asDayFirst == null && asMonthFirst != null ? 1 : 0;
        if (shortYear.isEmpty() && asDayFirst != null && asDayFirst.shortYear()) {
            shortYear = text;
        }
    }

    /** Whether the row could be a footnote or a total. Only at the end of the file is it taken for one. */
    private boolean isProse(Row row) {
        boolean hasValue = false;
        boolean hasWords = false;
        for (int column : roles.values) {
            String cell = row.cell(column);
            if (NumberText.isNumber(Marks.bare(cell))) {
                hasValue = true;
                break;
            }
            hasWords |= !missing.marks(cell) && !Cells.isFailedNumber(cell) && isSentence(cell);
        }
        if (roles.time.form() != Form.NONE) {
            String time = roles.time.text(row);
            boolean startsWithDigit = !time.isEmpty() && Cells.isDigit(time.charAt(0));
            if (hasValue && startsWithDigit) {
                return false;
            }
            return !roles.time.isReadable(row)
                    && (!hasValue
                            || isTotal(row)
                            || (!time.isEmpty() && !Cells.hasDigit(time))
                            || layout.misfit(row) != null);
        }
        if (hasValue) {
            return roles.keys.isEmpty() && row.width() > 1 && isTotal(row);
        }
        return hasWords
                || (row.width() == 1 && !roles.values.contains(0) && row.cells().size() == 1);
    }

    private static boolean isSentence(String cell) {
        return WORD.matcher(cell).find() || cell.startsWith("```");
    }

    private static boolean isTotal(Row row) {
        return row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
    }

    public void finish(Consumer<String> notes) {
        if (rows == 0) {
            throw new ResiduaException(
                    firstFootnote == null
                            ? "the file has no rows of data"
                            : "found no rows of data; line " + firstFootnote.line() + " is " + firstFootnote.excerpt());
        }
        if (footnotes > 0 && firstFootnote != null) {
            notes.accept("skipped " + footnotes + (footnotes == 1 ? " line" : " lines") + " below the data, from line "
                    + firstFootnote.line() + ": " + firstFootnote.excerpt());
        }
        if (!shortYear.isEmpty()) {
            notes.accept("two-digit years, as in " + Cells.quote(shortYear) + ", are read as 1930 to 2029");
        }
    }

    /** The order of day and month that most dates show, or null if every date reads both ways. */
    @Nullable
    public DateOrder dateOrder() {
        if (dayFirst + monthFirst == 0) {
            return null;
        }
        return dayFirst >= monthFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    public int groups() {
        return extents.size();
    }

    public long lastDataLine() {
        return lastDataLine;
    }

    /** The last line of data with this key, or 0 if the key occurs only in headings and footnotes. */
    public long lastLine(String key) {
        Extent extent = extents.get(key);
        return extent == null ? 0 : extent.lastLine;
    }

    /** The number of rows of data with this key. */
    public long rows(String key) {
        Extent extent = extents.get(key);
        return extent == null ? 0 : extent.rows;
    }
}

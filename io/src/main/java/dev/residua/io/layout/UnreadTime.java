package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.DateText;
import dev.residua.io.layout.TimeColumn.Form;
import dev.residua.io.time.TimeNames;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks for a column that is likely to be the time though it was not understood as one. The newest row may be first. */
final class UnreadTime {
    private static final int MOST_JUDGED = 50;
    private static final double MOSTLY = 0.8;
    private static final Pattern LIKE_A_TIME =
            Pattern.compile("(?<![\\d.])(19|20)\\d\\d(?![\\d.])|^(19|20)\\d{4,}$|\\d:\\d\\d"
                    + "|\\d[-/.]\\d+[-/.]\\d|^[HRS]\\d\\d?\\.\\d\\d?$|\\d ?[年月日년월일]|(?i:\\b(q|w|wk|kw|week|day) ?\\d)");
    private static final Pattern ONE_NUMBER = Pattern.compile("\\D*(\\d{1,9})\\D*");

    private final String title;
    private final List<String> cells;
    private final boolean isNumeric;

    private UnreadTime(Columns table, int column) {
        title = table.name(column);
        cells = table.cells(column);
        isNumeric = table.kinds().get(column) == Kind.NUMBER;
    }

    /** Where the rows are merely counted, refuses such a column if their order is in doubt, and otherwise names it. */
    static void check(Columns table, TimeColumn time, Collection<Integer> unused, Consumer<String> notes) {
        boolean isCounted = time.form() == Form.NONE
                || (time.form() == Form.NUMBER
                        && table.cells(time.columns().get(0)).stream().limit(1).allMatch(cell -> cell.length() < 4));
        if (!isCounted) {
            return;
        }
        List<UnreadTime> likely = unused.stream()
                .limit(MOST_JUDGED)
                .map(column -> new UnreadTime(table, column))
                .filter(UnreadTime::isLikely)
                .toList();
        if (likely.isEmpty()) {
            return;
        }
        if (time.form() == Form.NONE && likely.stream().noneMatch(UnreadTime::countsForwards)) {
            likely.stream().filter(UnreadTime::mayRunBackwards).findFirst().ifPresent(column -> {
                throw new ResiduaException(column.finding() + "; write dates like 2024-01-31 or, if the oldest row is"
                        + " first, give --time none to take the rows in order");
            });
        }
        String order = time.form() == Form.NONE
                ? "the file"
                : Cells.quote(table.name(time.columns().get(0)));
        notes.accept(likely.get(0).finding() + "; the rows are taken in the order of " + order
                + ", without dates; --period gives them a seasonal cycle");
    }

    private String finding() {
        return "the column " + Cells.quote(title) + " may hold the dates, but they could not be read ("
                + Cells.quote(cells.get(0)) + ")";
    }

    private boolean isLikely() {
        return cells.stream().distinct().count() > 1 && (TimeNames.suggestsTime(title) || looksLikeTimes());
    }

    private boolean looksLikeTimes() {
        long alike = cells.stream()
                .filter(cell -> !isNumeric || cell.length() > 5)
                .filter(cell -> LIKE_A_TIME.matcher(cell).find() || DateText.month(cell) > 0)
                .count();
        return alike > MOSTLY * cells.size();
    }

    /** Numbers under a title such as "waiting time" are a measurement, unless they only ever fall. */
    private boolean mayRunBackwards() {
        if (!isNumeric) {
            return looksLikeTimes() || cells.stream().filter(Cells::hasDigit).count() > MOSTLY * cells.size();
        }
        double[] numbers = cells.stream().mapToDouble(TimeColumn::number).toArray();
        return IntStream.range(1, numbers.length)
                        .filter(i -> numbers[i] < numbers[i - 1])
                        .count()
                > MOSTLY * (numbers.length - 1);
    }

    /** Labels such as "Week 7" or "March" show the order by themselves, if most follow the one before. */
    private boolean countsForwards() {
        int[] numbers = cells.stream()
                .mapToInt(cell -> ONE_NUMBER.matcher(cell).matches()
                        ? Integer.parseInt(cell.replaceAll("\\D", ""))
                        : DateText.month(cell))
                .toArray();
        return IntStream.range(1, numbers.length)
                        .filter(i -> numbers[i] == numbers[i - 1] + 1)
                        .count()
                > 0.7 * (numbers.length - 1);
    }
}

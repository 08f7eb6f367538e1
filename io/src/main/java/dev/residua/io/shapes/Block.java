package dev.residua.io.shapes;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.time.TimeNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A stretch of a file that may be a table of its own: some titles, a header and rows of data. */
final class Block {
    private static final int FEWEST_ROWS = 3;
    private static final int MOST_TIME_COLUMNS = 6;
    private static final int ROWS_JUDGED = 20;
    private static final int MOST_TIMES_KEPT = 50_000;

    final long firstLine;
    final List<String> header;
    final String title;
    long lastLine = Long.MAX_VALUE;
    private final boolean hasTimeAcross;
    private final List<Integer> timeColumns;
    private final Set<String> times = new HashSet<>();
    private long rows;
    private int timedRows;

    /** Takes the rows above the data; the last one with several cells is the header. */
    Block(long firstLine, List<Row> above) {
        this.firstLine = firstLine;
        Row titles = above.stream()
                .filter(row -> row.width() > 1 && !isComment(row))
                .reduce((upper, lower) -> lower)
                .orElse(new Row(0, List.of()));
        header = titles.cells();
        timeColumns = IntStream.range(0, Math.min(header.size(), MOST_TIME_COLUMNS))
                .filter(column -> column == 0 || isPartOfTime(titles.cell(column)))
                .boxed()
                .toList();
        hasTimeAcross = !TimeAcross.times(titles).isEmpty();
        title = above.stream()
                .filter(row -> row.line() < titles.line() && row.cell(0).chars().anyMatch(Character::isLetter))
                .reduce((upper, lower) -> lower)
                .map(row ->
                        String.join(" ", row.cells()).replaceFirst("^#+", "").strip())
                .orElse(String.join(" ", header).strip());
    }

    static boolean isComment(Row row) {
        return row.cell(0).startsWith("# ") || row.cell(0).equals("#");
    }

    void add(Row row) {
        if (++rows <= ROWS_JUDGED && row.dataCells(2) == 2) {
            timedRows += row.cells().stream().limit(FEWEST_ROWS).anyMatch(cell -> Cells.kind(cell) == Kind.DATE)
                            || NumberText.isWhole(row.cell(0))
                            || NumberText.isYear(row.cell(1))
                    ? 1
                    : 0;
        }
        if (times.size() < MOST_TIMES_KEPT) {
            times.add(start(row));
        }
    }

    /** The first cell of a row, and those that the header shows to be further parts of its time. */
    private String start(Row row) {
        return timeColumns.stream().map(row::cell).collect(Collectors.joining(" "));
    }

    private static boolean isPartOfTime(String title) {
        return TimeNames.isTime(title)
                || TimeNames.mayBePeriod(title)
                || TimeNames.isDay(title)
                || TimeNames.isHour(title)
                || TimeNames.isMinute(title);
    }

    /** Whether the row goes back to a time that the block has had, as no further page of the same table would. */
    boolean isRestartedBy(Row row) {
        return hasTimeAcross || (TimeTitles.time(row.cell(0)) != null && times.contains(start(row)));
    }

    /** Roughly the number of values in one series, which in a grid is that of its cells. */
    long size() {
        return hasTimeAcross || !TimeTitles.parts(header, "").isEmpty() ? rows * header.size() : rows;
    }

    boolean isTable() {
        return rows >= FEWEST_ROWS || (hasTimeAcross && rows > 0);
    }

    boolean holdsSeries() {
        return timedRows >= FEWEST_ROWS || (hasTimeAcross && rows > 0);
    }
}

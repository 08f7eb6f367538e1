package dev.residua.io.shapes;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.MonthNames;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.ReadOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites times that can be understood only from their whole column or row: months in another language, years such as
 * 2019/20, and years that are written only beside their first month.
 */
final class Respelling extends DerivedTable {
    private static final int MOST_SEARCHED = 30;
    private static final Pattern SPLIT_YEAR = Pattern.compile("(?:FY ?)?([12]\\d{3})[-/\u2013](\\d\\d|\\d{4})");

    private final Map<Integer, UnaryOperator<String>> byColumn = new HashMap<>();
    private final Map<Long, UnaryOperator<String>> byLine = new HashMap<>();
    private int sparseYears = -1;

    private Respelling(Table source) {
        super(source);
    }

    /** Returns the table itself if it has nothing to rewrite. */
    static Table of(Table table, List<Row> sample, ReadOptions options, Consumer<String> notes) {
        Respelling respelling = new Respelling(table);
        Set<String> findings = new LinkedHashSet<>();
        boolean hasYears = sample.stream()
                .flatMap(row -> row.cells().stream().limit(MOST_SEARCHED))
                .anyMatch(cell -> NumberText.isYear(cell) || (cell.length() == 7 && firstYear(cell) != null));
        int width = Math.min(
                MOST_SEARCHED, sample.stream().mapToInt(Row::width).max().orElse(0));
        List<Row> body = sample.stream().filter(row -> row.dataCells(1) > 0).toList();
        List<Row> top = sample.subList(0, Math.min(MOST_SEARCHED, sample.size()));
        for (int column = 0; column < width; column++) {
            if (isKey(column, top, options.by)) {
                continue;
            }
            int at = column;
            UnaryOperator<String> change =
                    change(body.stream().map(row -> row.cell(at)).toList(), hasYears, findings);
            if (change != null) {
                respelling.byColumn.put(column, change);
            }
        }
        for (Row row : top) {
            UnaryOperator<String> change = row.width() > 3 && Collections.disjoint(row.cells(), options.names())
                    ? change(row.cells(), hasYears, findings)
                    : null;
            if (change != null) {
                respelling.byLine.put(row.line(), change);
            }
        }
        respelling.findSparseYears(body.stream().map(respelling::respell).toList(), width);
        findings.forEach(notes);
        return findings.isEmpty() && respelling.sparseYears < 0 ? table : respelling;
    }

    /** What names a series is kept as it was written. */
    private static boolean isKey(int column, List<Row> top, @Nullable String by) {
        return by != null
                && Stream.of(by.split(","))
                        .anyMatch(name -> name.equals(Integer.toString(column + 1))
                                || (!NumberText.isWhole(name)
                                        && top.stream()
                                                .anyMatch(
                                                        row -> row.cell(column).equalsIgnoreCase(name))));
    }

    private static @Nullable UnaryOperator<String> change(List<String> line, boolean hasYears, Set<String> findings) {
        List<String> cells = line.stream()
                .limit(Table.SAMPLE_ROWS)
                .filter(cell -> !cell.isEmpty() && !NumberText.isPlain(cell))
                .toList();
        List<String> split = cells.stream()
                .filter(cell -> firstYear(cell) != null)
                .distinct()
                .toList();
        long alike = split.isEmpty()
                ? 0
                : cells.stream()
                        .filter(cell -> SPLIT_YEAR.matcher(cell).matches())
                        .distinct()
                        .count();
        if (split.size() > 2 && alike == split.size()) {
            findings.add("years such as " + Cells.quote(split.get(0)) + " are dated by the year in which they begin");
            return cell -> Objects.requireNonNullElse(firstYear(cell), cell);
        }
        MonthNames months = ForeignMonths.language(cells, hasYears);
        if (months == null) {
            return null;
        }
        findings.add("the months were read as " + months.language());
        return new ForeignMonths(months)::inEnglish;
    }

    private static @Nullable String firstYear(String cell) {
        Matcher years = SPLIT_YEAR.matcher(cell);
        return years.matches()
                        && Integer.toString(Integer.parseInt(years.group(1)) + 1)
                                .endsWith(years.group(2))
                ? years.group(1)
                : null;
    }

    private void findSparseYears(List<Row> body, int width) {
        for (int column = 0; column < width - 2 && sparseYears < 0; column++) {
            int at = column;
            long empty = body.stream().filter(row -> row.cell(at).isEmpty()).count();
            if (3 * empty > body.size()
                    && TimeTitles.mostly(body, column, NumberText::isYear)
                    && TimeTitles.mostly(body, column + 1, Respelling::isPart)) {
                sparseYears = column;
            }
        }
    }

    private static boolean isPart(String cell) {
        return TimeTitles.part(NumberText.isWhole(cell) ? "M" + cell : cell) != null;
    }

    private Row respell(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        UnaryOperator<String> whole = byLine.get(row.line());
        if (whole != null) {
            cells.replaceAll(whole);
        }
        byColumn.forEach((column, change) -> {
            if (column < cells.size()) {
                cells.set(column, change.apply(cells.get(column)));
            }
        });
        return new Row(row.line(), cells);
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        String[] year = {""};
        source.scan(saved -> {
            Row row = respell(saved);
            if (sparseYears >= 0 && !row.cell(sparseYears).isEmpty()) {
                year[0] = Objects.requireNonNullElse(TimeTitles.year(row.cell(sparseYears)), "");
            } else if (sparseYears >= 0 && !row.cell(sparseYears + 1).isEmpty()) {
                row.cells().set(sparseYears, year[0]);
            }
            return visitor.test(row);
        });
    }
}

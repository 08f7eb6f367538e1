package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.cells.Words;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.layout.Roles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for the columns that separate the series in a file whose times repeat or are uneven, and tries them by reading it so. */
final class KeySearch {
    private static final int MOST_TRIALS = 4;
    private static final int MOST_ROWS_COMPARED = 5000;
    private static final int MOST_COLUMNS = 60;
    private static final int MOST_SERIES = 200_000;
    private static final int SHORTEST_SERIES = 3;
    /** Trying more series than this would take long and add little. */
    private static final int SERIES_TRIED = 200;

    private final Table table;
    private final Plan plan;
    private final long count;
    private final List<Row> alike = new ArrayList<>();

    /** {@code count} is the number of series under the present key. */
    KeySearch(Table table, Plan plan, long count) {
        this.count = count;
        this.table = table;
        this.plan = plan;
    }

    /** The options, from {@code --by} on, that work, or empty. The line is one whose time occurs again, or 0. */
    String find(long line) throws IOException {
        Roles roles = plan.roles();
        List<Integer> unused = IntStream.range(
                        0, Math.min(MOST_COLUMNS, plan.columns().size()))
                .filter(column -> !plan.numeric().contains(column)
                        && !roles.time.columns().contains(column)
                        && !roles.keys.contains(column))
                .boxed()
                .toList();
        List<Integer> worded = unused.stream()
                .filter(column -> plan.columns().kinds().get(column) == Kind.TEXT)
                .limit(MOST_TRIALS)
                .toList();
        List<List<Integer>> byWords = worded.stream().map(List::of).toList();
        if (line == 0) {
            return firstThatWorks(byWords, null);
        }
        List<Integer> labels = labelsThatDiffer(line, unused);
        String alone = firstThatWorks(keysThatEndRepeat(labels), null);
        if (!alone.isEmpty()) {
            return alone;
        }
        // Times may repeat within each series as well, and combining the rows without a key would blend the series.
        List<Integer> together =
                combination(labels.stream().filter(this::sharesRowsEqually).toList());
        String combined = firstThatWorks(
                Stream.concat(Stream.of(together), byWords.stream())
                        .filter(key -> !key.isEmpty())
                        .distinct()
                        .toList(),
                Aggregation.MEAN);
        return combined.isEmpty() ? "" : combined + " with --aggregate mean (or sum, or last)";
    }

    private String firstThatWorks(List<List<Integer>> trials, @Nullable Aggregation aggregation) throws IOException {
        for (List<Integer> added : trials) {
            String by = Stream.concat(plan.roles().keys.stream(), added.stream())
                    .map(this::name)
                    .collect(Collectors.joining(","));
            if (works(by, aggregation)) {
                return "--by " + Words.argument(by);
            }
        }
        return "";
    }

    private List<Integer> labelsThatDiffer(long line, List<Integer> unused) throws IOException {
        collectRowsLike(line);
        return unused.stream()
                .filter(column ->
                        distinct(List.of(column)) > 1 && alike.stream().allMatch(row -> isLabel(row.cell(column))))
                .sorted(Comparator.comparing(column -> plan.columns().kinds().get(column) != Kind.TEXT))
                .toList();
    }

    /** The series of a panel have as many rows at one time as each other, which a quantity's values seldom do. */
    private boolean sharesRowsEqually(int column) {
        Set<Long> counts = Set.copyOf(alike.stream()
                .collect(Collectors.groupingBy(row -> row.cell(column), Collectors.counting()))
                .values());
        return counts.size() == 1 && !counts.contains(1L);
    }

    private List<List<Integer>> keysThatEndRepeat(List<Integer> labels) {
        List<List<Integer>> trials = new ArrayList<>();
        labels.stream()
                .map(List::of)
                .filter(key -> distinct(key) == alike.size())
                .limit(MOST_TRIALS)
                .forEach(trials::add);
        trials.add(combination(labels.stream()
                .filter(column -> distinct(List.of(column)) < alike.size())
                .toList()));
        trials.removeIf(key -> key.isEmpty() || distinct(key) < alike.size());
        return trials;
    }

    private static boolean isLabel(String cell) {
        return NumberText.isWhole(cell) || Cells.kind(cell) != Kind.NUMBER;
    }

    private void collectRowsLike(long line) throws IOException {
        Roles roles = plan.roles();
        table.scan(row -> row.line() < line || !alike.add(row));
        Row first = alike.get(0);
        alike.clear();
        table.scan(row -> {
            if (roles.time.text(row).equals(roles.time.text(first))
                    && roles.key(row).equals(roles.key(first))) {
                alike.add(new Row(
                        row.line(), row.cells().stream().limit(MOST_COLUMNS).toList()));
            }
            return alike.size() < MOST_ROWS_COMPARED;
        });
    }

    private List<Integer> combination(List<Integer> labels) {
        List<Integer> key = new ArrayList<>();
        for (int column : labels) {
            long before = distinct(key);
            key.add(column);
            if (distinct(key) == before) {
                key.remove(key.size() - 1);
            }
        }
        return key;
    }

    private long distinct(List<Integer> columns) {
        return alike.stream()
                .map(row -> columns.stream().map(row::cell).toList())
                .distinct()
                .count();
    }

    /** A title that is empty, repeated or has a comma would not find its column again. */
    private String name(int column) {
        List<String> titles = plan.columns().titles();
        String title = titles.get(column);
        return title.isEmpty() || title.contains(",") || Collections.frequency(titles, title) > 1
                ? Integer.toString(column + 1)
                : title;
    }

    /** Whether the key gives further series of some length, nearly all of which can be read. */
    private boolean works(String by, @Nullable Aggregation aggregation) throws IOException {
        ReadOptions options = plan.options().copy();
        options.by = by;
        options.aggregation = aggregation;
        options.mostSeries = MOST_SERIES;
        int[] tried = {0};
        int[] read = {0};
        try {
            SurveyedTable keyed = new SurveyedTable(table, options, note -> {});
            if (keyed.count() <= count) {
                return false;
            }
            keyed.forEachGroup(group -> "", series -> {
                if (tried[0] < SERIES_TRIED) {
                    tried[0]++;
                    read[0] += series.size() >= SHORTEST_SERIES && series.isReadable() ? 1 : 0;
                }
            });
        } catch (ResiduaException refused) {
            return false;
        }
        return read[0] > 0.6 * tried[0];
    }
}

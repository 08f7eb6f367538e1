package dev.residua.report.batch;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Lists;
import dev.residua.core.exhibit.Numbers;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document;
import dev.residua.report.document.Document.Banner;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Grid.Column;
import dev.residua.report.document.Roster;
import dev.residua.report.document.Tone;
import dev.residua.report.subject.BatchRow;
import dev.residua.report.subject.Subject;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Collects a row for each series of a batch, and ranks them. */
public final class BatchTable {
    static final Comparator<BatchRow> WORST_FIRST = Comparator.comparing(
                    (BatchRow row) -> row.status().tone() == Tone.NEUTRAL)
            .thenComparing(row -> row.status().tone())
            .thenComparingDouble(row -> row.pValue().orElse(1));

    private static final int ROWS_ON_A_SCREEN = 30;
    private static final int MOST_PROBLEMS = 10;
    private static final List<Column> COLUMNS = List.of(
            Column.text("series", "Series"),
            Column.number("n", "n"),
            Column.text("status", "Status"),
            Column.number("pValue", "p"),
            Column.number("falseDiscoveryRate", "FDR"),
            Column.text("cause", "Likeliest cause"),
            Column.text("model", "Model"),
            Column.text("finding", "Finding"),
            Column.text("options", "Options"),
            Column.text("lostChecks", "Lost checks"),
            Column.text("problems", "Plugin problems"));
    private static final String GUIDE = "The worst series come first. FDR is the false discovery rate: if you follow up"
            + " every series with an FDR up to 0.1, expect at most a tenth of them to be false alarms.";

    private final List<BatchRow> rows = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Interner<String> pool = Interners.newStrongInterner();

    private final WorstCommands commands = new WorstCommands();
    private final InputNotes inputNotes = new InputNotes();

    public void add(Subject subject, List<String> notesOnInput) {
        BatchRow row = subject.batchRow().sharing(pool::intern);
        rows.add(row);
        commands.offer(row, subject);
        inputNotes.add(row.series(), notesOnInput);
        remarks.addAll(subject.batchRemarks());
    }

    public void add(Failure failure, List<String> notesOnInput) {
        failures.add(failure);
        inputNotes.add(failure.series(), notesOnInput);
    }

    public List<Failure> failures() {
        return failures;
    }

    /** Returns one table with all columns, in which the series that failed come last. */
    public Grid withFailures() {
        List<List<Cell>> ranked = cells(ranking());
        return new Grid("", "", COLUMNS, view(rows.size() + failures.size(), i -> {
            if (i < rows.size()) {
                return ranked.get(i);
            }
            Failure failure = failures.get(i - rows.size());
            Cell none = Cell.EMPTY;
            return List.of(
                    Cell.of(failure.series()),
                    none,
                    Cell.of("error"),
                    none,
                    none,
                    none,
                    none,
                    Cell.of(failure.error()),
                    none,
                    none,
                    none);
        }));
    }

    /** Returns the batch for text or Markdown. */
    public Document outline(Detail detail, SharedFindings shared) {
        Ranking ranking = ranking();
        boolean oneModel = !commonModel().isEmpty();
        boolean hasCauses = rows.stream()
                .anyMatch(row -> !row.cause().isEmpty() || !row.options().isEmpty());
        // A terminal has no room for both a sentence and the options.
        boolean narrow = detail == Detail.BRIEF && hasCauses;
        Grid table = new Grid("", ranking.hasPValues() ? GUIDE : "", COLUMNS, cells(ranking))
                .keeping(column -> !(oneModel && column.key().equals("model"))
                        && !column.key().equals("problems")
                        && !(detail == Detail.BRIEF
                                && !commands.isEmpty()
                                && column.key().equals("options"))
                        && !(narrow && column.key().equals("finding")));
        Grid failed = new Grid(
                "",
                "",
                List.of(COLUMNS.get(0), Column.text("error", "Reason")),
                Lists.transform(failures, failure -> List.of(Cell.of(failure.series()), Cell.of(failure.error()))));
        return document(
                detail,
                ranking,
                List.of(
                        shared.section(),
                        new Section("", rows.isEmpty() ? List.of() : List.of(table)),
                        commands.section(),
                        new Section("Not analysed", failures.isEmpty() ? List.of() : List.of(failed))));
    }

    /** Returns the batch for a page. Both arguments must have been given the same subjects as this table. */
    public Document page(SharedFindings shared, Portraits portraits) {
        Ranking ranking = ranking();
        Roster roster =
                new BatchRoster(ranking, failures, shared.shown(), portraits).roster(ranking.hasPValues() ? GUIDE : "");
        List<Block> list = roster.members().isEmpty() ? List.of() : List.of(roster);
        return document(Detail.PAGE, ranking, List.of(shared.section(), new Section("Every series", list)));
    }

    private Document document(Detail detail, Ranking ranking, List<Section> body) {
        String tally = tally(ranking);
        List<Block> closing = new ArrayList<>();
        if (detail == Detail.BRIEF && rows.size() + failures.size() > ROWS_ON_A_SCREEN) {
            closing.add(Paragraph.of(tally));
        }
        problems().forEach(problem -> closing.add(Paragraph.aside(problem)));
        remarks.forEach(remark -> closing.add(Paragraph.aside(remark)));
        List<Section> sections = new ArrayList<>(body);
        sections.add(inputNotes.section());
        sections.add(new Section("", closing));
        String model = commonModel();
        return new Document(
                "Batch",
                model.isEmpty() ? "" : "model " + model,
                new Banner(new Badge(rows.size() + failures.size() + " series", Tone.PLAIN), tally, ""),
                sections);
    }

    /** Returns the model that every series has, or else empty text. */
    private String commonModel() {
        boolean isOne = rows.stream().map(BatchRow::model).distinct().count() == 1;
        return isOne ? rows.get(0).model() : "";
    }

    /** A failure in calibration reads differently for each series, so only the first few are listed. */
    private List<String> problems() {
        List<String> first = rows.stream()
                .flatMap(row -> row.problems().stream())
                .distinct()
                .limit(MOST_PROBLEMS + 1)
                .collect(Collectors.toCollection(ArrayList::new));
        if (first.size() > MOST_PROBLEMS) {
            first.set(MOST_PROBLEMS, "There are more problems with plugins; JSON and CSV have them all.");
        }
        return first;
    }

    private Ranking ranking() {
        List<Integer> positions = IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparing(rows::get, WORST_FIRST))
                .toList();
        List<BatchRow> ranked = Lists.transform(positions, rows::get);
        return new Ranking(ranked, positions, FalseDiscoveryRate.of(Lists.transform(ranked, BatchRow::pValue)));
    }

    private static List<List<Cell>> cells(Ranking ranking) {
        return view(ranking.rows().size(), i -> {
            BatchRow row = ranking.rows().get(i);
            return List.of(
                    Cell.of(row.series()),
                    Cell.of(row.n()),
                    Cell.of(row.status()),
                    Cell.of(row.pValue(), Numbers::probability),
                    Cell.of(ranking.rates().get(i), Numbers::probability),
                    Cell.of(row.cause()),
                    Cell.of(row.model()),
                    Cell.of(row.finding()),
                    Cell.of(row.options()),
                    Cell.of(row.lostChecks()),
                    Cell.of(String.join("; ", row.problems())));
        });
    }

    private String tally(Ranking ranking) {
        StringJoiner text = new StringJoiner(", ", "", ".").setEmptyValue("There was nothing to analyse.");
        boolean hasStatuses =
                ranking.rows().stream().anyMatch(row -> !row.status().word().isEmpty());
        String withoutStatus = hasStatuses ? "not checked" : "analysed";
        ranking.rows().stream()
                .collect(Collectors.groupingBy(row -> row.status().word(), LinkedHashMap::new, Collectors.counting()))
                .forEach((word, count) -> text.add(count + " " + (word.isEmpty() ? withoutStatus : word)));
        if (!failures.isEmpty()) {
            text.add(failures.size() + " not analysed");
        }
        return text.toString();
    }

    /** The cells of a large batch would take several times the memory of its rows, so they are made on demand. */
    static <T> List<T> view(int size, IntFunction<T> row) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return row.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** The rows, worst first, each with its place in the input and its false discovery rate. */
    record Ranking(List<BatchRow> rows, List<Integer> positions, List<OptionalDouble> rates) {
        boolean hasPValues() {
            return rates.stream().anyMatch(OptionalDouble::isPresent);
        }
    }

    /** A series that could not be analysed. */
    public record Failure(String series, String error) {}
}

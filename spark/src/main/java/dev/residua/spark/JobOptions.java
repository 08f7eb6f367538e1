package dev.residua.spark;

import dev.residua.cli.ParsedCommand;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.Span;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.dialect.Fill;
import dev.residua.spark.Forecasting.Choice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** Turns the arguments of {@link SparkJob}, as the command reads them, into calls of {@link SparkDiagnostics}. */
final class JobOptions {
    private static final List<String> COMMANDS = List.of("check", "improve", "forecast");
    private static final String USAGE = "check|improve|forecast INPUT --by KEYS -o FOLDER [OPTIONS]";

    /** Any other option is refused, so that one which the command gains is never ignored here. */
    private static final String TAKEN = """
            --by --time --column --period --frequency --aggregate --fill --span
            --delimiter --missing --encoding --output
            --order --seasonal --transform --mean --drift --regressors --find-regressors --events
            --fix --method --variance --shocks --closed --running-total
            --checks --replicates --seed --alpha --lags --outlier-types --critical-value --set
            --horizon --level --intervals --point --allow-negative --no-check""";

    private final List<String> words;
    private final ParsedCommand command;
    private final ModelRequest request;

    /** Refuses all that can be known to be wrong before Spark starts. */
    JobOptions(List<String> words) {
        if (words.isEmpty() || !COMMANDS.contains(words.get(0))) {
            throw new ResiduaException("on Spark, the arguments are " + USAGE);
        }
        this.words = List.copyOf(words);
        command = ParsedCommand.of(words);
        List<String> taken = List.of(TAKEN.split("\\s"));
        for (String option : command.options()) {
            if (!taken.contains(option)) {
                throw new ResiduaException(option + " does not apply on Spark; --help lists the options that do");
            }
        }
        if (text("--by").isEmpty() || text("--output").isEmpty()) {
            throw new ResiduaException("on Spark, --by and -o are required: " + USAGE);
        }
        for (String option : List.of("--column", "--span", "--missing")) {
            if (command.texts(option).size() > 1) {
                throw new ResiduaException("on Spark, " + option + " can be given only once");
            }
        }
        request = command.request(
                command.configure(Diagnostics.discover(SeriesTask.jobLoader())).catalog());
    }

    static String help() {
        return "Usage: spark-submit [SPARK'S OPTIONS] BUNDLE " + USAGE
                + "\nINPUT is a file or folder of Parquet or CSV. The results are written as Parquet."
                + "\nThese options apply, as 'residua COMMAND --help' describes them:\n" + TAKEN.indent(2);
    }

    String input() {
        return command.file();
    }

    /** As it was typed, since a local path would lose a slash of {@code hdfs://}. */
    String output() {
        return text("--output").orElseThrow();
    }

    Optional<Delimiter> delimiter() {
        return command.value("--delimiter", Delimiter.class);
    }

    Optional<String> missing() {
        return text("--missing");
    }

    Optional<String> encoding() {
        return text("--encoding");
    }

    List<String> keys(List<String> columns) {
        String by = text("--by").orElseThrow();
        return columns.contains(by)
                ? List.of(by)
                : Arrays.stream(by.split(",", -1)).map(String::strip).toList();
    }

    Dataset<Row> applyTo(Dataset<Row> table) {
        List<String> keys = keys(List.of(table.columns()));
        InputColumns columns = new InputColumns(table);
        Column[] grouping = keys.stream().map(columns::column).toArray(Column[]::new);
        SparkDiagnostics diagnostics = diagnostics(table, keys);
        // With a stated number, Spark does not merge the partitions for being small in bytes.
        Dataset<Row> data =
                table.repartition(table.sparkSession().sessionState().conf().numShufflePartitions(), grouping);
        return switch (words.get(0)) {
            case "check" -> diagnostics.run(data);
            case "improve" -> diagnostics.improve(data);
            default -> diagnostics.forecastBy(forecasting(), data);
        };
    }

    private SparkDiagnostics diagnostics(Dataset<Row> table, List<String> keys) {
        List<String> used = new ArrayList<>(keys);
        used.addAll(
                Fitting.of(request, false).readingFrom(List.of(table.columns())).columns());
        String time = column(table, "--time", "time", used, DatetimeType.class::isInstance);
        used.add(time);
        String value = column(table, "--column", "value", used, NumericType.class::isInstance);
        // The parsed options cannot be sent to executors, but the words can.
        List<String> sent = words;
        SparkDiagnostics all = SparkDiagnostics.by(keys.toArray(String[]::new))
                .withValue(value)
                .withChoice(request)
                .withDiagnostics(found -> ParsedCommand.of(sent).configure(found));
        all = isIndex(table, time) ? all.withIndex(time) : all.withDates(time);
        all = command.value("--period", Integer.class).map(all::withPeriod).orElse(all);
        all = command.value("--aggregate", Aggregation.class)
                .map(all::withAggregation)
                .orElse(all);
        all = command.value("--fill", Fill.class).map(all::withFill).orElse(all);
        all = text("--frequency").map(all::withFrequency).orElse(all);
        return text("--span").map(Span::parse).map(all::withSpan).orElse(all);
    }

    private boolean isIndex(Dataset<Row> table, String time) {
        DataType type = new InputColumns(table).type(time);
        if (type instanceof DatetimeType) {
            return false;
        }
        boolean needsDates =
                command.options().stream().anyMatch(Set.of("--frequency", "--aggregate", "--fill")::contains);
        return type instanceof NumericType && !needsDates;
    }

    /** Returns the column that an option names, or else the only one that suits, or else that of the usual name. */
    private String column(
            Dataset<Row> table, String option, String usual, List<String> used, Predicate<DataType> suits) {
        List<String> candidates = Arrays.stream(table.schema().fields())
                .filter(field -> suits.test(field.dataType()) && !used.contains(field.name()))
                .map(StructField::name)
                .toList();
        return text(option)
                .or(() -> candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty())
                .or(() -> Optional.of(usual).filter(List.of(table.columns())::contains))
                .orElseThrow(() -> new ResiduaException("name a column with " + option + "; the table is "
                        + table.schema().toDDL()));
    }

    private Forecasting forecasting() {
        List<Double> coverages = text("--level").stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(level -> new BigDecimal(level).movePointLeft(2).doubleValue())
                .toList();
        Set<Choice> choices = EnumSet.noneOf(Choice.class);
        text("--intervals").filter("normal"::equalsIgnoreCase).ifPresent(kind -> choices.add(Choice.NORMAL_INTERVALS));
        text("--point").ifPresent(kind -> choices.add(kind.equalsIgnoreCase("mean") ? Choice.MEANS : Choice.MEDIANS));
        if (command.value("--allow-negative", Boolean.class).orElse(false)) {
            choices.add(Choice.NEGATIVES);
        }
        if (command.value("--no-check", Boolean.class).orElse(false)) {
            choices.add(Choice.UNCHECKED);
        }
        return new Forecasting(command.value("--horizon", Integer.class).orElse(null), coverages, choices);
    }

    /** A later option overrides an earlier one. */
    private Optional<String> text(String option) {
        return command.texts(option).stream().reduce((earlier, later) -> later);
    }
}

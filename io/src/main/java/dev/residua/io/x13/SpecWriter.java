package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a model as a spec. A regressor that X-13 lacks becomes a user variable with its data. */
public final class SpecWriter {
    private static final Set<String> KEPT = Set.of("estimate", "check", "forecast", "history");
    /** X-13 reads no more than 132 characters of a line. */
    private static final int LINE = 100;

    private final FittedModel model;
    private final ModelSpec spec;
    private final TimeSeries series;
    private final Dates dates;
    private final int first;
    private final Consumer<String> notes;
    private final StringBuilder text = new StringBuilder();

    public SpecWriter(FittedModel model, Consumer<String> notes) {
        this.model = model;
        this.notes = notes;
        spec = model.spec();
        series = model.series();
        Timeline timeline = series.timeline()
                .filter(each ->
                        each.frequency().compareTo(Frequency.MONTHLY) <= 0 && each.naturalPeriod() == series.period())
                .filter(each ->
                        each.dateTime(series.period()).equals(each.dateTime(0).plusYears(1)))
                .orElseThrow(() -> new ResiduaException(
                        "a spec needs monthly, quarterly or yearly dates, with the year as the period"));
        dates = new Dates(series.period());
        first = dates.of(timeline.dateTime(0).toLocalDate());
    }

    /** Keeps the series and the specs beside the model from the source, if there is one. */
    public String write(@Nullable SpecFile source, Path target) {
        if (spec.modelsShocks() || spec.method() == EstimationMethod.CSS) {
            String note =
                    "X-13 fits normal shocks of one variance by exact likelihood, so the spec has only the rest of the model.";
            notes.accept(note);
            text.append("# ").append(note).append('\n');
        }
        boolean sameSpan =
                source != null && source.series.fitted().equals(new Range(first, first + series.length() - 1));
        text.append(source != null && sameSpan ? seriesOf(source, target) : ownSeries());
        Transform transform = spec.transform();
        if (transform.power() != 1) {
            text.append("transform {\n  ")
                    .append(transform.power() == 0 ? "function = log" : "power = " + number(transform.power()))
                    .append("\n}\n");
        }
        regression();
        text.append(ArimaSpec.write(spec));
        if (source != null) {
            source.blocks.values().stream()
                    .filter(block -> KEPT.contains(block.name()) || Vocabulary.isForAdjustment(block.name()))
                    .forEach(text::append);
        }
        return text + (source != null && source.has("estimate") ? "" : "estimate { }\n");
    }

    private static String seriesOf(SpecFile source, Path target) {
        Block block = source.block("series");
        Map<String, Argument> arguments = new LinkedHashMap<>(block.arguments());
        block.get("file").ifPresent(file -> {
            Path data =
                    SpecText.resolve(file.text(), source.path).toAbsolutePath().normalize();
            String name = target.toAbsolutePath()
                    .normalize()
                    .resolveSibling("")
                    .relativize(data)
                    .toString();
            arguments.put("file", new Argument(file.place(), "series", "file", '"' + name + '"', List.of(name)));
        });
        return new Block(block.place(), "series", arguments).toString();
    }

    private String ownSeries() {
        String title = series.name().replaceAll("[\"\\p{C}]", " ");
        return "series {\n  title = \"" + title.substring(0, Math.min(79, title.length())) + "\"\n  start = "
                + dates.format(first)
                + "\n  period = " + dates.period() + "\n"
                + list(
                        "data",
                        Arrays.stream(series.values())
                                .mapToObj(value -> Double.isNaN(value) ? "-99999" : number(value)),
                        " ")
                + "}\n";
    }

    private void regression() {
        List<String> variables = new ArrayList<>();
        List<String> coefficients = new ArrayList<>();
        Map<String, double[]> users = new LinkedHashMap<>();
        for (Regressor term : spec.regressionTerms()) {
            if (term.kind() == Regressor.Kind.LEAP_YEAR && tradingDayImpliesLeapYear()) {
                continue;
            }
            List<String> names = term.coefficientNames(series);
            Optional<String> variable = variable(term);
            if (variable.isPresent()) {
                variables.add(variable.get());
                coefficients.addAll(names);
            } else {
                double[][] columns = columns(term);
                for (int j = 0; j < columns.length; j++) {
                    users.put(names.get(j), columns[j]);
                }
            }
        }
        coefficients.addAll(users.keySet());
        if (!coefficients.isEmpty()) {
            // X-13's root is twice ours, and so are its regression coefficients.
            double scale = spec.transform().equals(Transform.sqrt()) ? 2 : 1;
            text.append("regression {\n")
                    .append(variables.isEmpty() ? "" : list("variables", variables.stream(), " "))
                    .append(users.isEmpty() ? "" : userData(users))
                    .append(coefficients("b", coefficients, spec, scale))
                    .append("}\n");
        }
    }

    private boolean tradingDayImpliesLeapYear() {
        return spec.transform().equals(Transform.log())
                && spec.regressors().stream().anyMatch(each -> each.kind() == Regressor.Kind.TRADING_DAY)
                && spec.fixed().getOrDefault("leap-year", 0.0) == TransformSpec.leapYearInLogs(dates.period());
    }

    private Optional<String> variable(Regressor term) {
        boolean levelIsFree = spec.hasMean() || spec.isDifferenced();
        return switch (term.kind()) {
            case MEAN -> Optional.of("const");
            case DRIFT ->
                Optional.of("const")
                        .filter(word -> !spec.hasMean()
                                && !spec.fixed().containsKey("drift")
                                && spec.differences() + spec.seasonalDifferences() == 1);
            case TRADING_DAY ->
                Optional.of(
                        tradingDayImpliesLeapYear() ? term.name().replace("td1", "td1coef") : term.name() + "nolpyear");
            case LEAP_YEAR -> Optional.of("lpyear");
            case EASTER, SEASONAL -> Optional.of(term.name());
            case OUTLIER ->
                term.outlierType()
                        .filter(type -> type == OutlierType.AO
                                || (type == OutlierType.LS && levelIsFree)
                                || (type == OutlierType.TC
                                        && dates.hasCalendar()
                                        && !term.name().contains("[")))
                        .map(type -> type.name().toLowerCase(Locale.ROOT)
                                + dates.format(first + term.onset(series).orElseThrow()));
            case RAMP ->
                Optional.of(term.name().substring(2).split("\\.\\.", -1))
                        .filter(ends -> levelIsFree)
                        .map(ends -> "rp" + date(ends[0]) + "-" + date(ends[1]));
            case COLUMN ->
                Optional.of(term.name())
                        .filter(
                                name -> name.matches(
                                        "(labor|thank|sceaster|easterstock|tdstock1coef)\\[-?\\d+]|(so|ls|rp|qi|qd|tl)\\d{4}\\.[\\w.-]+"));
            case CONTRIBUTED -> Optional.empty();
        };
    }

    private String date(String when) {
        return dates.format(first + series.locate(when).orElseThrow());
    }

    /** Returns the columns as far ahead as they are known. */
    private double[][] columns(Regressor term) {
        if (term.outlierType().equals(Optional.of(OutlierType.IO))) {
            notes.accept(
                    "X-13 has no innovational outliers, so " + term + " is a user variable with its fitted shape.");
        }
        return columns(term, Term.FUTURE);
    }

    private double[][] columns(Regressor term, int future) {
        try {
            return term.columns(series, series.length() + future, model.process());
        } catch (ResiduaException unknownSoFarAhead) {
            if (future == 0) {
                throw unknownSoFarAhead;
            }
            return columns(term, future - 1);
        }
    }

    private String userData(Map<String, double[]> users) {
        List<String> names = new ArrayList<>();
        for (String name : users.keySet()) {
            String plain = name.replaceAll("[^A-Za-z0-9]", "");
            boolean usable = plain.matches("[A-Za-z].{0,19}") && !names.contains(plain) && !plain.matches("user\\d+");
            names.add(usable ? plain : "user" + (names.size() + 1));
        }
        int length =
                users.values().stream().mapToInt(column -> column.length).min().orElseThrow();
        Stream<String> cells = Stream.iterate(0, t -> t < length, t -> t + 1)
                .flatMap(t -> users.values().stream().map(column -> number(column[t])));
        return list("user", names.stream(), " ") + "  start = " + dates.format(first) + "\n" + list("data", cells, " ");
    }

    /** Returns an argument such as {@code ma = (0.7f, 0.1)}, or nothing if no coefficient is fixed. 0.1 is X-13's own start. */
    static String coefficients(String argument, List<String> names, ModelSpec spec, double scale) {
        Map<String, Double> fixed = spec.fixed();
        return names.stream().noneMatch(fixed::containsKey)
                ? ""
                : list(
                        argument,
                        names.stream()
                                .map(name -> fixed.containsKey(name) ? number(scale * fixed.get(name)) + "f" : "0.1"),
                        ", ");
    }

    private static String list(String argument, Stream<String> items, String separator) {
        StringBuilder list = new StringBuilder("  " + argument + " = (");
        int lineStart = 0;
        String between = "";
        for (String item : items.toList()) {
            list.append(between);
            if (list.length() - lineStart + item.length() > LINE) {
                list.setLength(list.length() - (between.isEmpty() ? 0 : 1));
                lineStart = list.length();
                list.append("\n    ");
            }
            list.append(item);
            between = separator;
        }
        return list + ")\n";
    }

    private static String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(exact.scale()) > 25 ? exact.toString() : exact.toPlainString();
    }
}

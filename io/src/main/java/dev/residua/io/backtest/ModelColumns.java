package dev.residua.io.backtest;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Numbers;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Names;
import dev.residua.io.layout.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns of one model.
 *
 * @param quantiles the column for each probability
 */
record ModelColumns(String name, int forecast, SortedMap<Double, Integer> quantiles) {
    static final List<String> FORECASTS = List.of("yhat", "forecast", "prediction", "predicted", "y_pred");

    /** Prophet's intervals have this coverage unless it is told otherwise, and their titles do not say. */
    private static final double USUAL_COVERAGE = 0.8;

    /** NAME-lo-95, yhat_lower, lower95. */
    private static final Pattern BOUND =
            Pattern.compile("(?i)(?:(.+)[-_. ])?(?:(lo|lower)|hi|upper)(?:[-_. ]?(\\d{1,2}(?:\\.\\d+)?)%?)?");

    /** NAME-q-10, NAME_ql0.1, p90, 0.1. */
    private static final Pattern QUANTILE =
            Pattern.compile("(?i)(?:(.+)[-_ ])?(?:ql?|p)[-_]?(\\d{1,2}(?:\\.\\d+)?)|(0\\.\\d+)");

    private static final Pattern MEDIAN = Pattern.compile("(?i)(.+)-median");
    private static final Pattern BOOKKEEPING = Pattern.compile("(?i)|index|level_0|unnamed: \\d+|fold|window|id");

    /** A column that holds a quantile of the model with this name, or of the only one if the name is empty. */
    private record Part(int column, String owner, double probability, boolean statesLevel) {}

    List<Integer> columns() {
        return Stream.concat(Stream.of(forecast), quantiles.values().stream()).toList();
    }

    double[] probabilities() {
        return quantiles.keySet().stream().mapToDouble(p -> p).toArray();
    }

    /** Finds the models among the columns that have no other role. */
    static List<ModelColumns> among(
            Columns table, List<Integer> free, ForecastOptions options, boolean hasOrigins, Consumer<String> notes) {
        double coverage = options.coverage == null ? USUAL_COVERAGE : options.coverage;
        List<Part> parts = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int column : free) {
            String title = table.titles().get(column);
            Optional<Part> part = part(column, title, coverage);
            part.ifPresent(parts::add);
            Kind kind = table.kinds().get(column);
            if (part.isEmpty()
                    && (kind == Kind.NUMBER || kind == Kind.MISSING)
                    && !BOOKKEEPING.matcher(title).matches()) {
                others.add(column);
            }
        }
        List<Integer> forecasts = forecasts(table, others, parts, options, hasOrigins);
        if (!options.bounds.isEmpty()) {
            if (forecasts.size() > 1) {
                throw new ResiduaException("--lower and --upper are the bounds of one model; name it with --forecast");
            }
            parts = List.of(
                    new Part(table.find(options.bounds.get(0), "--lower"), "", (1 - coverage) / 2, false),
                    new Part(table.find(options.bounds.get(1), "--upper"), "", (1 + coverage) / 2, false));
        }
        List<ModelColumns> models = new ArrayList<>();
        for (int forecast : forecasts) {
            models.add(model(table, forecast, parts, forecasts.size() == 1));
        }
        if (models.stream().map(ModelColumns::name).distinct().count() < models.size()) {
            throw new ResiduaException("two columns of forecasts have the same title; rename one, or give --forecast");
        }
        List<Integer> used =
                models.stream().flatMap(model -> model.columns().stream()).toList();
        boolean isLevelOpen = parts.stream().anyMatch(part -> !part.statesLevel && used.contains(part.column));
        if (isLevelOpen && options.coverage == null) {
            notes.accept("the intervals are taken to be 80% intervals; if not, give --level");
        } else if (!isLevelOpen && options.coverage != null) {
            notes.accept("--level does not apply, since the file has no intervals whose level is unknown");
        }
        List<String> unused = Stream.concat(others.stream(), parts.stream().map(Part::column))
                .filter(column -> !used.contains(column))
                .map(table::name)
                .toList();
        if (!unused.isEmpty() && options.forecasts.isEmpty()) {
            notes.accept("left out " + Names.list(unused) + "; --forecast names the models to judge");
        }
        return models;
    }

    private static List<Integer> forecasts(
            Columns table, List<Integer> others, List<Part> parts, ForecastOptions options, boolean hasOrigins) {
        if (!options.forecasts.isEmpty()) {
            return options.forecasts.stream()
                    .flatMap(list -> table.findAll(list, "--forecast").stream())
                    .distinct()
                    .toList();
        }
        int plain = ForecastColumns.titled(table, FORECASTS);
        if (plain >= 0) {
            return List.of(plain);
        }
        if (others.isEmpty()) {
            return parts.stream()
                    .filter(part -> part.probability == 0.5)
                    .map(Part::column)
                    .toList();
        }
        return hasOrigins || others.size() == 1 ? others : List.of();
    }

    private static ModelColumns model(Columns table, int forecast, List<Part> parts, boolean isAlone) {
        Matcher median = MEDIAN.matcher(table.name(forecast));
        String name = median.matches() ? median.group(1) : table.name(forecast);
        String owner = parts.stream()
                .filter(part -> part.column == forecast && !part.owner.isEmpty())
                .map(Part::owner)
                .findFirst()
                .orElse(name);
        SortedMap<Double, Integer> quantiles = new TreeMap<>();
        for (Part part : parts) {
            if (part.owner.equalsIgnoreCase(owner) || (isAlone && part.owner.isEmpty())) {
                Integer earlier = quantiles.put(Math.rint(part.probability * 1e9) / 1e9, part.column);
                if (earlier != null) {
                    throw new ResiduaException(Cells.quote(table.name(earlier)) + " and "
                            + Cells.quote(table.name(part.column)) + " are both the "
                            + Numbers.format(100 * part.probability) + "% quantile; give --lower and --upper");
                }
            }
        }
        return new ModelColumns(owner, forecast, quantiles);
    }

    private static Optional<Part> part(int column, String title, double coverage) {
        Matcher bound = BOUND.matcher(title);
        if (bound.matches()) {
            double level = bound.group(3) == null ? coverage : share(bound.group(3));
            return Optional.of(new Part(
                            column,
                            owner(bound),
                            (1 + (bound.group(2) == null ? level : -level)) / 2,
                            bound.group(3) != null))
                    .filter(part -> level > 0);
        }
        Matcher quantile = QUANTILE.matcher(title);
        return Optional.of(quantile)
                .filter(Matcher::matches)
                .map(found -> new Part(column, owner(found), share(found.group(found.group(2) == null ? 3 : 2)), true))
                .filter(part -> part.probability > 0);
    }

    private static String owner(Matcher title) {
        return title.group(1) == null ? "" : title.group(1);
    }

    /** Reads both 0.1 and 10 as a tenth. */
    private static double share(String number) {
        return Double.parseDouble(number) / (number.startsWith("0.") ? 1 : 100);
    }
}

package dev.residua.forecast;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.ResiduaException;
import dev.residua.core.Verdict;
import dev.residua.core.check.Measure;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.Shocks;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Forecasts and their intervals on the original scale, with dates. Immutable.
 *
 * <p>They begin after the last value that is present, so rows at the end of a series that hold only regressors are
 * what is forecast. The command's default is {@code of(model, h).withEstimationError().withFloorAtZero()}.
 *
 * @since 1.0
 */
public final class ForecastTable {
    private final FittedModel model;
    private final Forecast forecast;
    private final Options options;

    private ForecastTable(FittedModel model, Forecast forecast, Options options) {
        this.model = model;
        this.forecast = forecast;
        this.options = options;
    }

    /**
     * Forecasts with 80% and 95% intervals that take σ² and the ARMA coefficients as known.
     *
     * @throws ResiduaException unless the horizon is from 1 to 10,000 and every regressor reaches that far
     */
    public static ForecastTable of(FittedModel model, int horizon) {
        return new ForecastTable(model, withoutFinalGaps(model).forecast(horizon), new Options());
    }

    private static FittedModel withoutFinalGaps(FittedModel model) {
        int length = Origins.observedLength(model.series().asRecorded());
        if (length == model.series().length()) {
            return model;
        }
        FittedModel.Builder shorter = FittedModel.builder(model.series().slice(0, length), model.spec());
        List<String> free = model.freeCoefficientNames();
        free.forEach(name -> shorter.coefficient(name, model.estimate(name).orElseThrow()));
        shorter.covariance(() -> free.stream()
                .map(row -> free.stream()
                        .mapToDouble(column -> model.covariance(row, column).orElse(Double.NaN))
                        .toArray())
                .toArray(double[][]::new));
        if (model.spec().method() == EstimationMethod.CSS) {
            // A least-squares fit takes its variance from its own residuals.
            shorter.conditionalResiduals(
                    Arrays.copyOf(model.residuals().asSeries().values(), length));
        }
        return shorter.build();
    }

    /**
     * Returns the table with other intervals, such as 0.9.
     *
     * @throws ResiduaException unless each coverage is between 0 and 1
     */
    public ForecastTable withCoverages(double... coverages) {
        return with(forecast, copy -> copy.coverages = ForecastSheet.valid(coverages));
    }

    /**
     * Returns the table with the intervals of {@link Forecast#withEstimationError()}.
     *
     * @since 1.1
     */
    public ForecastTable withEstimationError() {
        return with(forecast.withEstimationError(), copy -> copy.estimated = true);
    }

    /**
     * Returns the table with nothing below zero, provided that the series has never been.
     *
     * @since 1.1
     */
    public ForecastTable withFloorAtZero() {
        boolean neverNegative = Arrays.stream(model.series().values()).noneMatch(value -> value < 0);
        return with(forecast, copy -> copy.floor = neverNegative ? 0 : Double.NEGATIVE_INFINITY);
    }

    /**
     * Returns the table with {@link Forecast#mean means} as its forecasts, in place of medians.
     *
     * @since 1.1
     */
    public ForecastTable withMeans() {
        return with(forecast, copy -> copy.layout = copy.layout.withMeans());
    }

    /**
     * Returns the table with {@link Forecast#median medians} as its forecasts. That changes only those of counts, which are
     * otherwise means, and of running totals.
     *
     * @since 1.2.0
     */
    public ForecastTable withMedians() {
        return with(forecast, copy -> copy.medians = true);
    }

    /**
     * Returns the table with so many simulated {@link Forecast#paths paths}, in the columns {@code path1} and so on.
     *
     * @throws ResiduaException unless the count is from 0 to 10,000
     * @since 1.1
     */
    public ForecastTable withPaths(int count, long seed) {
        return with(forecast, copy -> copy.layout = copy.layout.withPaths(count, seed));
    }

    /**
     * Returns the table with the {@link #totals} in its summary. They are its first table, {@code totals}, and its conclusion.
     *
     * @since 1.2.0
     */
    public ForecastTable withTotals(TotalPeriod period) {
        return with(forecast, copy -> copy.layout = copy.layout.withTotals(period));
    }

    /**
     * Returns the table with backcasts: estimates of so many values before the first. In the summary they precede the
     * forecasts, with steps from −1 down. The summary fails if a regressor is not known that early.
     *
     * @throws ResiduaException unless the number is from 0 to 10,000
     * @since 1.2.0
     */
    public ForecastTable withBackcasts(int steps) {
        return with(forecast, copy -> copy.layout = copy.layout.withBackcasts(steps));
    }

    /**
     * Returns the table with the verdict on its model, and a warning in its conclusion unless that is adequate.
     *
     * @since 1.1
     */
    public ForecastTable withDiagnosis(Diagnosis diagnosis) {
        return with(forecast, copy -> copy.diagnosis = Optional.of(diagnosis));
    }

    /** Returns the forecasts, without any floor. */
    public Forecast forecast() {
        return forecast;
    }

    /**
     * Returns the sums of the forecasts, with intervals. They follow this table's kind of interval, its floor and its choice
     * of medians or means, and are simulated from the seed of {@link #withPaths}, by default 1. For a running total
     * they are how much it rises.
     *
     * @param period the whole horizon, or a calendar period
     * @return one total for each period that the horizon reaches into, in order
     * @throws ResiduaException if a calendar period is asked of a series without dates, or is shorter than one of its steps
     * @since 1.2.0
     */
    public List<Total> totals(TotalPeriod period) {
        return new TotalSheet(sheet(forecast, false), period, layout()).totals();
    }

    /** The median of low counts is often 0, which is of no use for planning, so counts get their means. */
    private ForecastLayout layout() {
        boolean meansOfCounts = model.spec().shocks() == Shocks.COUNTS && !options.medians;
        ForecastLayout layout = meansOfCounts ? options.layout.withMeans() : options.layout;
        return model.spec().isRunningTotal() ? layout.ofRunningTotal() : layout;
    }

    /**
     * Returns them for a renderer. The kind is {@code forecast}, and the table has the columns {@code time}, {@code
     * step}, {@code forecast}, then {@code lower95} and {@code upper95} and so on.
     */
    public Summary toSummary() {
        Optional<Forecast> backcast = backcast();
        Summary.Builder summary = layout().summary(
                        model.series().asRecorded(),
                        sheet(forecast, false),
                        steps -> sheet(backcast.orElseThrow(), true),
                        options.diagnosis.map(ForecastTable::warning).orElse(""))
                .model(model);
        options.diagnosis
                .filter(diagnosis -> diagnosis.verdict().pValue().isPresent())
                .ifPresent(diagnosis -> addVerdict(diagnosis, summary));
        ForecastNotes.onValues(forecast, layout().means(), options.medians).forEach(summary::note);
        if (isCut(forecast) || backcast.filter(this::isCut).isPresent()) {
            summary.note("The series has never been negative, so any forecast or limit below zero is shown as zero.");
        }
        forecast.unsettledOutliers().forEach(outlier -> summary.note(ForecastNotes.doubt(outlier, model.series())));
        return summary.note(ForecastNotes.assumptions(model.spec(), options.estimated))
                .build();
    }

    /** A batch ranks its series by these values, and tells from them which faults the series share. */
    private static void addVerdict(Diagnosis diagnosis, Summary.Builder summary) {
        Optional<String> cause = diagnosis.advice().stream()
                .filter(advice -> !advice.explains().isEmpty())
                .map(Advice::causeId)
                .findFirst();
        summary.value("verdict", diagnosis.verdict())
                .value("pValue", diagnosis.verdict().pValue())
                .value("alpha", diagnosis.alpha())
                .value("material", diagnosis.verdict().isMaterial())
                .value("cause", cause);
    }

    private Optional<Forecast> backcast() {
        int steps = options.layout.back();
        if (steps == 0) {
            return Optional.empty();
        }
        Forecast backcast = ReversedModel.of(forecast.model(), steps).forecast(steps);
        return Optional.of(options.estimated ? backcast.withEstimationError() : backcast);
    }

    private ForecastSheet sheet(Forecast source, boolean backward) {
        return new ForecastSheet(
                forecast.model().series().asRecorded(),
                backward,
                source.horizon(),
                options.coverages,
                step -> Math.max(options.floor, point(source, step)),
                (step, coverage) -> Math.max(
                        options.floor, coverage < 0 ? source.lower(step, -coverage) : source.upper(step, coverage)),
                (count, seed) -> {
                    double[][] paths = source.paths(count, seed);
                    for (double[] path : paths) {
                        Arrays.setAll(path, i -> Math.max(options.floor, path[i]));
                    }
                    return paths;
                });
    }

    private double point(Forecast source, int step) {
        if (options.layout.means()) {
            return source.mean(step);
        }
        return options.medians ? source.median(step) : source.point(step);
    }

    /** Returns whether the floor changes a figure that is shown. */
    private boolean isCut(Forecast source) {
        int paths = options.floor == 0 ? options.layout.paths() : 0;
        boolean cutsPath = paths > 0
                && Arrays.stream(source.paths(paths, options.layout.seed()))
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(value -> value < options.floor);
        return cutsPath
                || IntStream.rangeClosed(1, source.horizon())
                        .anyMatch(step -> source.point(step) < options.floor
                                || options.coverages.stream()
                                        .anyMatch(coverage -> source.lower(step, coverage) < options.floor));
    }

    /** A forecast from a column's future values is only as good as that column's coefficient. */
    private static String warning(Diagnosis diagnosis) {
        StringBuilder text = new StringBuilder(objection(diagnosis));
        diagnosis.checks().stream()
                .flatMap(check -> check.result().measure(Measure.CAVEAT).stream())
                .forEach(caveat -> text.append(' ').append(caveat));
        return text.toString().strip();
    }

    private static String objection(Diagnosis diagnosis) {
        if (diagnosis.verdict().level() != Verdict.Level.ADEQUATE
                && !diagnosis.verdict().isMaterial()) {
            return "The checks find a fault in the model, but a repair would gain next to nothing.";
        }
        String advice = diagnosis.advice().stream()
                .findFirst()
                .map(first -> " " + first.text())
                .orElse("");
        return switch (diagnosis.verdict().level()) {
            case ADEQUATE -> "";
            case CAUTION -> "The errors do not vary as the model assumes, so the intervals may mislead." + advice;
            case INADEQUATE -> "The model is inadequate, so another would forecast better." + advice;
        };
    }

    private ForecastTable with(Forecast other, Consumer<Options> change) {
        Options copy = options.copy();
        change.accept(copy);
        return new ForecastTable(model, other, copy);
    }

    /** Changed only before it is stored in a table's final field, which makes it safe to share. */
    private static final class Options {
        private List<Double> coverages = List.of(0.8, 0.95);
        private boolean estimated;
        private boolean medians;
        private double floor = Double.NEGATIVE_INFINITY;
        private ForecastLayout layout = ForecastLayout.PLAIN;
        private Optional<Diagnosis> diagnosis = Optional.empty();

        private Options copy() {
            Options copy = new Options();
            copy.coverages = coverages;
            copy.estimated = estimated;
            copy.medians = medians;
            copy.floor = floor;
            copy.layout = layout;
            copy.diagnosis = diagnosis;
            return copy;
        }
    }
}

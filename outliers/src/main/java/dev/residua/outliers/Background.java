package dev.residua.outliers;

import com.google.common.base.Suppliers;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What outliers are measured against: the series and the model's own regressors, at fixed ARMA coefficients. */
final class Background {
    /** From so many observations × columns² on, the search holds the effects that have many columns at their estimates. */
    private static final double MOST_WORK_FOR_ALL_COLUMNS = 1e7;

    /** Then they take about 2% of an additive outlier's precision, so holding them changes its t by about 1%. */
    private static final int OBSERVATIONS_PER_HELD_COLUMN = 50;

    private static final int FEWEST_COLUMNS_TO_HOLD = 4;

    /** A cycle that turns m times can take 1/m of a level shift's precision, so a slow one imitates it. */
    private static final int FEWEST_TURNS_TO_HOLD = 10;

    final Shapes shapes;
    final ArimaFilter filter;
    final Supplier<GrossPrecision> precision;
    /** The model's own estimated regressors by name, not whitened. */
    final Map<String, double[]> columns;

    final double[][] whitenedColumns;
    /** The whitened series in multiples of {@link #unit}, so that its squares neither overflow nor vanish. */
    final double[] response;

    final double unit;

    /** The largest value that went into the response, in the same unit; rounding errors are in proportion to it. */
    final double magnitude;

    final int count;
    final int armaCount;

    /** The estimated coefficients that have no column here: the ARMA ones, and those of held effects. */
    final int countWithoutColumn;

    /** The series less the model's own effects, not whitened. */
    final double[] errors;

    /** That of the model that is being checked, if its shocks are not plain. */
    final Optional<LocalNoise> noise;

    private final @Nullable FittedModel model;
    private final Origin origin;
    private final List<OutlierType> types;

    private Background(
            Shapes shapes,
            @Nullable FittedModel model,
            Origin origin,
            ArimaFilter filter,
            double[] errors,
            Map<String, double[]> columns,
            Optional<LocalNoise> noise) {
        this.noise = noise;
        this.shapes = shapes;
        types = shapes.options().typesAt(shapes.series().period());
        precision = Suppliers.memoize(() -> new GrossPrecision(shapes, filter, types));
        this.model = model;
        this.origin = origin;
        this.errors = errors;
        this.filter = filter;
        this.columns = columns;
        armaCount = origin.armaCount();
        countWithoutColumn = armaCount + origin.heldCount();
        count = filter.residualCount();
        double[][] all = columns.values().toArray(new double[columns.size() + 1][]);
        all[columns.size()] = errors;
        double[][] whitened = filter.whitenAll(all);
        whitenedColumns = Arrays.copyOf(whitened, columns.size());
        response = whitened[columns.size()];
        double largest = Double.MIN_NORMAL;
        for (double value : response) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        unit = largest;
        double level = 0;
        for (double value : errors) {
            level = Math.abs(value) > level ? Math.abs(value) : level;
        }
        magnitude = level / unit;
        for (int t = 0; t < response.length; t++) {
            response[t] /= unit;
        }
    }

    /** Residuals without a model are taken as white noise about a mean. */
    static Background of(CheckContext context, SearchOptions options) {
        if (context.model().isPresent()) {
            FittedModel model = context.model().orElseThrow();
            Shapes shapes = new Shapes(options, model.series(), model.process());
            return of(model, List.of(), shapes, LocalNoise.of(model, shapes));
        }
        TimeSeries series = context.residuals().asSeries();
        ArimaProcess noise = ArimaProcess.of(ModelSpec.arima(0, 0, 0), series.period());
        double[] values = series.values();
        double[] ones = new double[values.length];
        Arrays.fill(ones, 1);
        return new Background(
                new Shapes(options, series, noise),
                null,
                new Origin(null, Set.of(), 0, 0),
                ArimaFilter.of(noise, values),
                values,
                Map.of("mean", ones),
                Optional.empty());
    }

    /** Puts back into the series the outliers that were {@code found} and fitted with the model. */
    static Background of(FittedModel model, List<Event> found, Shapes shapes, Optional<LocalNoise> noise) {
        Map<String, double[]> columns = model.freeRegressionColumns();
        int armaCount = model.freeCoefficientNames().size() - columns.size();
        int heldCount = removeHeld(model, columns);
        double[] errors = model.regressionErrors();
        for (Event event : found) {
            String name = shapes.regressor(event).name();
            Regression.add(errors, model.estimate(name).orElseThrow(), Objects.requireNonNull(columns.remove(name)));
        }
        Origin origin = new Origin(model, Set.copyOf(found), armaCount, heldCount);
        return new Background(shapes, model, origin, model.filter(), errors, columns, noise);
    }

    /** Takes out the columns of cycles and seasons where there are so many that they cost much and matter little. */
    private static int removeHeld(FittedModel model, Map<String, double[]> columns) {
        int before = columns.size();
        int n = model.effectiveObservations();
        if ((double) n * before * before > MOST_WORK_FOR_ALL_COLUMNS && n >= OBSERVATIONS_PER_HELD_COLUMN * before) {
            for (Regressor term : model.spec().regressors()) {
                List<String> names = term.coefficientNames(model.series());
                if (names.size() >= FEWEST_COLUMNS_TO_HOLD
                        && term.onset(model.series()).isEmpty()
                        && !(term instanceof TransferFunction)
                        && names.stream()
                                .map(columns::get)
                                .filter(Objects::nonNull)
                                .allMatch(Background::turnsOften)) {
                    names.forEach(columns::remove);
                }
            }
        }
        return before - columns.size();
    }

    /** Counts how often a column rises through its mean. */
    private static boolean turnsOften(double[] column) {
        double sum = 0;
        for (double value : column) {
            sum += value;
        }
        double mean = sum / column.length;
        int turns = 0;
        for (int t = 1; t < column.length && turns < FEWEST_TURNS_TO_HOLD; t++) {
            turns += column[t - 1] <= mean && column[t] > mean ? 1 : 0;
        }
        return turns == FEWEST_TURNS_TO_HOLD;
    }

    /** Returns this at the ARMA coefficients of a model of what the regressors and these outliers leave. */
    Background under(FittedModel ofErrors, List<Event> found) {
        return new Background(
                shapes.under(ofErrors.process()),
                model,
                new Origin(ofErrors, Set.copyOf(found), armaCount, origin.heldCount()),
                ofErrors.filter(),
                errors,
                columns,
                noise);
    }

    /** Returns the model that the ARMA coefficients come from. */
    FittedModel dynamics() {
        return Objects.requireNonNull(origin.dynamics());
    }

    /** Returns the model whose own effects are taken out of the series. */
    Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /** Returns whether the ARMA coefficients were estimated beside just these outliers. */
    boolean wasFittedWith(List<Event> events) {
        return origin.found().size() == events.size() && origin.found().containsAll(events);
    }

    /** Returns whether they were estimated in one model with them, and not from what they leave. */
    @SuppressWarnings("ReferenceEquality")
    boolean wasFittedJointlyWith(List<Event> events) {
        return origin.dynamics() == model && wasFittedWith(events);
    }

    TimeSeries series() {
        return shapes.series();
    }

    List<OutlierType> types() {
        return types;
    }

    /** Where the ARMA coefficients come from, and the outliers that were allowed for there. */
    private record Origin(@Nullable FittedModel dynamics, Set<Event> found, int armaCount, int heldCount) {}
}

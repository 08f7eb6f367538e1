package dev.residua.outliers;

import com.google.common.base.Suppliers;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What outliers are measured against: the series and the model's own regressors, at fixed ARMA coefficients. */
final class Background {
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

    /** That of the model that is being checked, if its shocks are not plain. */
    final Optional<LocalNoise> noise;

    private final @Nullable FittedModel model;
    private final Set<Event> found;
    private final List<OutlierType> types;

    private Background(
            Shapes shapes,
            @Nullable FittedModel model,
            List<Event> found,
            ArimaFilter filter,
            double[] errors,
            Map<String, double[]> columns,
            int armaCount,
            Optional<LocalNoise> noise) {
        this.noise = noise;
        this.shapes = shapes;
        types = shapes.options().typesAt(shapes.series().period());
        precision = Suppliers.memoize(() -> new GrossPrecision(shapes, filter, types));
        this.model = model;
        this.found = Set.copyOf(found);
        this.filter = filter;
        this.columns = columns;
        this.armaCount = armaCount;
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
                List.of(),
                ArimaFilter.of(noise, values),
                values,
                Map.of("mean", ones),
                0,
                Optional.empty());
    }

    /** Puts back into the series the outliers that were {@code found} and fitted with the model. */
    static Background of(FittedModel model, List<Event> found, Shapes shapes, Optional<LocalNoise> noise) {
        Map<String, double[]> columns = model.freeRegressionColumns();
        int armaCount = model.freeCoefficientNames().size() - columns.size();
        double[] errors = model.regressionErrors();
        for (Event event : found) {
            String name = shapes.regressor(event).name();
            double size = model.estimate(name).orElseThrow();
            double[] column = shapes.column(event);
            Arrays.setAll(errors, t -> errors[t] + size * column[t]);
            columns.remove(name);
        }
        return new Background(shapes, model, found, model.filter(), errors, columns, armaCount, noise);
    }

    /** Returns the model that the ARMA coefficients come from. */
    Optional<FittedModel> model() {
        return Optional.ofNullable(model);
    }

    /** Returns whether the ARMA coefficients were estimated beside just these outliers. */
    boolean wasFittedWith(List<Event> events) {
        return found.equals(Set.copyOf(events));
    }

    TimeSeries series() {
        return shapes.series();
    }

    List<OutlierType> types() {
        return types;
    }
}

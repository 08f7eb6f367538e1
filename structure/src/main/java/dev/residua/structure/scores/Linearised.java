package dev.residua.structure.scores;

import dev.residua.core.check.CheckContext;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.regressors.OfColumn;
import dev.residua.structure.regressors.Slope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The model as a linear regression near its estimates, so that trying one more effect costs no refit.
 *
 * <p>An ARMA coefficient at lag k of the factor f has the column Bᵏa/f(B), and a regressor its whitened values. A new
 * column is judged beside these, which lets the old coefficients move as they would in a joint fit. That matters: an AR
 * term absorbs much of a trend, and would hide it if it were held. Residuals without a model are regressed on a constant
 * and their own last value.
 *
 * <p>A column has one element for each residual. Callers do not change the arrays that they get.
 */
public final class Linearised {
    /** The name of the column of last residuals, which stands in where there is no first AR or MA coefficient. */
    public static final String LAG_ONE = "the lag-1 autocorrelation";

    private final CheckContext context;
    private final int[] indices;
    private final Map<String, double[]> dynamics = new LinkedHashMap<>();
    private final Map<String, double[]> covariates = new LinkedHashMap<>();
    private final double[] shocks;
    private final Remainder remainder;

    private Linearised(CheckContext context) {
        this.context = context;
        indices = context.residuals().observedIndices();
        shocks = predictionErrors(context);
        List<double[]> columns = new ArrayList<>();
        double[] constant = new double[indices.length];
        Arrays.fill(constant, 1);
        columns.add(constant);
        context.model().ifPresent(model -> {
            addDynamics(model);
            addRegressors(model, columns);
        });
        if (dynamics.isEmpty()) {
            dynamics.put(LAG_ONE, lagged(shocks, 1));
        }
        if (context.model().isEmpty() || !dynamics.containsKey(LAG_ONE)) {
            columns.addAll(dynamics.values());
        }
        remainder = Remainder.of(context.standardized(), columns);
    }

    public static Linearised of(CheckContext context) {
        return context.shared(Linearised.class, Linearised.class, () -> new Linearised(context));
    }

    public TimeSeries series() {
        return context.model().map(FittedModel::series).orElseGet(context.residuals()::asSeries);
    }

    /** Returns the index in the series of each residual. */
    public int[] indices() {
        return indices;
    }

    /** Returns the indices as the x values of a chart. */
    public double[] times() {
        return Arrays.stream(indices).asDoubleStream().toArray();
    }

    /** Returns what the model's own columns leave of the residuals. */
    public Remainder remainder() {
        return remainder;
    }

    /** Returns the column of each free ARMA coefficient by its name or, without any, that of {@link #LAG_ONE}. */
    public Map<String, double[]> dynamics() {
        return dynamics;
    }

    /** Returns the column of each free coefficient of the user's own regressors. */
    public Map<String, double[]> covariates() {
        return covariates;
    }

    /** Returns what the model carries over from one step before: the last value in an AR model, else the last shocks. */
    public double[] past() {
        double[] first = dynamics.getOrDefault("ar1", dynamics.get("ma1"));
        return first == null ? lagged(shocks, 1) : first;
    }

    /** Returns the column of the past shocks, weighted by a polynomial in the backshift operator. */
    public double[] filteredShocks(double[] polynomial) {
        return lagged(Polynomials.apply(polynomial, shocks), 0);
    }

    /** Returns the column of an effect on the series, which has a value for each of its indices. */
    public double[] whitened(double[] effect) {
        return lagged(
                context.model().map(model -> model.filter().whiten(effect)).orElse(effect), 0);
    }

    /** Returns the column of a straight line in time. */
    public double[] line() {
        return whitened(Layer.sequence(0, shocks.length));
    }

    /** Returns the model's π weights, by which an effect on the series shows in the residuals; one for each index. */
    public double[] piWeights() {
        return context.shared(
                PiWeights.class,
                double[].class,
                () -> context.model()
                        .map(FittedModel::process)
                        .orElseGet(() -> ArimaProcess.of(ModelSpec.arima(0, 0, 0), 1))
                        .piWeights(shocks.length));
    }

    /**
     * Returns by how much persistent ARMA terms inflate the F of a slow effect, which is about 1 + bias·ψ(1)/n. At a
     * unit root it levels off, as Dickey and Fuller's distributions do.
     */
    public double inflation(double bias) {
        if (dynamics.containsKey(LAG_ONE)) {
            return 1;
        }
        ArimaProcess process = context.model().orElseThrow().process();
        double persistence = sum(process.maPolynomial()) / sum(process.arPolynomial());
        double excess = bias * Math.max(1, persistence) / indices.length;
        return 1 + excess / (1 + excess / 2);
    }

    /** Returns a column of values that are aligned with the series, from {@code lag} steps before each residual. */
    public double[] lagged(double[] aligned, int lag) {
        double[] column = new double[indices.length];
        if (!context.residuals().hasGaps()) {
            int skipped = Math.min(column.length, Math.max(0, lag - indices[0]));
            if (skipped < column.length) {
                System.arraycopy(aligned, indices[skipped] - lag, column, skipped, column.length - skipped);
            }
            return column;
        }
        for (int i = 0; i < column.length; i++) {
            column[i] = indices[i] < lag ? 0 : aligned[indices[i] - lag];
        }
        return column;
    }

    private void addDynamics(FittedModel model) {
        for (ArmaFactor factor : ArmaFactor.values()) {
            double[] coefficients = model.process().coefficients(factor);
            int step = factor.isSeasonal() ? model.series().period() : 1;
            if (coefficients.length > 0) {
                double[] polynomial = Polynomials.of(coefficients, factor.isAutoregressive() ? -1 : 1, step);
                double[] filtered = Polynomials.applyInverse(polynomial, shocks);
                for (int order = 1; order <= coefficients.length; order++) {
                    String name = factor.coefficientName(order);
                    if (!model.spec().fixed().containsKey(name)) {
                        dynamics.put(name, lagged(filtered, order * step));
                    }
                }
            }
        }
    }

    private void addRegressors(FittedModel model, List<double[]> columns) {
        for (TransferFunction function : TransferFunction.in(model.spec())) {
            Map<String, double[]> slopes = model.freeRegressionColumns();
            slopes.keySet().retainAll(function.coefficientNames(model.series()));
            slopes.values().forEach(slope -> columns.add(whitened(slope)));
        }
        for (Regressor term : model.spec().regressionTerms()) {
            if (canImitateAnEffect(term) && !model.spec().fixed().containsKey(term.name())) {
                double[] column = whitened(term.columns(model.series(), shocks.length, model.process())[0]);
                columns.add(column);
                if (!term.covariates().isEmpty()) {
                    covariates.put(term.name(), column);
                }
            }
        }
    }

    /** Seasons, holidays and passing outliers can be many, and hardly resemble what the checks try, so they are held. */
    private static boolean canImitateAnEffect(Regressor term) {
        return switch (term.kind()) {
            case MEAN, DRIFT, RAMP, COLUMN -> true;
            case OUTLIER -> term.outlierType().orElseThrow() == OutlierType.LS;
            default -> term instanceof Slope || term instanceof OfColumn;
        };
    }

    /** They are not scaled by their variances, so that undoing an AR filter gives back the values, across gaps too. */
    private static double[] predictionErrors(CheckContext context) {
        double[] errors = context.model()
                .map(FittedModel::regressionErrors)
                .orElseGet(context.residuals().asSeries()::values);
        double[] predicted =
                context.model().map(model -> model.filter().predict(errors)).orElseGet(() -> new double[errors.length]);
        double[] shocks = new double[errors.length];
        double scale = 1 / context.standardDeviation();
        for (int t : context.residuals().observedIndices()) {
            shocks[t] = (errors[t] - predicted[t]) * scale;
        }
        return shocks;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** A key in the context. */
    private record PiWeights() {}
}

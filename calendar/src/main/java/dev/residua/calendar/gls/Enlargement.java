package dev.residua.calendar.gls;

import com.google.common.collect.Iterables;
import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A model's regression as columns are added to it, by generalised least squares with the ARMA coefficients held.
 * Residuals without a model are regressed as they are. One thread only.
 */
public final class Enlargement {
    /** A column of which less than this share of squares is new could hardly be told from those in the model. */
    private static final double LEAST_NEW_SHARE = 1e-4;

    private static final double LEAST_Z_WITHOUT_STRONGEST = 2;

    private final UnaryOperator<double[][]> whitener;
    private final List<double[]> basis = new ArrayList<>();
    private final List<Double> components = new ArrayList<>();
    private final double[] rest;
    private final int count;
    private final double squaresAtStart;

    public Enlargement(CheckContext context) {
        whitener = whitener(context);
        count = context.n();
        rest = residuals(context);
        context.model()
                .ifPresentOrElse(
                        model -> Iterables.consumingIterable(
                                        model.freeRegressionColumns().values())
                                .forEach(this::add),
                        () -> add(DoubleStream.generate(() -> 1)
                                .limit(rest.length)
                                .toArray()));
        squaresAtStart = LeastSquares.dot(rest, rest);
    }

    /** Returns the residuals in units of their standard deviation, one for each observation, and 0 where there is none. */
    public static double[] residuals(CheckContext context) {
        double[] values = context.residuals().asSeries().values();
        double mean = context.mean();
        double scale = 1 / context.standardDeviation();
        for (int t = 0; t < values.length; t++) {
            values[t] = Double.isNaN(values[t]) ? 0 : (values[t] - mean) * scale;
        }
        return values;
    }

    /** Returns the map from regressors' columns to their traces in the residuals. */
    public static UnaryOperator<double[][]> whitener(CheckContext context) {
        ArimaFilter filter = context.model()
                .map(FittedModel::filter)
                .orElseGet(() -> ArimaFilter.of(
                        ArimaProcess.of(ModelSpec.arima(0, 0, 0), 1),
                        context.residuals().asSeries().values()));
        return filter::whitenAll;
    }

    /** Prepares a column, so that it can be tried again and again as the regression grows. */
    public Trial trial(double[] column) {
        return new Trial(whitener.apply(new double[][] {column})[0]);
    }

    /** Adds a column, unless it has next to nothing new. */
    public boolean add(double[] column) {
        return trial(column).accept();
    }

    /** Takes out the latest columns, down to a {@link #rank}. Trials made since they were added must not be used again. */
    public void shrinkTo(int rank) {
        while (basis.size() > rank) {
            double[] unit = basis.remove(basis.size() - 1);
            double component = components.remove(components.size() - 1);
            for (int t = 0; t < rest.length; t++) {
                rest[t] += component * unit[t];
            }
        }
    }

    /** Returns twice the rise in log-likelihood so far. */
    public double deviance() {
        return count * Math.log(squaresAtStart / squares());
    }

    /** Returns how many columns there are, the model's own included. */
    public int rank() {
        return basis.size();
    }

    private double squares() {
        return Math.max(LeastSquares.dot(rest, rest), Math.ulp(squaresAtStart));
    }

    private static double remove(double[] unit, double[] from) {
        double component = LeastSquares.dot(unit, from);
        for (int t = 0; t < from.length; t++) {
            from[t] -= component * unit[t];
        }
        return component;
    }

    /** A column that may be added. */
    public final class Trial {
        private final double[] column;
        private final double squaresAlone;
        private int removed;

        private Trial(double[] column) {
            this.column = column;
            squaresAlone = LeastSquares.dot(column, column);
        }

        public boolean isEstimable() {
            return newSquares() > LEAST_NEW_SHARE * squaresAlone;
        }

        /** Returns twice the rise in log-likelihood from adding the column now. */
        public double deviance() {
            if (!isEstimable()) {
                return 0;
            }
            double share = Math.pow(LeastSquares.dot(column, rest), 2) / newSquares() / squares();
            return -count * Math.log(Math.max(1 - share, Math.ulp(1.0)));
        }

        /** Returns whether the effect still shows without the observation that speaks most for it, and those near that. */
        public boolean holdsWithoutStrongest(int reach) {
            if (!isEstimable()) {
                return false;
            }
            double sign = Math.signum(LeastSquares.dot(column, rest));
            int strongest = 0;
            for (int t = 0; t < rest.length; t++) {
                strongest = sign * column[t] * rest[t] > sign * column[strongest] * rest[strongest] ? t : strongest;
            }
            double products = 0;
            double columnSquares = 0;
            double restSquares = 0;
            for (int t = 0; t < rest.length; t++) {
                if (Math.abs(t - strongest) > reach) {
                    products += column[t] * rest[t];
                    columnSquares += column[t] * column[t];
                    restSquares += rest[t] * rest[t];
                }
            }
            return sign * products > LEAST_Z_WITHOUT_STRONGEST * Math.sqrt(columnSquares * restSquares / count);
        }

        public boolean accept() {
            if (!isEstimable()) {
                return false;
            }
            double scale = 1 / Math.sqrt(newSquares());
            double[] unit = column.clone();
            for (int t = 0; t < unit.length; t++) {
                unit[t] *= scale;
            }
            basis.add(unit);
            components.add(remove(unit, rest));
            return true;
        }

        private double newSquares() {
            for (; removed < basis.size(); removed++) {
                remove(basis.get(removed), column);
            }
            return LeastSquares.dot(column, column);
        }
    }
}

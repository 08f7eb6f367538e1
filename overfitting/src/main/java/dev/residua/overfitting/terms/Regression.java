package dev.residua.overfitting.terms;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A model's regression after whitening, so that F tests are those of generalised least squares at its ARMA estimates. */
public final class Regression {
    /** Less than this share of its squares is what rounding leaves of a column that the model spans. */
    private static final double OWN_SHARE = 1e-16;

    private final FittedModel model;
    private final Map<String, double[]> columns;
    private final LeastSquares leastSquares;
    private final double[] response;
    private final double[] unexplained;
    private final double unexplainedSquares;

    private Regression(FittedModel model) {
        this.model = model;
        columns = model.freeRegressionColumns();
        // In place, since a long series has room for few copies of its columns.
        columns.replaceAll((name, column) -> model.filter().whiten(column));
        leastSquares = LeastSquares.of(columns.values().toArray(double[][]::new));
        double[] sum = model.filter().whiten(model.regressionErrors());
        columns.forEach((name, column) -> {
            double coefficient =
                    TransferFunction.isDecay(name) ? 0 : model.estimate(name).orElseThrow();
            for (int t = 0; t < sum.length; t++) {
                sum[t] += coefficient * column[t];
            }
        });
        response = sum;
        unexplained = leastSquares.residuals(response);
        unexplainedSquares = LeastSquares.dot(unexplained, unexplained);
    }

    public static Regression whitened(FittedModel model) {
        return new Regression(model);
    }

    /** Returns the columns of some regressors by the names of their coefficients, not differenced. */
    public static Map<String, double[]> columns(List<Regressor> regressors, TimeSeries series, ArimaProcess process) {
        Map<String, double[]> byName = new LinkedHashMap<>();
        for (Regressor regressor : regressors) {
            Iterator<String> names = regressor.coefficientNames(series).iterator();
            for (double[] column : regressor.columns(series, series.length(), process)) {
                byName.put(names.next(), column);
            }
        }
        return byName;
    }

    public LeastSquares leastSquares() {
        return leastSquares;
    }

    /** Tests the model against itself without some regressors, and with others in their place. */
    public FTest dropping(List<Regressor> dropped, List<Regressor> substitutes) {
        return test(changed(dropped, substitutes), leastSquares);
    }

    /** Tests the model against itself with each of some regressors more. */
    public Map<Regressor, FTest> adding(List<Regressor> regressors) {
        TimeSeries series = model.series();
        List<double[]> all = new ArrayList<>();
        for (Regressor regressor : regressors) {
            all.addAll(List.of(regressor.columns(series, series.length(), model.process())));
        }
        double[][] parts = ownParts(all.toArray(double[][]::new));
        Map<Regressor, FTest> tests = new LinkedHashMap<>();
        int from = 0;
        for (Regressor regressor : regressors) {
            int to = from + regressor.coefficientNames(series).size();
            tests.put(regressor, addingOwnParts(Arrays.copyOfRange(parts, from, to)));
            from = to;
        }
        return tests;
    }

    /** Returns what the model's own columns leave of some others after whitening; zeros for one that they span. */
    double[][] ownParts(double[][] added) {
        double[][] parts = model.filter().whitenAll(added);
        for (int j = 0; j < parts.length && !columns.isEmpty(); j++) {
            double[] whitened = parts[j];
            double[] own = leastSquares.residuals(whitened);
            boolean isNew = LeastSquares.dot(own, own) > OWN_SHARE * LeastSquares.dot(whitened, whitened);
            parts[j] = isNew ? own : new double[own.length];
        }
        return parts;
    }

    /** As {@link #adding}, from {@link #ownParts}. */
    FTest addingOwnParts(double[]... parts) {
        if (parts.length == 1) {
            double squares = LeastSquares.dot(parts[0], parts[0]);
            double explained = Math.pow(LeastSquares.dot(parts[0], unexplained), 2) / squares;
            // Subtracting would lose the digits of a nearly perfect fit.
            if (explained < unexplainedSquares / 2) {
                int n = model.effectiveObservations();
                return new FTest(explained / (unexplainedSquares - explained), 1, n - leastSquares.rank() - 1, n);
            }
        }
        LeastSquares added = LeastSquares.of(parts);
        return test(unexplained, added.residuals(unexplained), leastSquares.rank(), leastSquares.rank() + added.rank());
    }

    private LeastSquares changed(List<Regressor> dropped, List<Regressor> added) {
        Map<String, double[]> kept = new LinkedHashMap<>(columns);
        dropped.forEach(regressor -> regressor.coefficientNames(model.series()).forEach(kept::remove));
        List<double[]> all = new ArrayList<>(kept.values());
        columns(added, model.series(), model.process())
                .values()
                .forEach(column -> all.add(model.filter().whiten(column)));
        return LeastSquares.of(all.toArray(double[][]::new));
    }

    private FTest test(LeastSquares smaller, LeastSquares larger) {
        return test(smaller.residuals(response), larger.residuals(response), smaller.rank(), larger.rank());
    }

    private FTest test(double[] before, double[] after, int smallerRank, int largerRank) {
        double excess = Math.max(0, LeastSquares.dot(before, before) / LeastSquares.dot(after, after) - 1);
        int n = model.effectiveObservations();
        return new FTest(excess, largerRank - smallerRank, n - largerRank, n);
    }

    /**
     * An F test between two regressions.
     *
     * @param excess the smaller one's sum of squares over the larger one's, less 1
     */
    public record FTest(double excess, int numerator, int denominator, int observations) {
        public boolean isDefined() {
            return numerator > 0 && denominator > 0 && Double.isFinite(excess);
        }

        public double statistic() {
            return excess * denominator / numerator;
        }

        public double pValue() {
            return Tails.fisher(statistic(), numerator, denominator);
        }

        public double chiSquared() {
            return excess * observations;
        }

        /** Returns the rise in log-likelihood with the ARMA coefficients held. */
        public double gain() {
            return observations * Math.log1p(excess) / 2;
        }
    }
}

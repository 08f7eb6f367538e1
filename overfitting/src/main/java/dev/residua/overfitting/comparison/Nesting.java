package dev.residua.overfitting.comparison;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.terms.Regression;
import dev.residua.overfitting.terms.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Decides which model is a special case of which. */
public final class Nesting {
    private static final double NEGLIGIBLE_SHARE_OF_SQUARES = 1e-14;

    private Nesting() {}

    /** Returns why {@code smaller} is no special case of {@code larger}, if it is none. */
    public static Optional<String> obstacle(FittedModel smaller, FittedModel larger) {
        Optional<String> data = Comparability.obstacleBesideOutliers(smaller, larger);
        if (data.isPresent()) {
            return data;
        }
        if (!smaller.spec().transform().equals(larger.spec().transform())) {
            return Optional.of("their transforms differ");
        }
        if (smaller.parameterCount() >= larger.parameterCount()) {
            return Optional.of("the second has no more parameters than the first");
        }
        boolean sameLags = !smaller.spec().isSeasonal()
                || smaller.series().period() == larger.series().period();
        if (!sameLags || !Terms.areNested(smaller.spec(), larger.spec())) {
            return Optional.of("the second lacks an ARMA term of the first");
        }
        return keepsTransferFunctions(smaller.spec(), larger.spec(), larger.series())
                        && spansRegressors(smaller, larger)
                ? Optional.empty()
                : Optional.of("the second lacks a regression effect of the first");
    }

    /** Goes by the columns and not their names: td1 lies within td, and a drift may be the mean of differences. */
    private static boolean spansRegressors(FittedModel smaller, FittedModel larger) {
        ArimaFilter filter = larger.filter();
        LeastSquares space = Regression.whitened(larger).leastSquares();
        List<double[]> needed = new ArrayList<>();
        double[] fixedGap = new double[larger.series().length()];
        columns(smaller, larger, larger.process()).forEach((name, column) -> {
            if (smaller.spec().fixed().containsKey(name)) {
                addFixedEffect(fixedGap, smaller, name, column, 1);
            } else {
                needed.add(column);
            }
        });
        columns(larger, smaller, larger.process())
                .forEach((name, column) -> addFixedEffect(fixedGap, larger, name, column, -1));
        needed.add(fixedGap);
        return needed.stream().map(filter::whiten).allMatch(column -> {
            double[] rest = space.residuals(column);
            return LeastSquares.dot(rest, rest) <= NEGLIGIBLE_SHARE_OF_SQUARES * LeastSquares.dot(column, column);
        });
    }

    /** A transfer function has no columns apart from its decay, so it lies within the other model only as itself. */
    private static boolean keepsTransferFunctions(ModelSpec smaller, ModelSpec larger, TimeSeries series) {
        return TransferFunction.in(smaller).stream()
                .allMatch(function -> larger.regressors().contains(function)
                        && function.coefficientNames(series).stream()
                                .filter(larger.fixed()::containsKey)
                                .allMatch(name -> Objects.equals(
                                        larger.fixed().get(name),
                                        smaller.fixed().get(name))));
    }

    /** Leaves out the transfer functions that both models have. */
    private static Map<String, double[]> columns(FittedModel model, FittedModel other, ArimaProcess process) {
        List<Regressor> terms = new ArrayList<>(model.spec().regressionTerms());
        terms.removeAll(TransferFunction.in(other.spec()));
        return Regression.columns(terms, model.series(), process);
    }

    private static void addFixedEffect(double[] sum, FittedModel model, String name, double[] column, int sign) {
        double coefficient = sign * model.spec().fixed().getOrDefault(name, 0.0);
        Arrays.setAll(sum, t -> sum[t] + coefficient * column[t]);
    }
}

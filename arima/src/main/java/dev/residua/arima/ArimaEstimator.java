package dev.residua.arima;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Fits a regression with seasonal ARIMA errors by exact Gaussian maximum likelihood or conditional least squares.
 * Stateless.
 *
 * <p>The variance and the regression coefficients are concentrated out, the latter by generalised least squares, which
 * leaves a sum of squares in the ARMA coefficients and the decays of any transfer functions. Estimates are stationary and invertible. Standard errors come from
 * the observed information, and are computed when first asked for. An interrupt ends a fit with
 * {@link CancellationException}.
 *
 * @since 1.0
 */
public final class ArimaEstimator implements ModelEstimator {
    /** Creates the estimator. */
    public ArimaEstimator() {}

    /** {@inheritDoc} A model whose likelihood may have several maxima is tried from several starts. */
    @Override
    public FittedModel fit(TimeSeries series, ModelSpec spec) {
        TimeSeries prepared = spec.prepare(series);
        FittedModel.Builder model = FittedModel.builder(prepared, spec);
        Likelihood likelihood = new Likelihood(prepared, spec);
        return assemble(model, likelihood, MaximumSearch.global(likelihood));
    }

    /** {@inheritDoc} It climbs to the nearest maximum, which is never below the start. */
    @Override
    public FittedModel refit(TimeSeries series, ModelSpec spec, FittedModel start) {
        TimeSeries prepared = spec.prepare(series);
        FittedModel.Builder model = FittedModel.builder(prepared, spec);
        Likelihood likelihood = new Likelihood(prepared, spec);
        double[] coefficients =
                Decays.from(start, likelihood, likelihood.space().coefficientsOf(start.process()));
        return assemble(model, likelihood, MaximumSearch.near(likelihood, coefficients));
    }

    private static FittedModel assemble(FittedModel.Builder model, Likelihood likelihood, Climb best) {
        double[] arma = best.coefficients();
        for (int index : likelihood.space().free()) {
            model.coefficient(likelihood.space().name(index), arma[index]);
        }
        List<String> names = likelihood.regressionNames();
        if (!names.isEmpty()) {
            double[] beta = likelihood.inDataUnits(best.regression());
            for (int j = 0; j < beta.length; j++) {
                model.coefficient(names.get(j), beta[j]);
            }
        }
        likelihood.conditionalResiduals(arma).ifPresent(model::conditionalResiduals);
        Supplier<Likelihood> later = likelihood.forLater();
        return model.converged(best.hasConverged())
                .covariance(() -> covariance(later.get(), arma))
                .build();
    }

    /** The optimiser has the decays before the regression coefficients, and the model has each among its own term's. */
    private static double[][] covariance(Likelihood likelihood, double[] arma) {
        double[][] covariance = ObservedInformation.covariance(likelihood, arma);
        if (likelihood.space().size() == likelihood.space().armaCount()) {
            return covariance;
        }
        List<String> searched = new ArrayList<>();
        for (int index : likelihood.space().free()) {
            searched.add(likelihood.space().name(index));
        }
        searched.addAll(likelihood.regressionNames());
        int[] places = likelihood.coefficientNames().stream()
                .mapToInt(searched::indexOf)
                .filter(place -> place >= 0)
                .toArray();
        return Arrays.stream(places)
                .mapToObj(row -> Arrays.stream(places)
                        .mapToDouble(column -> covariance[row][column])
                        .toArray())
                .toArray(double[][]::new);
    }
}

package dev.residua.core.model;

import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well512a;

/** Draws futures of a model: its own shocks, plus the errors of estimation, which all the steps of one path share. */
final class Paths {
    private final FittedModel model;
    private final Projection projection;
    private final double degreesOfFreedom;
    private final UnsettledOutliers unsettled;
    private final ArimaFilter filter;
    private final Function<RandomGenerator, double[]> sampler;
    /** Brings each step's variance to that of the projection, which has small terms that no draw stands for. */
    private final double[] scales;

    Paths(FittedModel model, Projection projection, double degreesOfFreedom, UnsettledOutliers unsettled) {
        this.unsettled = unsettled;
        this.model = model;
        this.projection = projection;
        this.degreesOfFreedom = degreesOfFreedom;
        int n = model.series().length();
        double[] errors = Projection.withUnknownFuture(model, projection.means.length);
        ArimaFilter ahead = ArimaFilter.of(model.process(), errors);
        scales = new double[projection.means.length];
        double[] ofErrors = Projection.ofErrors(model, model.process(), ahead, scales.length);
        sampler = model.sampler(n, scales.length);
        Arrays.setAll(
                scales,
                i -> Math.sqrt(projection.variances[i]
                        / (ofErrors[i]
                                + projection.loadings.stream()
                                        .mapToDouble(loading -> loading[i] * loading[i])
                                        .sum())));
        boolean[] closed = model.spec().closedTimes(model.series(), errors.length);
        Arrays.setAll(errors, t -> t < n || closed[t] ? errors[t] : 0);
        filter = ArimaFilter.of(model.process(), errors);
    }

    double[] draw(RandomGenerator random) {
        int n = model.series().length();
        double sigma = Math.sqrt(model.sigma2());
        double[] shocks = new double[n + scales.length];
        double[] future = sampler.apply(random);
        Arrays.setAll(shocks, t -> t < n ? 0 : sigma * future[t - n]);
        double[] path = Arrays.copyOfRange(filter.colour(shocks, new double[shocks.length]), n, shocks.length);
        for (double[] loading : projection.loadings) {
            double error = random.nextGaussian();
            Arrays.setAll(path, i -> path[i] + error * loading[i]);
        }
        double spread = Double.isFinite(degreesOfFreedom) ? Math.sqrt(degreesOfFreedom / chiSquared(random)) : 1;
        Arrays.setAll(path, i -> projection.means[i] + spread * scales[i] * path[i]);
        unsettled.addTo(path, random);
        Arrays.setAll(path, i -> model.spec().transform().invert(path[i]));
        return path;
    }

    private double chiSquared(RandomGenerator random) {
        // As a gamma variable it is drawn directly; ChiSquaredDistribution would search for a quantile at every draw.
        return new GammaDistribution(new Well512a(random.nextLong()), degreesOfFreedom / 2, 2).sample();
    }
}

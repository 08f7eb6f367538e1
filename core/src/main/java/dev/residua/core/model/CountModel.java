package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Counts that are negative binomial about a model's one-step predictions. The predictions come from least squares, which
 * is consistent for them whatever the distribution, so any estimator serves. The dispersion is fitted here.
 */
final class CountModel implements ShockLaw {
    static final String SIZE = "dispersion";
    static final String POWER = "dispersion.power";
    static final List<String> NAMES = List.of(SIZE, POWER);

    /** No mean is below this share of the average count, or of 1 if that is less. */
    private static final double LEAST_MEAN = 0.1;
    /** E max(0, Z): what a level that is known only to within one standard deviation is worth, if it is predicted as 0. */
    private static final double POSITIVE_PART = 1 / Math.sqrt(2 * Math.PI);
    /** A variance in proportion to the mean is what random orders of random sizes give, so the square must fit clearly better. */
    private static final double LEAD_OF_SQUARE = 1;

    private static final double SMALL_TAIL = 1e-3;
    private static final double LEAST_TAIL = 1e-15;
    private static final long ODD_MULTIPLIER = 6_364_136_223_846_793_005L;

    private final FittedModel model;
    private final double[] counts;
    private final int[] scored;
    private final double[] predictions;
    /** The variance that a prediction has because the filter has seen too little, as at the start and after a gap. */
    private final double[] doubts;

    private final double floor;
    private final double average;
    private final Dispersion dispersion;

    /** Takes the one-step predictions, and the coefficients that are not to be estimated. */
    CountModel(FittedModel model, double[] predictions, Map<String, Double> given) {
        this.model = model;
        this.predictions = predictions;
        counts = model.series().values();
        ArimaFilter filter = model.filter();
        scored = IntStream.range(0, counts.length).filter(filter::hasResidual).toArray();
        doubts = new double[counts.length];
        double sigma2 = model.sigma2();
        Arrays.setAll(doubts, t -> sigma2 * Math.max(0, filter.relativeVariance(t) - 1));
        DoubleSummaryStatistics all =
                Arrays.stream(counts).filter(Double::isFinite).summaryStatistics();
        average = Math.max(all.getAverage(), 1.0 / all.getCount());
        floor = LEAST_MEAN * Math.min(1, average);
        dispersion = fit(given, all.getMax());
    }

    static void requireValid(ModelSpec spec, Map<String, Double> given) {
        if (!spec.transform().equals(Transform.none()) || spec.variance().kind() != Variance.Kind.CONSTANT) {
            throw new ResiduaException(
                    "a model of counts cannot have a transform or a model of the variance, because the variance of a"
                            + " count follows from its mean");
        }
        double power = given.getOrDefault(POWER, 1.0);
        if (given.getOrDefault(SIZE, 0.0) < 0 || power < 1 || power > 2) {
            throw new ResiduaException("counts need a dispersion of 0 or more, and a dispersion.power from 1 to 2");
        }
    }

    private Dispersion fit(Map<String, Double> given, double largest) {
        double power = given.getOrDefault(POWER, 1.0);
        Double size = given.get(SIZE);
        if (size != null) {
            return new Dispersion(size, power);
        }
        Dispersion linear = Dispersion.fit(power, average, largest, this::logLikelihood);
        boolean meansVary =
                Arrays.stream(scored).anyMatch(t -> Math.abs(predictions[t] - predictions[scored[0]]) > floor);
        if (given.containsKey(POWER) || linear.size() == 0 || !meansVary) {
            return linear;
        }
        Dispersion square = Dispersion.fit(2, average, largest, this::logLikelihood);
        return logLikelihood(square) > logLikelihood(linear) + LEAD_OF_SQUARE ? square : linear;
    }

    Dispersion dispersion() {
        return dispersion;
    }

    double dispersionError() {
        return model.spec().fixed().containsKey(SIZE) ? 0 : dispersion.standardError(average, this::logLikelihood);
    }

    /** Returns the distribution about a linear prediction, which may itself be in doubt by some variance. */
    CountDistribution about(double prediction, double doubt, Dispersion scatter) {
        double mean = Math.max(Math.max(floor, prediction), POSITIVE_PART * Math.sqrt(doubt));
        return new CountDistribution(mean, scatter.variance(mean) + doubt);
    }

    double doubt(int index) {
        return doubts[index];
    }

    /** Returns nothing where the earlier values do not yet fix the level. */
    Optional<CountDistribution> at(int index) {
        return Double.isFinite(doubts[index])
                ? Optional.of(about(predictions[index], doubts[index], dispersion))
                : Optional.empty();
    }

    double logLikelihood() {
        return logLikelihood(dispersion);
    }

    private double logLikelihood(Dispersion scatter) {
        double sum = 0;
        for (int t : scored) {
            sum += about(predictions[t], doubts[t], scatter).logProbability(counts[t]);
        }
        return sum;
    }

    /**
     * Returns Dunn and Smyth's (1996) randomised quantile residuals. Each draw is seeded by the values up to its own, so that
     * rival models share it, later values leave it as it is, and the series of a batch do not share one luck.
     */
    @Override
    public double[] standardised() {
        double[] residuals = new double[counts.length];
        double sigma = Math.sqrt(model.sigma2());
        long seed = 1;
        for (int t = 0; t < counts.length; t++) {
            seed = Double.isNaN(counts[t]) ? seed : seed * ODD_MULTIPLIER + (long) counts[t] + 1;
            residuals[t] = model.filter().hasResidual(t)
                    ? sigma * normalScore(at(t).orElseThrow(), counts[t], new SplittableRandom(seed).nextDouble())
                    : Double.NaN;
        }
        return residuals;
    }

    private static double normalScore(CountDistribution distribution, double count, double uniform) {
        double own = Math.exp(distribution.logProbability(count));
        double below = distribution.atMost(count - 1) + uniform * own;
        if (below < 1 - SMALL_TAIL) {
            return Tails.normalQuantile(Math.max(LEAST_TAIL, below));
        }
        return -Tails.normalQuantile(Math.max(LEAST_TAIL, distribution.atLeast(count + 1) + (1 - uniform) * own));
    }

    /** The doubt is left out, as the filter's own variances stand for it. */
    @Override
    public double[] variances(int length) {
        double[] relative = new double[length];
        double sigma2 = model.sigma2();
        Arrays.setAll(relative, t -> about(predictions[t], 0, dispersion).variance() / sigma2);
        return relative;
    }

    @Override
    public OptionalDouble estimate(String name) {
        return OptionalDouble.of(name.equals(SIZE) ? dispersion.size() : dispersion.power());
    }

    @Override
    public List<Coefficient> coefficients(Map<String, Double> givenErrors) {
        Double given = givenErrors.get(SIZE);
        return List.of(
                new Coefficient(SIZE, dispersion.size(), given == null ? dispersionError() : given, origin(SIZE)),
                new Coefficient(POWER, dispersion.power(), Double.NaN, origin(POWER)));
    }

    private Coefficient.Origin origin(String name) {
        return model.spec().fixed().containsKey(name) ? Coefficient.Origin.FIXED : Coefficient.Origin.ESTIMATED;
    }

    @Override
    public int parameterCount() {
        return model.spec().fixed().containsKey(SIZE) ? 0 : 1;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }
}

package dev.residua.core.shocks;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** A variance and, if asked for, Student's degrees of freedom, fitted together to residuals by maximum likelihood. */
public final class ShockFit {
    public static final String DF = "df";

    /** Nearer 2, the variance of a t is no longer determined by the data. */
    private static final double FEWEST_DF = 2.5;

    private static final double MOST_DF = 200;
    private static final double DIFFERENCE = 1e-5;
    private static final double AT_A_LIMIT = 1e-7;

    private final boolean[] held;
    private final boolean estimatesTail;
    private final ShockLikelihood likelihood;
    private final double[] coefficients;

    /**
     * Fits whatever is not given.
     *
     * @param given values by name, for squares of mean 1
     */
    public ShockFit(VarianceForm form, double[] squares, boolean student, Map<String, Double> given) {
        List<String> names = form.names();
        held = new boolean[names.size()];
        IntStream.range(0, held.length).forEach(j -> held[j] = given.containsKey(names.get(j)));
        estimatesTail = student && !given.containsKey(DF);
        ShockLikelihood first =
                new ShockLikelihood(form, squares, student && !estimatesTail ? 1 / given.getOrDefault(DF, 0.0) : 0);
        double[] start = form.starts().stream()
                .map(guess -> admitted(form, guess, given))
                .max(Comparator.comparingDouble(first::objective))
                .orElseThrow();
        double[][] latest = {Scoring.maximise(first, start, held)};
        likelihood = estimatesTail ? first.withTail(bestTail(first, latest)) : first;
        coefficients = estimatesTail ? Scoring.maximise(likelihood, latest[0], held) : latest[0];
    }

    /** Puts the given values into a start, and lowers the others until it is within the limits. */
    private double[] admitted(VarianceForm form, double[] guess, Map<String, Double> given) {
        double[] start = new double[guess.length];
        for (double share = 1; share > 1e-6; share /= 2) {
            double kept = share;
            Arrays.setAll(start, j -> given.getOrDefault(form.names().get(j), j == 0 ? guess[j] : kept * guess[j]));
            if (Arrays.stream(form.limits()).allMatch(limit -> Scoring.slack(limit, start) >= 0)) {
                break;
            }
        }
        return start;
    }

    /** Maximises the profile likelihood of the tail. Each fit of the variance starts from the one before. */
    private double bestTail(ShockLikelihood normal, double[][] latest) {
        return new BrentOptimizer(1e-3, 2e-4)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(tail -> {
                            latest[0] = Scoring.maximise(normal.withTail(tail), latest[0], held);
                            return normal.withTail(tail).objective(latest[0]);
                        }),
                        GoalType.MAXIMIZE,
                        new SearchInterval(1 / MOST_DF, 1 / FEWEST_DF))
                .getPoint();
    }

    public VarianceForm form() {
        return likelihood.form();
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    /** Returns Student's degrees of freedom; infinite for normal shocks. */
    public double degreesOfFreedom() {
        return 1 / likelihood.tail();
    }

    /** Returns the rise in log-likelihood over normal shocks of a constant variance. */
    public double gain() {
        return likelihood.gain(coefficients);
    }

    /** Returns the variances of the series and of any future beyond it. */
    public double[] variances(int length) {
        return form().variances(coefficients, likelihood.squares(), length);
    }

    /** Returns how many coefficients the prior takes back by shrinking them. */
    public double shrinkage() {
        double[][] prior = form().prior();
        if (prior.length == 0) {
            return 0;
        }
        RealMatrix covariance = expectedCovariance(new boolean[held.length]);
        return IntStream.range(0, prior.length)
                .mapToDouble(j -> LeastSquares.dot(covariance.getRow(j), prior[j]))
                .sum();
    }

    /** Returns the degrees of freedom of a χ² that is as uncertain as the mean estimated variance over some indices. */
    public double certaintyOver(int from, int to, boolean[] fixed) {
        if (!(form() instanceof LogLinear columns)) {
            return Double.POSITIVE_INFINITY;
        }
        RealMatrix covariance = expectedCovariance(fixed);
        double sum = 0;
        for (int t = from; t < to; t++) {
            int index = t;
            double[] row = IntStream.range(0, held.length)
                    .mapToDouble(j -> columns.at(j, index))
                    .toArray();
            sum += LeastSquares.dot(row, covariance.operate(row));
        }
        return 2 * (to - from) / sum;
    }

    private RealMatrix expectedCovariance(boolean[] fixed) {
        double[][] slopes = form().logSlopes(coefficients, likelihood.squares(), likelihood.variances(coefficients));
        return Scoring.solver(likelihood.information(slopes), fixed).getInverse();
    }

    /**
     * Returns the standard errors from the observed information, that of the degrees of freedom last. A coefficient that
     * is held or at a limit has none.
     */
    public double[] standardErrors() {
        int count = coefficients.length + 1;
        boolean[] left = Arrays.copyOf(held, count);
        left[count - 1] = !estimatesTail || degreesOfFreedom() > 0.9 * MOST_DF;
        for (double[] limit : form().limits()) {
            for (int j = 0; j < coefficients.length; j++) {
                left[j] |= limit[j] < 0 && Scoring.slack(limit, coefficients) < AT_A_LIMIT;
            }
        }
        double[][] curvature = new double[count][count];
        for (int j = 0; j < count; j++) {
            if (!left[j]) {
                double[] below = gradientBeside(j, -DIFFERENCE);
                double[] above = gradientBeside(j, DIFFERENCE);
                Arrays.setAll(curvature[j], i -> (below[i] - above[i]) / (2 * DIFFERENCE));
            }
        }
        RealMatrix covariance = Scoring.solver(curvature, left).getInverse();
        double[] errors = new double[count];
        Arrays.setAll(errors, j -> left[j] ? Double.NaN : Math.sqrt(covariance.getEntry(j, j)));
        errors[count - 1] *= degreesOfFreedom() * degreesOfFreedom();
        return errors;
    }

    /** The tail counts as one more coefficient. */
    private double[] gradientBeside(int moved, double by) {
        double[] point = coefficients.clone();
        ShockLikelihood there = moved < point.length ? likelihood : likelihood.withTail(likelihood.tail() + by);
        if (moved < point.length) {
            point[moved] += by;
        }
        double[] variances = there.variances(point);
        double[] gradient = Arrays.copyOf(
                there.gradient(point, variances, form().logSlopes(point, there.squares(), variances)),
                point.length + 1);
        if (estimatesTail) {
            double step = 10 * DIFFERENCE;
            gradient[point.length] = (there.withTail(there.tail() + step).gain(point)
                            - there.withTail(there.tail() - step).gain(point))
                    / (2 * step);
        }
        return gradient;
    }
}

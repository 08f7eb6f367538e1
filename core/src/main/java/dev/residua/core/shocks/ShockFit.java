package dev.residua.core.shocks;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Doubles;
import dev.residua.core.math.LeastSquares;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A variance and, if asked for, Student's degrees of freedom, fitted together to residuals by maximum likelihood. */
public final class ShockFit {
    public static final String DF = "df";

    /** Nearer 2, the variance of a t is no longer determined by the data. */
    private static final double FEWEST_DF = 2.5;

    private static final double MOST_DF = 200;
    private static final double FIRST_DF = 6;
    private static final double DIFFERENCE = 1e-5;
    private static final double AT_A_LIMIT = 1e-7;

    /** In a longer series a second climb costs more, and rival maxima are left only where neither gains much. */
    private static final int LONGEST_TO_CLIMB_TWICE = 1000;

    /** In log-likelihood. Rounding must not decide between two climbs that reach the same maximum. */
    private static final double SAME_MAXIMUM = 1e-3;

    private final VarianceForm form;
    private final double[] squares;
    /** The coefficients, and after them the tail: the reciprocal of the degrees of freedom. */
    private final double[] point;

    private final boolean[] held;
    private final int last;
    private final double gain;

    /**
     * Fits whatever is not given.
     *
     * @param given values by name, for squares of mean 1
     */
    public ShockFit(VarianceForm form, double[] squares, boolean student, Map<String, Double> given) {
        this.form = form;
        this.squares = squares;
        last = form.names().size();
        held = new boolean[last + 1];
        for (int j = 0; j < last; j++) {
            held[j] = given.containsKey(form.names().get(j));
        }
        held[last] = !student || given.containsKey(DF);
        double tail = student ? 1 / given.getOrDefault(DF, FIRST_DF) : 0;
        ShockLikelihood first = climb(form.starts(), tail, given);
        // Heavy tails and a changing variance explain the same large shocks, which makes for more maxima.
        ShockLikelihood best = form.startAwayFrom(first.point())
                .filter(start -> student && squares.length <= LONGEST_TO_CLIMB_TWICE)
                .map(start -> climb(List.of(start), tail, given))
                .filter(second -> second.objective() > first.objective() + SAME_MAXIMUM)
                .orElse(first);
        point = best.point();
        gain = best.gain();
    }

    /** Returns the likelihood at the maximum that the best of some starts leads to. */
    private ShockLikelihood climb(List<double[]> starts, double tail, Map<String, Double> given) {
        ShockLikelihood likelihood = new ShockLikelihood(form, squares);
        double[] best = {};
        double most = Double.NaN;
        for (double[] guess : starts) {
            double[] start = Arrays.copyOf(admitted(guess, given), last + 1);
            start[last] = tail;
            likelihood.moveTo(start);
            if (best.length == 0 || likelihood.objective() > most) {
                best = start;
                most = likelihood.objective();
            }
        }
        if (!Arrays.equals(best, likelihood.point())) {
            likelihood.moveTo(best);
        }
        Scoring.maximise(likelihood, limits(), held);
        return likelihood;
    }

    /** Puts the given values into a start, and lowers the others until it is within the limits. */
    private double[] admitted(double[] guess, Map<String, Double> given) {
        if (given.isEmpty()) {
            return guess;
        }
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

    /** Returns the form's limits, and those of a tail that is estimated, as limits on a point. */
    private double[][] limits() {
        List<double[]> limits = new ArrayList<>();
        for (double[] own : form.limits()) {
            limits.add(limit(Arrays.copyOf(own, last), 0, own[last]));
        }
        if (!held[last]) {
            limits.add(limit(new double[last], 1, 1 / FEWEST_DF));
            limits.add(limit(new double[last], -1, -1 / MOST_DF));
        }
        return limits.toArray(new double[0][]);
    }

    private static double[] limit(double[] onCoefficients, double onTail, double most) {
        return Doubles.concat(onCoefficients, new double[] {onTail, most});
    }

    public VarianceForm form() {
        return form;
    }

    public double[] coefficients() {
        return Arrays.copyOf(point, last);
    }

    /** Returns Student's degrees of freedom; infinite for normal shocks. */
    public double degreesOfFreedom() {
        return 1 / point[last];
    }

    /** Returns the rise in log-likelihood over normal shocks of a constant variance. */
    public double gain() {
        return gain;
    }

    /** Returns the variances of the series and of any future beyond it. */
    public double[] variances(int length) {
        double[] variances = new double[length];
        form.fill(variances, point, squares);
        return variances;
    }

    /** Returns how many coefficients the prior takes back by shrinking them. */
    public double shrinkage() {
        double[][] prior = form.prior();
        if (prior.length == 0) {
            return 0;
        }
        double[][] covariance = expectedCovariance(new boolean[last]);
        double sum = 0;
        for (int j = 0; j < last; j++) {
            sum += LeastSquares.dot(Arrays.copyOf(covariance[j], last), prior[j]);
        }
        return sum;
    }

    /** Returns the degrees of freedom of a χ² that is as uncertain as the mean estimated variance over some indices. */
    public double certaintyOver(int from, int to, boolean[] fixed) {
        if (!(form instanceof LogLinear columns)) {
            return Double.POSITIVE_INFINITY;
        }
        double[][] covariance = expectedCovariance(fixed);
        double[] row = new double[last + 1];
        double sum = 0;
        for (int t = from; t < to; t++) {
            for (int j = 0; j < last; j++) {
                row[j] = columns.at(j, t);
            }
            for (int j = 0; j < last; j++) {
                sum += row[j] * LeastSquares.dot(covariance[j], row);
            }
        }
        return 2 * (to - from) / sum;
    }

    /** Takes the tail as known. */
    private double[][] expectedCovariance(boolean[] fixed) {
        ShockLikelihood likelihood = new ShockLikelihood(form, squares);
        likelihood.moveTo(point);
        return Scoring.covariance(likelihood.information(), Booleans.concat(fixed, new boolean[] {true}));
    }

    /**
     * Returns the standard errors from the observed information, that of the degrees of freedom last. A coefficient that
     * is held or at a limit has none.
     */
    public double[] standardErrors() {
        boolean[] left = held.clone();
        left[last] |= degreesOfFreedom() > 0.9 * MOST_DF;
        for (double[] limit : form.limits()) {
            for (int j = 0; j < last; j++) {
                left[j] |= limit[j] < 0 && Scoring.slack(limit, coefficients()) < AT_A_LIMIT;
            }
        }
        ShockLikelihood likelihood = new ShockLikelihood(form, squares);
        double[][] curvature = new double[point.length][point.length];
        for (int j = 0; j < point.length; j++) {
            if (!left[j]) {
                double[] below = gradientBeside(likelihood, j, -DIFFERENCE);
                double[] above = gradientBeside(likelihood, j, DIFFERENCE);
                Arrays.setAll(curvature[j], i -> (below[i] - above[i]) / (2 * DIFFERENCE));
            }
        }
        double[][] covariance = Scoring.covariance(curvature, left);
        double[] errors = new double[point.length];
        Arrays.setAll(errors, j -> left[j] ? Double.NaN : Math.sqrt(covariance[j][j]));
        errors[last] *= degreesOfFreedom() * degreesOfFreedom();
        return errors;
    }

    private double[] gradientBeside(ShockLikelihood likelihood, int moved, double by) {
        double[] beside = point.clone();
        beside[moved] += by;
        likelihood.moveTo(beside);
        return likelihood.gradient();
    }
}

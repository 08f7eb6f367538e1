package dev.residua.heteroscedasticity;

import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import java.util.Optional;

/**
 * McLeod's model of a variance that follows a known K(t): σ²(t) = σ² exp(χ(K(t) − K̄)), with σ² profiled out of the
 * Gaussian likelihood (Hipel and McLeod 1994, section 7.5.2).
 */
final class LogLinearVariance {
    private static final int MAX_STEPS = 100;
    private static final double TOLERANCE = 1e-9;

    private final double[] squares;
    /** K less its mean, over its largest distance from that. */
    private final double[] k;

    private final double unit;

    /** Takes squares with mean 1, and K, which it overwrites. */
    LogLinearVariance(double[] squares, double[] k) {
        this.squares = squares;
        this.k = k;
        double origin = k[0];
        double sum = 0;
        for (double value : k) {
            sum += value - origin;
        }
        double mean = sum / k.length;
        double largest = 0;
        for (int i = 0; i < k.length; i++) {
            k[i] = k[i] - origin - mean;
            largest = Math.abs(k[i]) > largest ? Math.abs(k[i]) : largest;
        }
        unit = largest;
        double scale = 1 / largest;
        for (int i = 0; i < k.length; i++) {
            k[i] *= scale;
        }
    }

    /** Returns the largest distance of K from its mean. */
    double spread() {
        return unit;
    }

    /** Returns the score statistic for χ = 0, which is χ²(1) and needs no iteration. */
    double score() {
        double slope = LeastSquares.dot(k, squares);
        return slope * slope / (2 * LeastSquares.dot(k, k));
    }

    /** Returns the rise in log-likelihood from χ = 0 to this χ. */
    double gain(double chi) {
        return at(chi * unit).gain;
    }

    /** Maximises the likelihood, which is concave, by Newton's method; there is no maximum if one side of K is all zeros. */
    Optional<Estimate> estimate() {
        double slope = 0;
        Point point = at(0);
        for (int i = 0; i < MAX_STEPS && point.information > 0; i++) {
            double step = point.gradient / point.information;
            if (Math.abs(step) * Math.sqrt(point.information) < TOLERANCE * Math.sqrt(k.length)) {
                return Optional.of(new Estimate(slope / unit, 1 / (Math.sqrt(point.information) * unit), point.gain));
            }
            double limit = 2 + Math.abs(slope);
            step = Math.max(-limit, Math.min(limit, step));
            Point next = at(slope + step);
            while (!(next.gain >= point.gain - TOLERANCE * k.length) && Math.abs(step) > TOLERANCE) {
                step /= 2;
                next = at(slope + step);
            }
            slope += step;
            point = next;
        }
        return Optional.empty();
    }

    private Point at(double slope) {
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < k.length; i++) {
            double weighted = squares[i] * Math.exp(-slope * k[i]);
            sum += weighted;
            first += weighted * k[i];
            second += weighted * k[i] * k[i];
        }
        double half = k.length / 2.0;
        double mean = first / sum;
        return new Point(
                sum > 0 ? -half * Math.log(sum / k.length) : Double.NaN,
                half * mean,
                half * (second / sum - mean * mean));
    }

    /** The maximum-likelihood χ, in the units of 1/K, with its standard error from the observed information. */
    record Estimate(double chi, double standardError, double gain) {
        double z() {
            return chi / standardError;
        }

        double pValue() {
            return Tails.twoSidedNormal(z());
        }

        CheckResult.Builder result(String finding) {
            return CheckResult.builder(finding + " (z = " + Numbers.fixed(z(), 1) + ").")
                    .statistic(z())
                    .pValue(pValue())
                    .value("chi", chi)
                    .value("standardError", standardError);
        }

        /** Says how the standard deviation changes over a range of K, such as "rises by a factor of 1.4". */
        String change(double range) {
            return (chi >= 0 ? "rises" : "falls") + " by a factor of "
                    + Numbers.format(Math.exp(Math.abs(chi) * range / 2), 3);
        }
    }

    private record Point(double gain, double gradient, double information) {}
}

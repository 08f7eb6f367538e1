package dev.residua.core.shocks;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * The likelihood of a variance's coefficients, for shocks that are normal or Student's t with variance 1.
 *
 * <p>A point holds the coefficients and then the tail, which is the reciprocal of the degrees of freedom and 0 for normal
 * shocks. The likelihood stands at one point at a time and reuses its arrays, so it is not safe to share between threads.
 */
final class ShockLikelihood {
    /** Logarithms are summed by taking one of a product of many, which is far cheaper. A product stays within this. */
    private static final double LARGEST_PRODUCT = 1e100;

    private static final double SMALLEST_PRODUCT = 1 / LARGEST_PRODUCT;

    private final VarianceForm form;
    private final double[] squares;
    private final double[] variances;
    /** The derivative of the likelihood with respect to the log of each variance; 0 where there is no square. */
    private final double[] surprises;

    private final int count;
    private final double sumOfSquares;
    private final int last;

    private double[] point = {};
    /** How hard the prior pulls each coefficient back. */
    private double[] pulls = {};

    private double gain;
    private double objective;
    private double logKernels;
    private double sumOfSurprises;

    ShockLikelihood(VarianceForm form, double[] squares) {
        this.form = form;
        this.squares = squares;
        variances = new double[squares.length];
        surprises = new double[squares.length];
        last = form.names().size();
        int known = 0;
        double sum = 0;
        for (double square : squares) {
            if (!Double.isNaN(square)) {
                known++;
                sum += square;
            }
        }
        count = known;
        sumOfSquares = sum;
    }

    void moveTo(double[] other) {
        point = other;
        form.fill(variances, point, squares);
        gain = point[last] == 0 ? normalGain() : studentGain(1 / point[last]);
        double[][] prior = form.prior();
        double[] coefficients = Arrays.copyOf(point, last);
        pulls = new double[last];
        for (int j = 0; j < prior.length; j++) {
            pulls[j] = LeastSquares.dot(prior[j], coefficients);
        }
        objective = gain - LeastSquares.dot(pulls, coefficients) / 2;
    }

    double[] point() {
        return point;
    }

    /** Returns what a fit maximises: the gain, less the prior's penalty. */
    double objective() {
        return objective;
    }

    /** Returns the rise in log-likelihood over normal shocks of a constant variance. */
    double gain() {
        return gain;
    }

    double[] gradient() {
        double[] gradient = Arrays.copyOf(form.weightedSlopes(point, squares, variances, surprises), last + 1);
        for (int j = 0; j < last; j++) {
            gradient[j] -= pulls[j];
        }
        if (point[last] != 0) {
            double df = 1 / point[last];
            double ofConstant = Gamma.digamma((df + 1) / 2) - Gamma.digamma(df / 2);
            gradient[last] = -df * df * ((count * ofConstant - logKernels) / 2 + sumOfSurprises / (df - 2));
        }
        return gradient;
    }

    /** Returns the expected information, the prior's included. */
    double[][] information() {
        double tail = point[last];
        double ofScale = 1 / (2 + 6 * tail);
        double[][] information = form.slopeProducts(point, squares, variances);
        // A t has the squared scale v(1 − 2·tail). Its information about scale and tail is carried over to v and tail.
        double scaleByTail = -2 / (1 - 2 * tail);
        double mixed = 1 / ((1 + tail) * (1 + 3 * tail));
        double[][] prior = form.prior();
        for (int j = 0; j < last; j++) {
            for (int i = 0; i < last; i++) {
                information[j][i] = information[j][i] * ofScale + (prior.length == 0 ? 0 : prior[j][i]);
            }
            information[j][last] *= ofScale * scaleByTail + mixed;
            information[last][j] = information[j][last];
        }
        information[last][last] *= scaleByTail * (ofScale * scaleByTail + 2 * mixed) + tailInformation(tail);
        return information;
    }

    /** Returns what one value tells about the tail of a t whose scale is known. */
    private static double tailInformation(double tail) {
        if (tail == 0) {
            return 3.5;
        }
        double df = 1 / tail;
        double aboutDf =
                (Gamma.trigamma(df / 2) - Gamma.trigamma((df + 1) / 2)) / 4 - (df + 5) / (2 * df * (df + 1) * (df + 3));
        return df * df * df * df * aboutDf;
    }

    private double normalGain() {
        double logVariances = 0;
        double product = 1;
        double ratios = 0;
        for (int t = 0; t < squares.length; t++) {
            if (!Double.isNaN(squares[t])) {
                double ratio = squares[t] / variances[t];
                ratios += ratio;
                surprises[t] = 0.5 * (ratio - 1);
                product *= variances[t];
                if (!(product > SMALLEST_PRODUCT && product < LARGEST_PRODUCT)) {
                    logVariances += Math.log(product);
                    product = 1;
                }
            }
        }
        return (sumOfSquares - ratios - logVariances - Math.log(product)) / 2;
    }

    /** The kernel of a t is 1 + square / (variance·(df − 2)), which is the widened variance over the variance. */
    private double studentGain(double df) {
        double share = 1 / (df - 2);
        double power = (df + 1) / 2;
        double logVariances = 0;
        double logRatios = 0;
        double product = 1;
        double widenedProduct = 1;
        double sum = 0;
        for (int t = 0; t < squares.length; t++) {
            double extra = share * squares[t];
            if (!Double.isNaN(extra)) {
                double widened = variances[t] + extra;
                double surprise = power * extra / widened - 0.5;
                surprises[t] = surprise;
                sum += surprise;
                product *= variances[t];
                widenedProduct *= widened;
                if (!(product > SMALLEST_PRODUCT && widenedProduct < LARGEST_PRODUCT)) {
                    logVariances += Math.log(product);
                    logRatios += Math.log(widenedProduct / product);
                    product = 1;
                    widenedProduct = 1;
                }
            }
        }
        sumOfSurprises = sum;
        logKernels = logRatios + Math.log(widenedProduct / product);
        double constant = Gamma.logGamma(power) - Gamma.logGamma(df / 2) - Math.log((df - 2) / 2) / 2;
        return count * constant + (sumOfSquares - logVariances - Math.log(product)) / 2 - power * logKernels;
    }
}

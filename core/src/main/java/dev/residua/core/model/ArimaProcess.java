package dev.residua.core.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.math.Polynomials;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A seasonal ARIMA process with known coefficients, no mean, and shocks of variance 1. Immutable.
 *
 * @since 1.0
 */
public final class ArimaProcess {
    private final double[][] factors;
    private final int period;
    private final double[] differencing;
    private final double[] ar;
    private final double[] ma;

    private ArimaProcess(double[][] factors, int period, double[] differencing) {
        this.factors = factors;
        this.period = period;
        this.differencing = differencing;
        ar = product(ArmaFactor.AR, ArmaFactor.SAR, -1);
        ma = product(ArmaFactor.MA, ArmaFactor.SMA, 1);
    }

    /** Returns the process with the orders and differences of a model, and every coefficient zero. */
    public static ArimaProcess of(ModelSpec spec, int period) {
        double[] differencing = {1};
        for (int i = 0; i < spec.differences() + spec.seasonalDifferences(); i++) {
            int lag = i < spec.differences() ? 1 : period;
            differencing = Polynomials.multiply(Polynomials.of(new double[] {1}, -1, lag), differencing);
        }
        ArmaFactor[] all = ArmaFactor.values();
        double[][] factors = new double[all.length][];
        for (ArmaFactor factor : all) {
            factors[factor.ordinal()] = new double[spec.order(factor)];
        }
        return new ArimaProcess(factors, period, differencing);
    }

    /** Returns this process with all its coefficients replaced: AR, MA, seasonal AR, then seasonal MA. */
    public ArimaProcess withCoefficients(double... coefficients) {
        checkArgument(coefficients.length == coefficientCount(), "the process has %s coefficients", coefficientCount());
        double[][] replaced = new double[factors.length][];
        int next = 0;
        for (int i = 0; i < factors.length; i++) {
            replaced[i] = Arrays.copyOfRange(coefficients, next, next + factors[i].length);
            next += factors[i].length;
        }
        return new ArimaProcess(replaced, period, differencing);
    }

    /** Returns p + q + P + Q. */
    public int coefficientCount() {
        int count = 0;
        for (double[] factor : factors) {
            count += factor.length;
        }
        return count;
    }

    /** Returns a copy of one factor's coefficients. */
    public double[] coefficients(ArmaFactor factor) {
        return factors[factor.ordinal()].clone();
    }

    /** Returns the seasonal period. */
    public int period() {
        return period;
    }

    /** Returns φ(B)Φ(Bˢ) multiplied out, as {@link Polynomials} has them. */
    public double[] arPolynomial() {
        return ar.clone();
    }

    /** Returns θ(B)Θ(Bˢ) multiplied out. */
    public double[] maPolynomial() {
        return ma.clone();
    }

    /** Returns (1 − B)ᵈ(1 − Bˢ)ᴰ multiplied out. */
    public double[] differencingPolynomial() {
        return differencing.clone();
    }

    /** Returns ψ₀ = 1, ψ₁, …: the effect of a shock on the undifferenced series. */
    public double[] psiWeights(int count) {
        return Polynomials.expand(ma, Polynomials.multiply(differencing, ar), count);
    }

    /** Returns the coefficients 1, −π₁, −π₂, … of the filter that turns the undifferenced series into shocks. */
    public double[] piWeights(int count) {
        return Polynomials.expand(Polynomials.multiply(differencing, ar), ma, count);
    }

    /** Returns whether every root of a factor, as a polynomial in B or Bˢ, has a modulus above {@code radius}. */
    public boolean hasRootsOutside(ArmaFactor factor, double radius) {
        double[] coefficients = factors[factor.ordinal()];
        return coefficients.length == 0 || Polynomials.hasRootsOutside(factor.polynomial(coefficients), radius);
    }

    /** Returns whether the differenced series is stationary. */
    public boolean isStationary() {
        return hasRootsOutside(ArmaFactor.AR, 1) && hasRootsOutside(ArmaFactor.SAR, 1);
    }

    /** Returns a Gaussian realisation that is stationary, after differencing, from its first value on. */
    public double[] simulate(int length, RandomGenerator random) {
        double[] shocks = new double[length + differencing.length - 1];
        for (int t = 0; t < shocks.length; t++) {
            shocks[t] = random.nextGaussian();
        }
        double[] start = new double[shocks.length];
        double[] values = ArimaFilter.of(this, start).colour(shocks, start);
        return Arrays.copyOfRange(values, shocks.length - length, shocks.length);
    }

    /** Returns this process with one more difference, and one more MA factor 1 − θB that nearly undoes it. */
    ArimaProcess withNearlyUndoneDifference(double theta) {
        int index = ArmaFactor.MA.ordinal();
        double[] product = Polynomials.multiply(ArmaFactor.MA.polynomial(factors[index]), new double[] {1, -theta});
        double[][] replaced = factors.clone();
        replaced[index] = Arrays.copyOfRange(product, 1, product.length);
        return new ArimaProcess(replaced, period, Polynomials.multiply(new double[] {1, -1}, differencing));
    }

    int longestLag() {
        return Math.max(ar.length, ma.length) - 1;
    }

    private double[] product(ArmaFactor regular, ArmaFactor seasonal, int sign) {
        return Polynomials.multiply(
                Polynomials.of(factors[seasonal.ordinal()], sign, period),
                Polynomials.of(factors[regular.ordinal()], sign, 1));
    }
}

package dev.residua.core.model;

import com.google.common.collect.ImmutableList;
import dev.residua.core.math.Polynomials;
import java.util.Locale;

/**
 * The four polynomials of a seasonal ARMA model, in the order of their coefficients.
 *
 * @since 1.0
 */
public enum ArmaFactor {
    /** 1 − φ₁B − …, with coefficients {@code ar1}, … */
    AR,
    /** 1 + θ₁B + …, with coefficients {@code ma1}, … */
    MA,
    /** 1 − Φ₁Bˢ − …, with coefficients {@code sar1}, … */
    SAR,
    /** 1 + Θ₁Bˢ + …, with coefficients {@code sma1}, … */
    SMA;

    private final String prefix = name().toLowerCase(Locale.ROOT);

    /** Every refit asks for these, and for their hash codes. */
    private final ImmutableList<String> commonNames = ImmutableList.of(prefix + 1, prefix + 2, prefix + 3);

    /** Returns whether the factor is autoregressive. */
    public boolean isAutoregressive() {
        return this == AR || this == SAR;
    }

    /** Returns whether the factor is in powers of Bˢ. */
    public boolean isSeasonal() {
        return this == SAR || this == SMA;
    }

    /** Returns the name of the coefficient of this order, counted from 1. */
    public String coefficientName(int order) {
        return order >= 1 && order <= commonNames.size() ? commonNames.get(order - 1) : prefix + order;
    }

    /** Returns the polynomial with these coefficients, in B or, for a seasonal factor, in Bˢ. */
    public double[] polynomial(double[] coefficients) {
        return Polynomials.of(coefficients, isAutoregressive() ? -1 : 1, 1);
    }
}

package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import java.util.function.DoubleUnaryOperator;

/**
 * The forecast of a sum over several steps, on the original scale. Where a calendar period has begun, its observed values
 * are part of the point and of the limits. Immutable.
 *
 * @since 1.2.0
 */
public final class Total {
    final Bracket bracket;
    private final double observed;
    private final double point;
    private final DoubleUnaryOperator limit;

    /** The point and the limit are those of the forecast steps alone. A negative coverage asks for the lower limit. */
    Total(Bracket bracket, double point, DoubleUnaryOperator limit) {
        this.bracket = bracket;
        this.point = point;
        this.limit = limit;
        observed = bracket.observed();
    }

    /** Returns the period, such as {@code 1961-Q1}, or the horizon's first and last dates, as in {@code 1961-01..1961-06}. */
    public String label() {
        return bracket.label();
    }

    /** Returns the number of steps that are forecast. */
    public int forecastSteps() {
        return bracket.forecastSteps();
    }

    /** Returns the number of observed values that the total includes. */
    public int observedSteps() {
        return bracket.observedSteps();
    }

    /** Returns their sum, which is 0 if there are none. */
    public double observed() {
        return observed;
    }

    /** Returns false if the total lacks part of its period: values that are missing, before the series or beyond the horizon. */
    public boolean isWhole() {
        return bracket.isWhole();
    }

    /** Returns the median of the total, or its mean if the forecasts are means. */
    public double point() {
        return observed + point;
    }

    /**
     * Returns the lower limit of the central interval with a coverage such as 0.95.
     *
     * @throws ResiduaException unless the coverage is between 0 and 1
     */
    public double lower(double coverage) {
        ForecastSheet.valid(coverage);
        return observed + limit.applyAsDouble(-coverage);
    }

    /**
     * Returns the upper limit, which a negative Box-Cox power can make infinite.
     *
     * @throws ResiduaException unless the coverage is between 0 and 1
     */
    public double upper(double coverage) {
        ForecastSheet.valid(coverage);
        return observed + limit.applyAsDouble(coverage);
    }
}

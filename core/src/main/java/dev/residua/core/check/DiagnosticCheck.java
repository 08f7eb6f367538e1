package dev.residua.core.check;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Residuals;
import java.util.OptionalDouble;

/**
 * One test of a fitted model: the service that plugins provide.
 *
 * <p>An implementation needs {@link #info} and {@link #evaluate}, a public constructor without arguments, and a
 * {@code provides} line or an entry in {@code META-INF/services}. It must be immutable and deterministic. Methods that
 * later releases add will have defaults.
 *
 * @since 1.0
 */
public interface DiagnosticCheck {
    /** Says what the check is and what it needs. Called often, so return a constant. */
    CheckInfo info();

    /** Tests the context, which meets the needs stated in {@link #info}. Callers use {@link #run} instead. */
    CheckResult evaluate(CheckContext context);

    /**
     * Returns the bare evidence against the model: the larger, the worse. Calibration compares it with its values on
     * hundreds of simulated series, so it should be cheap and must not depend on the units of the data. {@code NaN}
     * means there is none.
     *
     * <p>By default it is −ln p from {@link #evaluate} or, without a p-value, the statistic.
     */
    default double discrepancy(CheckContext context) {
        CheckResult result = evaluate(context);
        OptionalDouble p = result.pValue();
        return p.isPresent() ? -Math.log(p.getAsDouble()) : result.statistic().orElse(Double.NaN);
    }

    /**
     * Returns this check with one of the options in {@link CheckInfo#options()} set.
     *
     * @throws ResiduaException if the value does not suit the option
     */
    default DiagnosticCheck withOption(OptionValue option) {
        throw option.unknown();
    }

    /** Tests the context, or says why the check had to be skipped. */
    default CheckResult run(CheckContext context) {
        return info().unmetNeed(context).map(CheckResult::skipped).orElseGet(() -> evaluate(context));
    }

    /**
     * Does as {@link #evaluate} for the choice of a model, which asks many times and reads only the p-value, the outliers
     * and, where the check objects or lists outliers, the remedies. A check that {@link CheckInfo#proposesRegressors()
     * proposes regressors} may override it to leave out the rest.
     *
     * @since 1.1
     */
    default CheckResult propose(CheckContext context) {
        return evaluate(context);
    }

    /** Tests residuals alone, or says why the check had to be skipped. */
    default CheckResult run(Residuals residuals) {
        return run(CheckContext.of(residuals));
    }
}

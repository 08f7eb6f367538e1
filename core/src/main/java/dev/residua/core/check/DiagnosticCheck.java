package dev.residua.core.check;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Residuals;
import java.util.OptionalDouble;

/**
 * One test of a fitted model. This is the service that a plugin provides. You write the statistic, and Residua
 * calibrates it, counts it in the verdict and shows it in reports.
 *
 * <p>This check asks whether too many residuals lie on one side of zero. The last line runs it on a model of a
 * {@code TimeSeries} named {@code series}:
 *
 * <pre>{@code
 * final class SignBalance implements DiagnosticCheck {
 *     private static final CheckInfo INFO = CheckInfo.builder("sign-balance", "signs", "Balance of signs").build();
 *
 *     public CheckInfo info() {
 *         return INFO;
 *     }
 *
 *     public CheckResult evaluate(CheckContext context) {
 *         long positive = Arrays.stream(context.residuals().observed()).filter(e -> e > 0).count();
 *         double z = (2.0 * positive - context.n()) / Math.sqrt(context.n());
 *         return CheckResult.builder(positive + " of " + context.n() + " residuals are positive.")
 *                 .statistic(z)
 *                 .pValue(2 * Tails.normal(Math.abs(z)))
 *                 .build();
 *     }
 * }
 * Diagnosis diagnosis = Diagnostics.discover().withCheck(new SignBalance()).run(series, ModelSpec.arima(0, 1, 1));
 * }</pre>
 *
 * <p>To be discovered, an implementation must be a public class with a public constructor that takes no arguments.
 * Declare it with a {@code provides} line in {@code module-info.java}, or in {@code META-INF/services}. It must be
 * immutable and deterministic, because it is called from several threads. Any method that a later release adds to this
 * interface will have a default.
 *
 * @since 1.0
 */
public interface DiagnosticCheck {
    /**
     * Describes the check and the input that it needs. This is called often, so return a constant.
     *
     * @return the description, which is the same on every call
     */
    CheckInfo info();

    /**
     * Carries out the test. This is the method to implement. Callers should use {@link #run(CheckContext)}, which first
     * makes sure that the context meets the needs stated in {@link #info}.
     *
     * @param context the residuals, and whatever else the check said that it needs
     * @return what was found, or a {@linkplain CheckResult#skipped skipped} result if the check does not apply
     */
    CheckResult evaluate(CheckContext context);

    /**
     * Measures the evidence against the model as one number. Calibration compares it with its values on hundreds of
     * simulated series, so it should be quick, and it must not depend on the units of the data.
     *
     * <p>By default it is −ln p from {@link #evaluate} or, if there is no p-value, the statistic. Override it if
     * {@code evaluate} spends time on text, tables or charts.
     *
     * @param context the residuals of the real series or of a simulated one
     * @return a number that is larger the worse the model is, or {@code NaN} if there is none
     */
    default double discrepancy(CheckContext context) {
        CheckResult result = evaluate(context);
        OptionalDouble p = result.pValue();
        return p.isPresent() ? -Math.log(p.getAsDouble()) : result.statistic().orElse(Double.NaN);
    }

    /**
     * Sets one of the options that {@link CheckInfo#options()} declares. A check that has options must override this
     * method.
     *
     * @param option the name of the option, and the value that the user gave
     * @return a copy of the check with that option set
     * @throws ResiduaException if the value does not suit the option; by default, for every option
     */
    default DiagnosticCheck withOption(OptionValue option) {
        throw option.unknown();
    }

    /**
     * Carries out the test if the context meets the check's needs. The result is not calibrated.
     *
     * @param context the residuals, and perhaps their model and an estimator
     * @return the result of {@link #evaluate}, or a skipped result that says what was lacking
     */
    default CheckResult run(CheckContext context) {
        return info().unmetNeed(context).map(CheckResult::skipped).orElseGet(() -> evaluate(context));
    }

    /**
     * Carries out the test while a model is being chosen. The search calls this many times, and reads only the
     * p-value, the outliers and, if the check objects or lists outliers, the remedies. A check that
     * {@linkplain CheckInfo#proposesRegressors() proposes regressors}, outliers or terms can override it to leave out
     * everything else.
     *
     * @param context the residuals and the model of one candidate
     * @return by default, the result of {@link #evaluate}
     * @since 1.1
     */
    default CheckResult propose(CheckContext context) {
        return evaluate(context);
    }

    /**
     * Carries out the test on residuals alone. The result is not calibrated.
     *
     * @param residuals the residuals of any model
     * @return the result of {@link #evaluate}, or a skipped result if the check needs more
     */
    default CheckResult run(Residuals residuals) {
        return run(CheckContext.of(residuals));
    }
}

package dev.residua.core.check;

import java.util.List;

/**
 * A figure that one plugin computes and another may use, without either knowing the other. A check declares it in its
 * {@link CheckInfo} and gives it in its {@link CheckResult}.
 *
 * @param <T> the type of the figure
 * @since 1.1
 */
@SuppressWarnings("UnusedTypeParameter") // It ties a measure to the type of its value in CheckResult.
public final class Measure<T> {
    /** The mean absolute percentage error of the latest forecasts. */
    public static final Measure<Double> PERCENTAGE_ERROR = new Measure<>("percentage error");

    /** Whether the residuals pass for normal at the context's α. */
    public static final Measure<Boolean> NORMAL = new Measure<>("normal");

    /** The rising lags up to which a portmanteau test rejects at the context's α. */
    public static final Measure<List<Integer>> REJECTED_LAGS = new Measure<>("rejected lags");

    /**
     * Why the model's coefficients cannot be trusted, even if no test can object to its residuals: a sentence or two that
     * reports print beside them. A check that gives it has at least the status {@link Status#WARN}. Its remedies are advised
     * first, and {@code improve} and the automatic model take them whether or not they predict better.
     *
     * @since 1.2.0
     */
    public static final Measure<String> CAVEAT = new Measure<>("caveat");

    private final String name;

    private Measure(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}

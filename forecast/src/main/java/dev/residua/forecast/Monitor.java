package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;

/**
 * Judges what came after a model was fitted, without fitting anything: each new value against its one-step forecast,
 * runs of errors on one side, a change in their spread, and revisions of the old values. Immutable.
 *
 * <p>A correct model raises an alarm within any {@link #withLooks so many} new values with probability at most α, however
 * often it is looked at meanwhile. An alarm stays until the model is fitted again.
 *
 * @since 1.1
 */
public final class Monitor {
    private static final int MOST_LOOKS = 100_000;

    private final double alpha;
    private final int looks;

    private Monitor(double alpha, int looks) {
        this.alpha = alpha;
        this.looks = looks;
    }

    /** Returns the monitor with at most a 5% chance of a false alarm in 12 new values. */
    public static Monitor withDefaults() {
        return new Monitor(0.05, 12);
    }

    /**
     * Sets the chance of a false alarm.
     *
     * @throws ResiduaException unless it is from 0.000001 to 0.5
     */
    public Monitor withAlpha(double alpha) {
        if (!(alpha >= 1e-6 && alpha <= 0.5)) {
            throw new ResiduaException("alpha must be from 0.000001 to 0.5, not " + alpha);
        }
        return new Monitor(alpha, looks);
    }

    /**
     * Sets the number of new values that share that chance.
     *
     * @throws ResiduaException unless it is from 1 to 100,000
     */
    public Monitor withLooks(int looks) {
        if (looks < 1 || looks > MOST_LOOKS) {
            throw new ResiduaException("the number of looks must be from 1 to " + MOST_LOOKS + ", not " + looks);
        }
        return new Monitor(alpha, looks);
    }

    /**
     * Judges a series by a model that was fitted to an earlier window of it. The series may hold just the new values.
     *
     * @throws ResiduaException if the model cannot be {@link FittedModel#extendTo extended} to the series, or the series ends
     *     before the model's
     */
    public Monitoring run(FittedModel model, TimeSeries series) {
        NewValues values = new NewValues(model, series, alpha / looks);
        return new Monitoring(values, new Revisions(values), alpha, looks);
    }
}

package dev.residua.core.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The Kalman filter, for a series with any pattern of gaps. */
final class GapRecursion implements Recursion {
    private static final int MANY_COLUMNS = 6;

    private final LagPolynomial ar;
    private final LagPolynomial differencing;
    private final int size;
    private final boolean[] observed;

    /** The index of the first prediction; {@code gains} starts there. */
    private final int first;

    private final Gain[] gains;

    /** Takes the index of the first observation. */
    GapRecursion(ArimaProcess process, boolean[] observed, int start) {
        ar = new LagPolynomial(process.arPolynomial());
        differencing = new LagPolynomial(process.differencingPolynomial());
        this.observed = observed;
        int n = observed.length;
        first = Math.min(n, start + differencing.degree);
        CompleteGains complete = new CompleteGains(process, ar);
        size = complete.size();
        GapUncertainty uncertainty = new GapUncertainty(ar, differencing, size);
        for (int t = start; t < first; t++) {
            if (!observed[t]) {
                uncertainty.addStartingGap(t);
            }
        }
        gains = new Gain[n - first];
        for (int t = first; t < n; t++) {
            gains[t - first] = uncertainty.correct(complete.next(), t, observed[t]);
        }
    }

    @Override
    public double[] variances() {
        double[] variances = new double[observed.length];
        for (int t = 0; t < variances.length; t++) {
            variances[t] = t < first ? Double.POSITIVE_INFINITY : gains[t - first].variance();
        }
        return variances;
    }

    @Override
    public double[][] errors(double[][] columns) {
        if (columns.length >= MANY_COLUMNS) {
            return errorsInStep(columns);
        }
        double[][] errors = new double[columns.length][];
        for (int c = 0; c < errors.length; c++) {
            double[] column = columns[c];
            double[] own = predict(column);
            for (int t = 0; t < own.length; t++) {
                own[t] = column[t] - own[t];
            }
            errors[c] = own;
        }
        return errors;
    }

    @Override
    public double[] predict(double[] x) {
        return run(x.clone(), null);
    }

    @Override
    public double[] colour(double[] errors, double[] start) {
        double[] levels = start.clone();
        run(levels, errors);
        return levels;
    }

    @Override
    public double[] transposed(double[] column) {
        double[] levels = new double[column.length];
        double[] state = new double[size];
        for (int t = column.length - 1; t >= first; t--) {
            Gain gain = gains[t - first];
            double[] stateGain = gain.state();
            ar.spread(state[size - 1], state, size - 1);
            double error = column[t];
            for (int i = size - 1; i > 0; i--) {
                state[i] = state[i - 1];
                error += stateGain[i] * state[i];
            }
            for (int i = 0; i < gain.gaps().length; i++) {
                error += gain.revisions()[i] * levels[gain.gaps()[i]];
            }
            state[0] = observed[t] ? -error : levels[t];
            levels[t] += error;
            differencing.spread(state[0], levels, t);
        }
        for (int t = 0; t < levels.length; t++) {
            levels[t] = observed[t] ? levels[t] : 0;
        }
        return levels;
    }

    /** Does as {@link #run} for all the columns at each time, so that every inner loop goes across them. */
    private double[][] errorsInStep(double[][] columns) {
        int count = columns.length;
        double[][] errors = new double[count][observed.length];
        double[][] state = new double[size][count];
        double[][] levels = new double[differencing.degree + 1][count];
        double[] error = new double[count];
        for (int t = 0; t < observed.length; t++) {
            double[] prediction = state[0];
            for (int i = 0; t >= first && i < differencing.lags.length; i++) {
                add(prediction, differencing.weights[i], levels[(t - differencing.lags[i]) % levels.length]);
            }
            double[] level = levels[t % levels.length];
            for (int c = 0; c < count; c++) {
                level[c] = observed[t] ? columns[c][t] : prediction[c];
                error[c] = flushed(level[c] - prediction[c]);
                errors[c][t] = error[c];
            }
            if (t >= first) {
                Gain gain = gains[t - first];
                for (int i = 1; i < size; i++) {
                    state[i - 1] = state[i];
                    add(state[i - 1], gain.state()[i], error);
                }
                state[size - 1] = prediction;
                Arrays.fill(prediction, 0);
                for (int i = 0; i < ar.lags.length; i++) {
                    add(prediction, ar.weights[i], state[size - 1 - ar.lags[i]]);
                }
                for (int i = 0; i < gain.gaps().length; i++) {
                    add(levels[gain.gaps()[i] % levels.length], gain.revisions()[i], error);
                }
            }
        }
        return errors;
    }

    private static void add(double[] to, double factor, double[] row) {
        for (int c = 0; c < to.length; c++) {
            to[c] += factor * row[c];
        }
    }

    /** A column that dies out would otherwise end in subnormal numbers, which are very slow. */
    private static double flushed(double error) {
        return Math.abs(error) < 1e-290 ? 0 : error;
    }

    /** See {@link ArimaFilter#stepPrecisions}. */
    double[][] stepPrecisions(double[] decays) {
        GapSmoother smoother = new GapSmoother(ar, differencing, size, decays);
        double[][] precisions = new double[decays.length][observed.length];
        for (int t = observed.length - 1; t >= 0; t--) {
            smoother.retreat(t, t < first ? null : gains[t - first], observed[t]);
            for (int k = 0; k < decays.length; k++) {
                precisions[k][t] = smoother.squares(k);
            }
        }
        return precisions;
    }

    /** Runs forward and returns the predictions. Fills the gaps of {@code levels}, and the rest too from errors. */
    private double[] run(double[] levels, double @Nullable [] errors) {
        double[] predictions = new double[levels.length];
        double[] state = new double[size];
        for (int t = 0; t < first; t++) {
            levels[t] = observed[t] ? levels[t] : 0;
        }
        for (int t = first; t < levels.length; t++) {
            Gain gain = gains[t - first];
            double level = differencing.extrapolate(levels, t);
            predictions[t] = level + state[0];
            double error = 0;
            if (!observed[t]) {
                levels[t] = predictions[t];
            } else if (errors != null && gain.variance() < Double.POSITIVE_INFINITY) {
                error = errors[t];
                levels[t] = predictions[t] + error;
            } else {
                error = levels[t] - level - state[0];
            }
            update(gain, error, state, levels);
        }
        return predictions;
    }

    private void update(Gain gain, double error, double[] state, double[] levels) {
        double amount = flushed(error);
        double[] stateGain = gain.state();
        for (int i = 1; i < size; i++) {
            state[i - 1] = state[i] + stateGain[i] * amount;
        }
        state[size - 1] = ar.extrapolate(state, size - 1);
        for (int i = 0; i < gain.gaps().length; i++) {
            levels[gain.gaps()[i]] += gain.revisions()[i] * amount;
        }
    }
}

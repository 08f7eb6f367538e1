package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * An effect that begins after a delay, has a few free lags and then dies away at an estimated rate, as Box and Jenkins
 * model it. With x the input, {@code transfer[gas:3..5]} is the effect e(t) = δ·e(t − 1) + ω₃x(t − 3) + ω₄x(t − 4) + ω₅x(t − 5).
 * Immutable.
 *
 * <p>The input is a column, a pulse at a date ({@code AO} or {@code TC}) or a step ({@code LS}). The coefficients have the
 * regressor's name followed by {@code .lag3} and so on for each ω, and by {@code .decay} for δ. A column's past before the
 * series is unknown, so what is left of it at the first observation is estimated too, as {@code .start}.
 *
 * <p>The effect is linear in every coefficient but the decay. An estimator therefore searches over the decay, and regresses on
 * {@link #columns(TimeSeries, int, double)}. {@link Response} describes the fitted effect.
 *
 * @since 1.2.0
 */
public final class TransferFunction extends Regressor {
    private static final String DECAY = ".decay";
    private static final double TYPICAL_DECAY = 0.5;

    /** A decay is cut off here, before it reaches the subnormal numbers, on which arithmetic is very slow. */
    private static final double NEGLIGIBLE = 1e-150;

    private final Regressor input;
    private final int firstLag;
    private final int lastLag;
    private final List<String> names;

    private TransferFunction(Regressor input, int firstLag, int lastLag) {
        super(TransferNotation.name(input, firstLag, lastLag), Kind.TRANSFER);
        this.input = input;
        this.firstLag = firstLag;
        this.lastLag = lastLag;
        List<String> all = new ArrayList<>();
        for (int lag = firstLag; lag <= lastLag; lag++) {
            all.add(lagName(lag));
        }
        all.add(decayName());
        if (readsColumn()) {
            all.add(startName());
        }
        names = List.copyOf(all);
    }

    /**
     * Returns the transfer function of an input.
     *
     * @param input a {@linkplain Regressor#column column}, or an {@linkplain Regressor#outlier outlier} of type AO, TC or LS
     * @param firstLag the delay, from 0
     * @param lastLag the last lag that has a coefficient of its own; up to 999, and up to 59 after the first
     * @throws ResiduaException for any other input or lags
     */
    public static TransferFunction of(Regressor input, int firstLag, int lastLag) {
        return new TransferFunction(input, firstLag, lastLag);
    }

    /** Returns the transfer functions among a model's regressors, in their order. */
    public static List<TransferFunction> in(ModelSpec spec) {
        List<TransferFunction> found = new ArrayList<>();
        for (Regressor regressor : spec.regressors()) {
            if (regressor instanceof TransferFunction function) {
                found.add(function);
            }
        }
        return List.copyOf(found);
    }

    /** Returns whether a coefficient is named as the decay of a transfer function, and so multiplies no column. */
    public static boolean isDecay(String coefficient) {
        return coefficient.startsWith(TransferNotation.OPENING) && coefficient.endsWith("]" + DECAY);
    }

    /** Returns the column, pulse or step that has the effect. */
    public Regressor input() {
        return input;
    }

    /** Returns the delay: the first lag at which the input acts. */
    public int firstLag() {
        return firstLag;
    }

    /** Returns the last lag that has a coefficient of its own. */
    public int lastLag() {
        return lastLag;
    }

    /** Returns the name of the decay's coefficient. */
    public String decayName() {
        return name() + DECAY;
    }

    String lagName(int lag) {
        return name() + ".lag" + lag;
    }

    String startName() {
        return name() + ".start";
    }

    boolean readsColumn() {
        return input.kind() == Kind.COLUMN;
    }

    @Override
    public boolean isOutlierOrCalendar() {
        return !readsColumn();
    }

    @Override
    public OptionalInt onset(TimeSeries series) {
        return input.onset(series).stream().map(date -> date + firstLag).findFirst();
    }

    @Override
    public List<String> covariates() {
        return readsColumn() ? List.of(input.name()) : List.of();
    }

    @Override
    public List<String> warnings(TimeSeries series) {
        return readsColumn() ? new TransferInput(this, series).warnings() : List.of();
    }

    @Override
    public List<String> coefficientNames(TimeSeries series) {
        return names;
    }

    @Override
    boolean hasCoefficient(String coefficient) {
        return names.contains(coefficient);
    }

    @Override
    TimeSeries prepare(TimeSeries series) {
        return readsColumn() ? new TransferInput(this, series).prepared() : series;
    }

    /** Returns the columns at a decay of ½, which will do where only their rough shape matters. */
    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        return columns(series, length, TYPICAL_DECAY);
    }

    /**
     * Returns a column for each of the {@link #coefficientNames} at a given decay. That of the decay itself is zero.
     *
     * @param series a series that {@link ModelSpec#prepare} has returned
     * @param length the number of rows; more than the series has for forecasts
     * @throws ResiduaException unless the decay is between −1 and 1, and the input is known as far as it is needed
     */
    public double[][] columns(TimeSeries series, int length, double decay) {
        requireDecay(decay);
        double[][] columns = new double[names.size()][length];
        if (readsColumn()) {
            fillFromColumn(columns, series, decay);
        } else {
            for (int lag = firstLag; lag <= lastLag; lag++) {
                fillFromDate(columns[lag - firstLag], input.onset(series).orElseThrow() + lag, decay);
            }
        }
        return columns;
    }

    void requireDecay(double decay) {
        if (!(Math.abs(decay) < 1)) {
            throw new ResiduaException(decayName() + " must be between -1 and 1, not " + decay);
        }
    }

    /** Each lag begins as if the column had always had its first value. The last column lets the start differ from that. */
    private void fillFromColumn(double[][] columns, TimeSeries series, double decay) {
        TransferInput source = new TransferInput(this, series);
        int length = columns[0].length;
        source.requireKnownFor(length);
        double[] decayed = source.decayed(decay);
        int first = source.firstRow();
        for (int lag = firstLag; lag <= lastLag; lag++) {
            for (int t = first; t < length && t - firstLag < decayed.length; t++) {
                columns[lag - firstLag][t] = decayed[t - lag];
            }
        }
        fillWithPowers(columns[columns.length - 1], first, decay);
    }

    private void fillFromDate(double[] column, int date, double decay) {
        fillWithPowers(column, date, decay);
        if (input.outlierType().equals(Optional.of(OutlierType.LS))) {
            for (int t = Math.max(0, date); t < column.length; t++) {
                column[t] = (1 - decay * column[t]) / (1 - decay);
            }
        }
    }

    private static void fillWithPowers(double[] column, int date, double decay) {
        int first = Math.max(0, date);
        double power = Math.pow(decay, (double) first - date);
        for (int t = first; t < column.length && Math.abs(power) > NEGLIGIBLE; t++) {
            column[t] = power;
            power *= decay;
        }
    }

    @Override
    void addEffectIn(FittedModel model, double[] sum) {
        double decay = model.estimate(decayName()).orElseThrow();
        addColumns(sum, estimatesIn(model), columns(model.series(), sum.length, decay));
    }

    /** The decay gets the slope of the effect, so that whatever takes the model as linear allows for its estimation. */
    @Override
    double[][] columnsIn(FittedModel model, int length) {
        double decay = model.estimate(decayName()).orElseThrow();
        double step = 1e-4 * (1 - Math.abs(decay));
        double[] above = effectAt(model, length, decay + step);
        double[] below = effectAt(model, length, decay - step);
        double[][] columns = columns(model.series(), length, decay);
        Arrays.setAll(columns[names.indexOf(decayName())], t -> (above[t] - below[t]) / (2 * step));
        return columns;
    }

    private double[] effectAt(FittedModel model, int length, double decay) {
        return weightedSum(model, columns(model.series(), length, decay), length);
    }

    private double[] weightedSum(FittedModel model, double[][] columns, int length) {
        double[] sum = new double[length];
        addColumns(sum, estimatesIn(model), columns);
        return sum;
    }

    /**
     * Returns the start at which a fitted effect goes on unbroken in a window that begins so many steps later. It is 0
     * where the model has not seen the window's first row.
     */
    double startIn(TimeSeries window, int shift, FittedModel model) {
        int row = new TransferInput(this, window).firstRow();
        TransferInput seen = new TransferInput(this, model.series());
        if (row >= window.length()
                || row + shift < seen.firstRow()
                || row + shift >= model.series().length()) {
            return 0;
        }
        double[][] columns =
                columns(window, row + 1, model.estimate(decayName()).orElseThrow());
        columns[columns.length - 1][row] = 0;
        double[] effect = new double[row + shift + 1];
        addEffectIn(model, effect);
        return effect[row + shift] - weightedSum(model, columns, row + 1)[row];
    }
}

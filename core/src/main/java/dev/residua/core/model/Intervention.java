package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Polynomials;
import dev.residua.core.series.TimeSeries;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** An outlier of a known type at a known date. */
final class Intervention extends Regressor {
    private static final int MAX_POSITION_DIGITS = 9;

    private final OutlierType type;
    private final String when;
    private final OptionalDouble decay;

    Intervention(OutlierType type, String when, OptionalDouble decay) {
        super(type + when + (decay.isPresent() ? "[" + plain(decay.getAsDouble()) + "]" : ""), Kind.OUTLIER);
        if (decay.isPresent() && !(type == OutlierType.TC && decay.getAsDouble() > 0 && decay.getAsDouble() < 1)) {
            throw new ResiduaException(name() + ": only a temporary change has a decay, between 0 and 1");
        }
        this.type = type;
        this.when = when;
        this.decay = decay;
    }

    /** Without an exponent, which {@link Regressor#parse} would not read back. */
    private static String plain(double decay) {
        return Double.isFinite(decay) ? Notation.exact(decay) : Double.toString(decay);
    }

    /** Returns the index of a date or, failing that, of a 1-based position. */
    static int locate(Regressor regressor, String when, TimeSeries series) {
        OptionalInt dated = series.timeline().map(dates -> dates.indexOf(when)).orElse(OptionalInt.empty());
        if (dated.isPresent()) {
            return dated.getAsInt();
        }
        boolean isNumber = !when.isEmpty()
                && when.length() <= MAX_POSITION_DIGITS
                && when.chars().allMatch(digit -> digit >= '0' && digit <= '9');
        if (isNumber && Integer.parseInt(when) > 0) {
            return Integer.parseInt(when) - 1;
        }
        throw new ResiduaException("the regressor " + regressor + " names no date or position of the series, which runs"
                + " from " + series.label(0) + " to " + series.label(series.length() - 1));
    }

    @Override
    public Optional<OutlierType> outlierType() {
        return Optional.of(type);
    }

    @Override
    public OptionalInt onset(TimeSeries series) {
        return OptionalInt.of(locate(this, when, series));
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        int onset = locate(this, when, series);
        double[] column = new double[length];
        if (onset < length) {
            System.arraycopy(response(series.period(), length - onset, process), 0, column, onset, length - onset);
        }
        return new double[][] {column};
    }

    private double[] response(int period, int count, ArimaProcess process) {
        return switch (type) {
            case AO -> geometric(0, 1, count);
            case LS -> geometric(1, 1, count);
            case TC -> geometric(decay.orElse(OutlierType.defaultDecay(period)), 1, count);
            case SLS -> geometric(1, period, count);
            case IO -> process.psiWeights(count);
        };
    }

    private static double[] geometric(double ratio, int step, int count) {
        return Polynomials.expand(new double[] {1}, Polynomials.of(new double[] {ratio}, -1, step), count);
    }
}

package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An outlier of a known type at a known date. */
final class Intervention extends Regressor {
    /** An innovational outlier is followed shock by shock from its date, which costs time and memory. */
    private static final int FARTHEST_SHOCK = 10_000_000;

    /** A decay is cut off here, before it reaches the subnormal numbers, on which arithmetic is very slow. */
    private static final double NEGLIGIBLE = 1e-150;

    private final OutlierType type;
    private final String when;
    private final OptionalDouble decay;

    /** Reading a date costs more than making the column, and refits and replicates all have the same dates. */
    private volatile @Nullable Place lastPlace;

    Intervention(OutlierType type, String when, OptionalDouble decay) {
        super(
                type
                        + when.toUpperCase(Locale.ROOT)
                        + (decay.isPresent() ? "[" + plain(decay.getAsDouble()) + "]" : ""),
                Kind.OUTLIER);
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

    /** Returns the index of a date or position; it is negative before the series. */
    static int locate(Regressor regressor, String when, TimeSeries series) {
        return series.locate(when)
                .orElseThrow(() -> new ResiduaException(
                        "the regressor " + regressor + " needs a date or position within the series, which runs from "
                                + series.label(0) + " to " + series.label(series.length() - 1)));
    }

    @Override
    public Optional<OutlierType> outlierType() {
        return Optional.of(type);
    }

    @Override
    public OptionalInt onset(TimeSeries series) {
        return OptionalInt.of(indexIn(series));
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        return new double[][] {effect(indexIn(series), length, process)};
    }

    @Override
    protected void addEffect(double[] sum, double[] coefficients, TimeSeries series, ArimaProcess process) {
        add(sum, coefficients[0], indexIn(series), process);
    }

    /** Returns the effect at indices 0 to {@code length} − 1 of this outlier, were it at index {@code onset}. */
    double[] effect(int onset, int length, ArimaProcess process) {
        double[] column = new double[length];
        add(column, 1, onset, process);
        return column;
    }

    private void add(double[] sum, double size, int onset, ArimaProcess process) {
        if (onset >= sum.length) {
            return;
        }
        int first = Math.max(0, onset);
        switch (type) {
            case AO -> sum[first] += onset < 0 ? 0 : size;
            case LS, SLS -> {
                int step = type == OutlierType.LS ? 1 : process.period();
                for (int t = first + Math.floorMod(onset - first, step); t < sum.length; t += step) {
                    sum[t] += size;
                }
            }
            case TC -> {
                double rate = decay.orElse(OutlierType.defaultDecay(process.period()));
                double effect = Math.pow(rate, (double) first - onset);
                for (int t = first; t < sum.length && effect > NEGLIGIBLE; t++) {
                    sum[t] += size * effect;
                    effect *= rate;
                }
            }
            case IO -> {
                if (onset < -FARTHEST_SHOCK) {
                    throw new ResiduaException("the regressor " + this + " lies too far before the series");
                }
                double[] weights = process.psiWeights(sum.length - onset);
                for (int t = first; t < sum.length; t++) {
                    sum[t] += size * weights[t - onset];
                }
            }
        }
    }

    private int indexIn(TimeSeries series) {
        Place place = lastPlace;
        if (place == null || !place.dates().equals(series.timeline())) {
            place = new Place(series.timeline(), locate(this, when, series));
            lastPlace = place;
        }
        return place.index();
    }

    private record Place(Optional<Timeline> dates, int index) {}
}

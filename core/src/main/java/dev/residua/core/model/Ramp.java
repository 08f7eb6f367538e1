package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.Locale;
import java.util.OptionalInt;

/** Zero up to one date, then rising by 1 a period up to another, then level. */
final class Ramp extends Regressor {
    private final String from;
    private final String to;

    Ramp(String from, String to) {
        super(("RP" + from + ".." + to).toUpperCase(Locale.ROOT), Kind.RAMP);
        this.from = from;
        this.to = to;
    }

    @Override
    public OptionalInt onset(TimeSeries series) {
        return OptionalInt.of(Intervention.locate(this, from, series) + 1);
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        int start = Intervention.locate(this, from, series);
        int end = Intervention.locate(this, to, series);
        if (end <= start) {
            throw new ResiduaException("the ramp " + name() + " must end after it starts");
        }
        double[] column = new double[length];
        for (int t = Math.max(0, start); t < length; t++) {
            column[t] = Math.min(t, end) - start;
        }
        return new double[][] {column};
    }
}

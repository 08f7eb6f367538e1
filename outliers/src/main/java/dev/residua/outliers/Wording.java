package dev.residua.outliers;

import dev.residua.core.series.TimeSeries;

/** How sentences name outliers. */
final class Wording {
    private Wording() {}

    /** Returns the likes of {@code a level shift at 1983-02 (position 170)}. */
    static String describe(Event event, TimeSeries series) {
        String kind = switch (event.type()) {
            case AO -> "an additive outlier";
            case LS -> "a level shift";
            case TC -> "a temporary change";
            case IO -> "an innovational outlier";
            case SLS -> "a seasonal level shift";
        };
        return kind + " at " + series.describe(event.index());
    }

    /** Returns the likes of {@code LS 1983-02}. */
    static String label(Event event, TimeSeries series) {
        return event.type() + " " + series.label(event.index());
    }
}

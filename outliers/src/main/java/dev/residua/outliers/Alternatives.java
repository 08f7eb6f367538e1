package dev.residua.outliers;

import dev.residua.core.check.Outlier;
import dev.residua.core.model.OutlierType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a search nearly chose: other readings of its outliers, and candidates that fell short. */
final class Alternatives {
    /** Less χ² than this between two readings is a likelihood ratio below e. */
    private static final double TOO_CLOSE_TO_CALL = 2;

    private static final double NEAR_MISS = 0.5;
    private static final int MAX_NEAR_MISSES = 5;

    private Alternatives() {}

    /** Returns the types, at an outlier's date or next to it, that fit about as well in its place. */
    static List<Event> rivals(Regression fit, Event event) {
        Scan scan = fit.minus(event).scan();
        int last = Math.min(event.index() + 1, fit.background.series().length() - 1);
        List<Event> rivals = new ArrayList<>();
        for (int index = Math.max(0, event.index() - 1); index <= last; index++) {
            for (OutlierType type : fit.background.types()) {
                Event rival = new Event(type, index);
                if (!rival.equals(event) && scan.drop(rival) > 0 && scan.shortfall(rival, event) < TOO_CLOSE_TO_CALL) {
                    rivals.add(rival);
                }
            }
        }
        return rivals;
    }

    /** Returns the strongest candidates within 0.5 of the critical value, no two at neighbouring dates. */
    static List<Outlier> nearMisses(Regression fit, double criticalValue) {
        if (fit.isExact()) {
            return List.of();
        }
        Scan scan = fit.scan();
        List<Event> close = new ArrayList<>();
        for (int index = 0; index < fit.background.series().length(); index++) {
            Event event = scan.strongestAt(index);
            if (scan.strength(event) >= criticalValue - NEAR_MISS) {
                close.add(event);
            }
        }
        close.sort(Comparator.comparingDouble(event -> -scan.drop(event)));
        List<Outlier> misses = new ArrayList<>();
        for (Event event : close) {
            if (misses.size() < MAX_NEAR_MISSES
                    && misses.stream().allMatch(miss -> Math.abs(miss.index() - event.index()) > 1)) {
                misses.add(scan.estimate(event));
            }
        }
        return List.copyOf(misses);
    }
}

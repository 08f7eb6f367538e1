package dev.residua.outliers;

import dev.residua.core.check.Outlier;
import dev.residua.core.model.OutlierType;
import java.util.Comparator;

/** An outlier's type and 0-based date, without its size. */
record Event(OutlierType type, int index) {
    static final Comparator<Event> BY_DATE =
            Comparator.comparingInt(Event::index).thenComparing(Event::type);

    static Event of(Outlier outlier) {
        return new Event(outlier.type(), outlier.index());
    }
}

package dev.residua.outliers;

import dev.residua.core.check.Outlier;
import dev.residua.core.model.OutlierType;

/** An outlier's type and 0-based date, without its size. */
record Event(OutlierType type, int index) {
    static Event of(Outlier outlier) {
        return new Event(outlier.type(), outlier.index());
    }
}

package dev.residua.outliers;

import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.List;

/**
 * One event in a series: an outlier of its model, or several that lie close together.
 *
 * @param patches in order of time
 */
record Episode(List<Patch> patches) {
    /** An outlier regressor, with the index at which it starts and its estimated size. */
    record Patch(Regressor regressor, int index, double size) {}

    int first() {
        return patches.get(0).index;
    }

    int last() {
        return patches.get(patches.size() - 1).index;
    }

    /** Returns the likes of {@code 2020-03 to 2020-06}. */
    String dates(TimeSeries series) {
        String start = (series.timeline().isPresent() ? "" : "position ") + series.label(first());
        return first() == last() ? start : start + " to " + series.label(last());
    }
}

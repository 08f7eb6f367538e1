package dev.residua.forecast;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The values that a model was fitted to and that have changed since. */
final class Revisions {
    /** Less than this is the rounding of another export. */
    private static final double SAME = 1e-9;

    private static final double MOST_LARGE_SHARE = 0.1;

    final List<Revision> all = new ArrayList<>();
    private final int fitted;

    /** The size is in standard deviations of the shocks; {@code NaN} if a gap was filled or a value withdrawn. */
    record Revision(int index, double was, double now, double size) {
        boolean isLarge() {
            return Math.abs(size) > 1;
        }
    }

    Revisions(NewValues values) {
        FittedModel model = values.model;
        TimeSeries old = model.series().asRecorded();
        fitted = old.observedCount();
        for (int t = 0; t < old.length(); t++) {
            int index = values.fitEnd - old.length() + t;
            double was = old.value(t);
            double now = values.series.value(index);
            if (Double.isNaN(was) != Double.isNaN(now) || Math.abs(now - was) > SAME * Math.abs(was)) {
                all.add(new Revision(
                        index, was, now, size(model, model.series().value(t), values.modelled.value(index))));
            }
        }
    }

    /** Takes the values as the model prepares them. */
    private static double size(FittedModel model, double was, double now) {
        Transform transform = model.spec().transform();
        return Double.isNaN(now) || transform.accepts(now)
                ? (transform.apply(now) - transform.apply(was)) / Math.sqrt(model.sigma2())
                : Double.NEGATIVE_INFINITY;
    }

    long largeCount() {
        return all.stream().filter(Revision::isLarge).count();
    }

    /** Returns whether so much has changed that the model describes other data, as after a change of base. */
    boolean areSweeping() {
        return largeCount() > Math.max(1, MOST_LARGE_SHARE * fitted);
    }

    Optional<Revision> largest() {
        return all.stream().filter(Revision::isLarge).max(Comparator.comparingDouble(each -> Math.abs(each.size())));
    }
}

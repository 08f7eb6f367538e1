package dev.residua.forecast;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a {@link Monitor} found in one series. Immutable.
 *
 * @since 1.1
 */
public final class Monitoring {
    private final NewValues values;
    private final Revisions revisions;
    private final double alpha;
    private final int looks;
    private final List<NewValues.Value> unusual;
    private final List<String> reasonsToRefit = new ArrayList<>();
    private final double pValue;

    Monitoring(NewValues values, Revisions revisions, double alpha, int looks) {
        this.values = values;
        this.revisions = revisions;
        this.alpha = alpha;
        this.looks = looks;
        unusual = values.values.stream().filter(NewValues.Value::unusual).toList();
        Optional<Stretch> run = Stretch.worstRun(values);
        Optional<Stretch> spread = Stretch.worstSpread(values);
        if (revisions.areSweeping()) {
            reasonsToRefit.add(revisions.largeCount() + " old values were revised by more than a standard deviation.");
        }
        run.filter(this::alarms)
                .ifPresent(found -> reasonsToRefit.add("The values ran " + (found.mean() > 0 ? "above" : "below")
                        + " their forecasts " + found.dates(values) + "."));
        // A run makes the errors large too, which is no second reason.
        spread.filter(found -> alarms(found) && run.filter(this::alarms).isEmpty())
                .ifPresent(found -> reasonsToRefit.add("The errors were " + (found.mean() > 1 ? "larger" : "smaller")
                        + " than the model expects " + found.dates(values) + "."));
        if (reasonsToRefit.isEmpty() && unusualValuesCluster()) {
            reasonsToRefit.add(unusual.size() + " new values lie outside their limits, the first at "
                    + values.when(unusual.get(0)) + ".");
        }
        double least = Stream.concat(
                        values.values.stream().map(value -> value.pValue() / NewValues.SHARE),
                        Stream.concat(run.stream(), spread.stream()).map(Stretch::pValue))
                .reduce(1.0, Math::min);
        pValue = Math.min(1, least * Math.max(looks, newCount()));
    }

    private boolean alarms(Stretch stretch) {
        return stretch.pValue() * looks < alpha;
    }

    private boolean unusualValuesCluster() {
        for (int i = 1; i < unusual.size(); i++) {
            if (unusual.get(i).index() - unusual.get(i - 1).index() < Math.max(2, looks)) {
                return true;
            }
        }
        return false;
    }

    /** Returns what to do. */
    public Action action() {
        if (!reasonsToRefit.isEmpty()) {
            return Action.REFIT;
        }
        return unusual.isEmpty() && values.unjudged.isEmpty() && revisions.largeCount() == 0
                ? Action.KEEP
                : Action.LOOK;
    }

    /** Returns why, in a few sentences. */
    public String finding() {
        List<String> sentences = new ArrayList<>(reasonsToRefit);
        if (!unusual.isEmpty() && (reasonsToRefit.isEmpty() || unusual.size() == 1)) {
            sentences.add(describe(unusual.get(unusual.size() - 1)));
        }
        if (!values.unjudged.isEmpty()) {
            sentences.add("The value at " + values.unjudged.get(0)
                    + (values.unjudged.size() == 1 ? "" : " and " + (values.unjudged.size() - 1) + " more")
                    + " cannot be judged, as "
                    + (values.model.spec().isRunningTotal() ? "the total before it or " : "")
                    + "a regressor has no value for it.");
        }
        if (sentences.isEmpty()) {
            sentences.add(
                    switch (newCount()) {
                        case 0 -> "There is no value after " + values.series.label(values.fitEnd - 1) + " yet.";
                        case 1 -> "The new value agrees with the model.";
                        default -> "The " + newCount() + " new values agree with the model.";
                    });
        }
        if (!revisions.all.isEmpty() && !revisions.areSweeping()) {
            sentences.add((revisedCount() == 1 ? "1 old value was" : revisedCount() + " old values were") + " revised"
                    + revisions
                            .largest()
                            .map(largest -> ": " + values.series.label(largest.index()) + " went from "
                                    + Numbers.format(largest.was()) + " to " + Numbers.format(largest.now()) + ".")
                            .orElse(", none by much."));
        }
        return String.join(" ", sentences);
    }

    private String describe(NewValues.Value value) {
        boolean isClosed = values.model.spec().closedTimes(values.series, value.index() + 1)[value.index()];
        String reason = isClosed
                ? ", as the model takes that time as closed."
                : " (" + Numbers.format(value.lower()) + " to " + Numbers.format(value.upper()) + ").";
        return "The value at " + values.when(value) + " is " + Numbers.format(values.series.value(value.index()))
                + ", where " + Numbers.format(value.forecast()) + " was expected" + reason
                + (unusual.size() > 1 ? " Earlier unusual values: " + (unusual.size() - 1) + "." : "");
    }

    /**
     * Returns a bound on the chance that a correct model shows anything as extreme, within the monitor's looks or within
     * all the new values if they are more. Revisions play no part.
     */
    public double pValue() {
        return pValue;
    }

    /** Returns the number of values after the fit that were judged. */
    public int newCount() {
        return values.values.size() + values.closedAsExpected;
    }

    /** Returns the dates, or positions, of the new values that lie outside their limits. */
    public List<String> unusualTimes() {
        return unusual.stream().map(value -> values.series.label(value.index())).toList();
    }

    /** Returns the number of old values that have changed, however little. */
    public int revisedCount() {
        return revisions.all.size();
    }

    /** Returns the result with its tables and charts, as a summary of the kind {@code monitor}. */
    public Summary toSummary() {
        Summary.Builder summary = Summary.builder("monitor", action().toString(), values.series)
                .concern(action().concern)
                .conclusion(finding())
                .model(values.model)
                .value("action", action().toString())
                .value("pValue", pValue)
                .value("fittedTo", values.series.label(values.fitEnd - 1))
                .value("newValues", newCount())
                .value("unusualValues", unusual.size())
                .value("revisedValues", revisedCount())
                .value("alpha", alpha)
                .value("looks", looks)
                .note("A correct model raises a false alarm within " + looks + " new values at most "
                        + Numbers.format(100 * alpha)
                        + "% of the time. Once raised, an alarm is repeated until the model is saved again.");
        return new MonitorSheet(values, revisions).addTo(summary).build();
    }

    @Override
    public String toString() {
        return action() + ": " + finding();
    }

    /** What to do about a series, from the least to the most. */
    public enum Action {
        /** Nothing speaks against the model. */
        KEEP("keep", Summary.Concern.NONE),
        /** A new value is far from its forecast or cannot be judged, or an old one was much revised. */
        LOOK("look at this value", Summary.Concern.SOME),
        /** The model no longer describes the series. */
        REFIT("refit", Summary.Concern.GRAVE);

        private final String words;
        private final Summary.Concern concern;

        Action(String words, Summary.Concern concern) {
            this.words = words;
            this.concern = concern;
        }

        /** Returns the words of the reports. */
        @Override
        public String toString() {
            return words;
        }
    }
}

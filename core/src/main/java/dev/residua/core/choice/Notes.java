package dev.residua.core.choice;

import com.google.common.base.Ascii;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.score.Policy;
import dev.residua.core.score.Score;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The reasons for a choice. A decision that is taken again replaces its earlier reason, so no two contradict each other. */
final class Notes {
    private static final int MOST_NAMED = 8;
    private static final int LONGEST_NAME = 48;
    private static final List<Topic> ORDER = List.of(
            Topic.TRANSFORM,
            Topic.SEASONS,
            Topic.LEVEL,
            Topic.DOUBT,
            Topic.PRECAUTION,
            Topic.ORDERS,
            Topic.SHORTNESS,
            Topic.SHOCKS,
            Topic.REGRESSORS,
            Topic.LAST_VALUE,
            Topic.CAVEAT);
    private static final List<Topic> CAUTIONS = List.of(Topic.DOUBT, Topic.SHORTNESS, Topic.LAST_VALUE, Topic.CAVEAT);

    private final Map<Topic, String> reasons = new EnumMap<>(Topic.class);

    enum Topic {
        TRANSFORM,
        SEASONS,
        LEVEL,
        DOUBT,
        PRECAUTION,
        ORDERS,
        SHORTNESS,
        SHOCKS,
        REGRESSORS,
        LAST_VALUE,
        CAVEAT
    }

    void put(Topic topic, String reason) {
        reasons.put(topic, reason);
    }

    void remove(Topic topic) {
        reasons.remove(topic);
    }

    List<String> toList() {
        return ORDER.stream().map(reasons::get).filter(Objects::nonNull).toList();
    }

    /** Returns those that limit the trust in the model. */
    List<String> cautions() {
        return CAUTIONS.stream().map(reasons::get).filter(Objects::nonNull).toList();
    }

    /** Completes "it scores …" for a model that was preferred to another, which may have been by a margin alone. */
    static String howMuchBetter(FittedModel winner, FittedModel loser) {
        double lead = Score.of(loser, winner).map(Score::lead).orElse(0.0);
        return lead >= Policy.CLEAR
                ? "better, by " + Numbers.fixed(lead, 1) + " points on a scale like AIC"
                : "about as well";
    }

    void describeRegressors(Draft draft, List<Regressor> stated) {
        List<Regressor> found = new ArrayList<>(draft.spec().regressors());
        found.removeAll(stated);
        if (found.isEmpty()) {
            put(Topic.REGRESSORS, "No outlier or other regressor improves the fit enough to be added.");
            return;
        }
        String names = found.stream()
                .limit(MOST_NAMED)
                .map(each -> Ascii.truncate(each.name(), LONGEST_NAME, "…"))
                .collect(Collectors.joining(", "));
        List<String> sources = draft.adopted().stream()
                .filter(each -> each.spec().regressors().stream().anyMatch(found::contains))
                .map(each -> each.source().info().id())
                .distinct()
                .toList();
        TimeSeries series = draft.model().series();
        boolean endsOnOutlier = found.stream()
                .anyMatch(each ->
                        each.outlierType().isPresent() && each.onset(series).orElse(-1) == series.length() - 1);
        put(
                Topic.REGRESSORS,
                "Regressors added" + (sources.isEmpty() ? "" : " (found by " + listed(sources) + ")") + ": " + names
                        + (found.size() > MOST_NAMED ? " and " + (found.size() - MOST_NAMED) + " more." : "."));
        if (endsOnOutlier) {
            put(
                    Topic.LAST_VALUE,
                    "Only later values can show whether the latest observation was a one-off or the start of a new"
                            + " level.");
        }
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}

package dev.residua.overfitting.comparison;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The model to use, whether the evidence for it is clear, and why, in words that follow the model's name. */
public record Recommendation(FittedModel model, boolean clear, String reason) {
    /** Chooses among models that AICC can compare, of which there are at least two. */
    public static Recommendation byAicc(List<FittedModel> group, Lineup lineup, OutOfSample forecasts) {
        List<FittedModel> ranked = group.stream()
                .sorted(Comparator.comparingDouble(
                        (FittedModel each) -> each.criteria().aicc()))
                .toList();
        FittedModel lowest = ranked.get(0);
        double lead = ranked.get(1).criteria().aicc() - lowest.criteria().aicc();
        if (lead >= Comparability.CLEAR_DIFFERENCE) {
            return new Recommendation(
                    lowest,
                    true,
                    "its AICC is " + Numbers.fixed(lead, 1) + " below that of " + lineup.name(ranked.get(1)));
        }
        List<FittedModel> close = ranked.stream()
                .filter(model -> model.criteria().aicc() - lowest.criteria().aicc() < Comparability.CLEAR_DIFFERENCE)
                .sorted(Comparator.comparingInt(FittedModel::parameterCount))
                .toList();
        FittedModel simplest = close.get(0);
        for (FittedModel rival : close.subList(1, close.size())) {
            if (forecasts.between(simplest, rival).equals(Optional.of(new OutOfSample.Outcome(rival, true)))) {
                return new Recommendation(
                        rival,
                        false,
                        "its AICC is within 2 of that of " + lineup.name(simplest)
                                + ", and it forecasts clearly better");
            }
        }
        FittedModel next = close.get(1);
        return new Recommendation(
                simplest,
                false,
                "its AICC is within 2 of that of " + lineup.name(next)
                        + (simplest.parameterCount() < next.parameterCount()
                                ? ", and it has fewer parameters"
                                : ", and is not the higher of the two"));
    }

    /** Chooses between two models that AICC cannot compare as they stand. */
    public static Recommendation byForecasts(
            FittedModel first, FittedModel second, Lineup lineup, OutOfSample forecasts, Optional<OutlierUnion> union) {
        Optional<OutOfSample.Outcome> outcome = forecasts.between(first, second);
        double lead = union.map(all -> all.lead(first, second)).orElse(0.0);
        boolean forecastsDecide =
                outcome.isPresent() && (outcome.get().clear() || Math.abs(lead) < Comparability.CLEAR_DIFFERENCE);
        if (forecastsDecide) {
            FittedModel better = outcome.orElseThrow().better();
            boolean clear = outcome.orElseThrow().clear();
            return new Recommendation(
                    better,
                    clear,
                    "AICC cannot compare it with " + lineup.name(better.equals(first) ? second : first)
                            + ", and its out-of-sample errors are "
                            + (clear ? "clearly smaller" : "smaller, though not clearly"));
        }
        if (Math.abs(lead) >= Comparability.CLEAR_DIFFERENCE) {
            return new Recommendation(
                    lead > 0 ? first : second,
                    true,
                    "given the same outliers, its AICC is " + Numbers.fixed(Math.abs(lead), 1) + " below that of "
                            + lineup.name(lead > 0 ? second : first));
        }
        boolean firstIsSimpler = first.parameterCount() <= second.parameterCount();
        return new Recommendation(
                firstIsSimpler ? first : second,
                false,
                "neither AICC nor forecasts can tell it from " + lineup.name(firstIsSimpler ? second : first)
                        + ", and it has no more parameters");
    }

    public String sentence(Lineup lineup) {
        return (clear ? "Prefer " : "No clear preference. Take ") + lineup.name(model) + ": " + reason + ".";
    }
}

package dev.residua.overfitting.comparison;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Excerpt;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The models of one comparison: what each is called, and which of them AICC can compare.
 *
 * @param series what the models' own series were cut from
 * @param known the interventions whose dates were known beforehand, which count as any other regressor does
 */
public record Lineup(TimeSeries series, List<FittedModel> models, List<Regressor> known) {
    public Lineup {
        for (Regressor event : known) {
            if (models.stream().noneMatch(model -> has(model, event))) {
                throw new ResiduaException(event + " is marked as known beforehand, but none of the models has it");
            }
        }
    }

    private static boolean has(FittedModel model, Regressor event) {
        return model.spec().regressors().stream().anyMatch(own -> isSame(own, event, model.series()));
    }

    /** An outlier named by its date equals one named by its position. */
    private static boolean isSame(Regressor own, Regressor event, TimeSeries series) {
        return own.equals(event)
                || (own.outlierType().isPresent()
                        && own.outlierType().equals(event.outlierType())
                        && own.onset(series).equals(event.onset(series)));
    }

    public Optional<Excerpt> excerpt(FittedModel model) {
        return Excerpt.of(model.series(), series);
    }

    /** Returns the model as the command takes it, with its span if that is not the whole series. */
    public String name(FittedModel model) {
        return model.spec()
                + excerpt(model)
                        .flatMap(Excerpt::span)
                        .map(span -> " span=" + span)
                        .orElse("");
    }

    /** Returns whether a regressor of the model is an outlier whose date may have been picked from the data. */
    boolean isFound(Regressor own, FittedModel model) {
        return own.kind() == Regressor.Kind.OUTLIER
                && known.stream().noneMatch(event -> isSame(own, event, model.series()));
    }

    /** Returns the outliers of that kind which one model has and another lacks. */
    public List<Regressor> foundOnlyIn(FittedModel model, FittedModel other) {
        return Comparability.outliersOnlyIn(model, other).stream()
                .filter(own -> isFound(own, model))
                .toList();
    }

    /** Returns why AICC cannot compare two of the models, if it cannot. */
    public Optional<String> obstacle(FittedModel first, FittedModel second) {
        return foundOnlyIn(first, second).isEmpty()
                        && foundOnlyIn(second, first).isEmpty()
                ? Comparability.obstacleBesideOutliers(first, second)
                : Comparability.obstacle(first, second);
    }

    /** Splits the models, in their order, into the groups within which AICC compares. */
    public List<List<FittedModel>> groups() {
        List<List<FittedModel>> groups = new ArrayList<>();
        for (FittedModel model : models) {
            groups.stream()
                    .filter(group -> obstacle(group.get(0), model).isEmpty())
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(model), () -> groups.add(new ArrayList<>(List.of(model))));
        }
        return groups;
    }

    /** Returns whether AICC can compare all of these. */
    boolean isOneGroup(List<FittedModel> some) {
        return some.stream().allMatch(model -> obstacle(some.get(0), model).isEmpty());
    }
}

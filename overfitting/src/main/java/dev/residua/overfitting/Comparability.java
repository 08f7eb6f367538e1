package dev.residua.overfitting;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** When two AICCs can be compared, by the Census Bureau's conditions. */
final class Comparability {
    /** A smaller difference in AICC is no clear preference. */
    static final double CLEAR_DIFFERENCE = 2;

    private Comparability() {}

    /** Returns why AICC cannot compare two models, if it cannot. */
    static Optional<String> obstacle(FittedModel first, FittedModel second) {
        return obstacleBesideOutliers(first, second)
                .or(() -> identities(first).equals(identities(second))
                        ? Optional.empty()
                        : Optional.of("they have different outliers"));
    }

    static Optional<String> obstacleBesideOutliers(FittedModel first, FittedModel second) {
        boolean onOneScale = first.spec().transform().equals(second.spec().transform())
                || (first.isComparableAcrossTransforms() && second.isComparableAcrossTransforms());
        return Nesting.differenceInData(first, second)
                .or(() -> onOneScale
                        ? Optional.empty()
                        : Optional.of("their transforms differ, and the series has zeros"));
    }

    /** Splits models into groups within which AICC compares, keeping their order. */
    static List<List<FittedModel>> groups(List<FittedModel> models) {
        List<List<FittedModel>> groups = new ArrayList<>();
        for (FittedModel model : models) {
            groups.stream()
                    .filter(group -> obstacle(group.get(0), model).isEmpty())
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(model), () -> groups.add(new ArrayList<>(List.of(model))));
        }
        return groups;
    }

    static List<Regressor> outliers(ModelSpec spec) {
        return spec.regressors().stream()
                .filter(regressor -> regressor.kind() == Regressor.Kind.OUTLIER)
                .toList();
    }

    /** Returns what is the same for an outlier named by its date and by its position. */
    static String identity(Regressor outlier, TimeSeries series) {
        int decay = outlier.name().indexOf('[');
        return outlier.outlierType().orElseThrow().name()
                + outlier.onset(series).orElseThrow()
                + (decay < 0 ? "" : outlier.name().substring(decay));
    }

    static Set<String> identities(FittedModel model) {
        return outliers(model.spec()).stream()
                .map(outlier -> identity(outlier, model.series()))
                .collect(Collectors.toSet());
    }

    static double aicc(FittedModel model) {
        return model.criteria().aicc();
    }
}

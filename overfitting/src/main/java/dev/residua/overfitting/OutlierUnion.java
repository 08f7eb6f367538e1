package dev.residua.overfitting;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.Regressor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Models that differ in their outliers, fitted again with the outliers of all so that AICC can compare them.
 *
 * @param originals the models as given
 * @param refitted the same, in order, with every outlier
 */
record OutlierUnion(List<Regressor> outliers, List<FittedModel> originals, List<FittedModel> refitted) {
    /** Returns the union for the models that only their outliers keep from being compared with {@code leader}. */
    static Optional<OutlierUnion> around(FittedModel leader, List<FittedModel> models, Diagnostics diagnostics) {
        List<FittedModel> peers = models.stream()
                .filter(model ->
                        Comparability.obstacleBesideOutliers(leader, model).isEmpty())
                .toList();
        if (Comparability.groups(peers).size() < 2) {
            return Optional.empty();
        }
        Map<String, Regressor> union = new LinkedHashMap<>();
        for (FittedModel peer : peers) {
            Comparability.outliers(peer.spec())
                    .forEach(outlier -> union.putIfAbsent(Comparability.identity(outlier, peer.series()), outlier));
        }
        List<FittedModel> refitted;
        try {
            refitted = peers.stream()
                    .map(peer -> refit(peer, union, diagnostics.estimator()))
                    .toList();
        } catch (ResiduaException cannotBeFitted) {
            refitted = List.of();
        }
        return Optional.of(new OutlierUnion(List.copyOf(union.values()), peers, refitted));
    }

    private static FittedModel refit(FittedModel model, Map<String, Regressor> union, ModelEstimator estimator) {
        Map<String, Regressor> lacking = new LinkedHashMap<>(union);
        lacking.keySet().removeAll(Comparability.identities(model));
        return lacking.isEmpty()
                ? model
                : estimator.fitBeside(model, model.spec().plus(lacking.values().toArray(Regressor[]::new)));
    }

    /** Returns how much lower the AICC of {@code first} is than that of {@code second}; 0 if that is unknown. */
    double lead(FittedModel first, FittedModel second) {
        int i = originals.indexOf(first);
        int j = originals.indexOf(second);
        return refitted.isEmpty() || i < 0 || j < 0
                ? 0
                : Comparability.aicc(refitted.get(j)) - Comparability.aicc(refitted.get(i));
    }

    void addTo(Summary.Builder summary) {
        String names = outliers.stream().map(Regressor::name).collect(Collectors.joining(","));
        summary.value("outlierUnion", names)
                .note("To compare by AICC, give every model the union of the outliers: " + names + ".");
        if (refitted.stream().map(FittedModel::spec).distinct().count() > 1) {
            double least =
                    refitted.stream().mapToDouble(Comparability::aicc).min().orElseThrow();
            Table.Builder table = Table.builder("outlier-union", "With the union of the outliers")
                    .guide("These AICCs can be compared; smaller is better.")
                    .column("model", "Model")
                    .column("aicc", "AICC")
                    .column("aiccDifference", "ΔAICC");
            refitted.forEach(
                    model -> table.row(model.spec(), Comparability.aicc(model), Comparability.aicc(model) - least));
            summary.table(table.build());
        }
    }
}

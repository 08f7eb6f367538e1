package dev.residua.overfitting.comparison;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.Regressor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Models that differ in their outliers, fitted again with the outliers of all so that AICC can compare them.
 *
 * @param originals the models as given
 * @param refitted the same, in order, with every outlier
 */
public record OutlierUnion(List<Regressor> outliers, List<FittedModel> originals, List<FittedModel> refitted) {
    /** Returns the union for the models that only their outliers keep from being compared with {@code leader}. */
    public static Optional<OutlierUnion> around(FittedModel leader, Lineup lineup, Diagnostics diagnostics) {
        List<FittedModel> peers = lineup.models().stream()
                .filter(model ->
                        Comparability.obstacleBesideOutliers(leader, model).isEmpty())
                .toList();
        if (lineup.isOneGroup(peers)) {
            return Optional.empty();
        }
        List<Regressor> union = new ArrayList<>(peers.get(0).spec().regressors());
        union.removeIf(regressor -> !lineup.isFound(regressor, peers.get(0)));
        union.addAll(lacking(peers.get(0), peers, lineup));
        List<FittedModel> refitted;
        try {
            refitted = peers.stream()
                    .map(peer -> refit(peer, lacking(peer, peers, lineup), diagnostics.estimator()))
                    .toList();
        } catch (ResiduaException cannotBeFitted) {
            refitted = List.of();
        }
        return Optional.of(new OutlierUnion(List.copyOf(union), peers, refitted));
    }

    /** Returns, each once, the outliers of the peers that a model does not have. */
    private static List<Regressor> lacking(FittedModel model, List<FittedModel> peers, Lineup lineup) {
        List<Regressor> lacking = new ArrayList<>();
        for (int i = 0; i < peers.size(); i++) {
            FittedModel peer = peers.get(i);
            List<Regressor> fresh = new ArrayList<>(lineup.foundOnlyIn(peer, model));
            peers.subList(0, i).forEach(earlier -> fresh.retainAll(lineup.foundOnlyIn(peer, earlier)));
            lacking.addAll(fresh);
        }
        return lacking;
    }

    private static FittedModel refit(FittedModel model, List<Regressor> lacking, ModelEstimator estimator) {
        return lacking.isEmpty()
                ? model
                : estimator.fitBeside(model, model.spec().plus(lacking.toArray(Regressor[]::new)));
    }

    /** Returns how much lower the AICC of {@code first} is than that of {@code second}; 0 if that is unknown. */
    double lead(FittedModel first, FittedModel second) {
        int i = originals.indexOf(first);
        int j = originals.indexOf(second);
        return refitted.isEmpty() || i < 0 || j < 0
                ? 0
                : refitted.get(j).criteria().aicc() - refitted.get(i).criteria().aicc();
    }

    public void addTo(Summary.Builder summary, Lineup lineup) {
        String names = outliers.stream().map(Regressor::name).collect(Collectors.joining(","));
        summary.value("outlierUnion", names)
                .note("To compare the models by AICC, give each of them all of these outliers: " + names + ".")
                .note("If an outlier marks an event whose date you knew beforehand, name it with --known. AICC can"
                        + " then compare models with and without it.");
        if (refitted.stream().map(FittedModel::spec).distinct().count() > 1) {
            double least = refitted.stream()
                    .mapToDouble(each -> each.criteria().aicc())
                    .min()
                    .orElseThrow();
            Table.Builder table = Table.builder("outlier-union", "With the same outliers in every model")
                    .guide("These AICCs can be compared; smaller is better.")
                    .column("model", "Model")
                    .column("aicc", "AICC")
                    .column("aiccDifference", "ΔAICC");
            refitted.forEach(model -> table.row(
                    lineup.name(model),
                    model.criteria().aicc(),
                    model.criteria().aicc() - least));
            summary.table(table.build());
        }
    }
}

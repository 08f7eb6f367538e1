package dev.residua.overfitting.comparison;

import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.InformationCriteria;
import dev.residua.overfitting.terms.Regression;
import dev.residua.overfitting.terms.RegressorGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Lays a comparison out as tables and notes. */
public final class ComparisonSheet {
    private static final List<Measure<?>> SHOWN =
            List.of(Measure.PERCENTAGE_ERROR, Measure.NORMAL, Measure.REJECTED_LAGS);

    private final List<FittedModel> models;
    private final List<List<FittedModel>> groups;
    private final Map<FittedModel, Diagnosis> diagnoses = new HashMap<>();

    public ComparisonSheet(List<FittedModel> models, List<List<FittedModel>> groups, Diagnostics diagnostics) {
        this.models = models;
        this.groups = groups;
        List<String> installed = diagnostics.catalog().checks().stream()
                .filter(info -> SHOWN.stream().anyMatch(info::gives))
                .map(CheckInfo::id)
                .toList();
        if (!installed.isEmpty()) {
            Diagnostics few = diagnostics.withSelection(installed).withReplicates(0);
            models.forEach(model -> diagnoses.put(model, few.run(model)));
        }
    }

    public Summary.Builder summary(Recommendation recommendation) {
        FittedModel chosen = recommendation.model();
        // Charts over time count from the start of the first model's series.
        Summary.Builder summary = Summary.builder(
                        "comparison", "Model comparison", models.get(0).series())
                .conclusion(recommendation.sentence())
                .model(chosen)
                .value("recommended", chosen.spec())
                .value("options", chosen.spec().toOptions())
                .value("clear", recommendation.clear())
                .value("aiccComparable", groups.size() == 1)
                .table(modelTable());
        addRegressorTests(summary);
        notes(chosen).forEach(summary::note);
        return summary;
    }

    private Table modelTable() {
        Table.Builder table = Table.builder("models", "Models")
                .guide("Smaller criteria and errors are better. ΔAICC is given only where AICC can be compared.")
                .column("model", "Model")
                .column("parameters", "k")
                .column("aic", "AIC")
                .column("aicc", "AICC")
                .column("aiccDifference", "ΔAICC")
                .column("bic", "BIC")
                .column("hannanQuinn", "HQ")
                .column("aape", "Error %")
                .column("normal", "Normal")
                .column("ljungBoxFailures", "LB fails")
                .column("ljungBoxLags", "at lags")
                .column("ljungBoxSeasonalLags", "Seasonal");
        for (FittedModel model : models) {
            InformationCriteria criteria = model.criteria();
            Optional<List<Integer>> rejected = measure(model, Measure.REJECTED_LAGS);
            table.row(
                    model.spec(),
                    model.parameterCount(),
                    criteria.aic(),
                    criteria.aicc(),
                    aiccDifference(model),
                    criteria.bic(),
                    criteria.hannanQuinn(),
                    measure(model, Measure.PERCENTAGE_ERROR),
                    measure(model, Measure.NORMAL),
                    rejected.map(List::size),
                    rejected.map(Numbers::ranges),
                    rejected.map(
                            lags -> Numbers.ranges(seasonal(lags, model.series().period()))));
        }
        return table.build();
    }

    private OptionalDouble aiccDifference(FittedModel model) {
        return groups.stream()
                .filter(group -> group.size() > 1 && group.contains(model))
                .flatMap(List::stream)
                .mapToDouble(peer -> model.criteria().aicc() - peer.criteria().aicc())
                .max();
    }

    private Optional<CheckOutcome> giving(FittedModel model, Measure<?> measure) {
        return Stream.ofNullable(diagnoses.get(model))
                .flatMap(diagnosis -> diagnosis.checks().stream())
                .filter(outcome -> outcome.result().measure(measure).isPresent())
                .findFirst();
    }

    private <T> Optional<T> measure(FittedModel model, Measure<T> measure) {
        return giving(model, measure).flatMap(outcome -> outcome.result().measure(measure));
    }

    private static List<Integer> seasonal(List<Integer> lags, int period) {
        return lags.stream().filter(lag -> period > 1 && lag % period == 0).toList();
    }

    private void addRegressorTests(Summary.Builder summary) {
        Table.Builder builder = RegressorGroup.withColumns(
                Table.builder("regressor-tests", "F tests of the regressors").column("model", "Model"));
        for (FittedModel model : models) {
            for (RegressorGroup group : RegressorGroup.of(Regression.whitened(model), model.spec())) {
                builder.row(Stream.concat(Stream.of(model.spec()), group.cells().stream())
                        .toArray());
            }
        }
        Table table = builder.build();
        if (!table.rows().isEmpty()) {
            summary.table(table);
        }
    }

    private List<String> notes(FittedModel chosen) {
        List<String> notes = new ArrayList<>();
        for (FittedModel model : models) {
            Comparability.obstacle(chosen, model)
                    .ifPresent(reason -> notes.add(
                            "AICC cannot compare " + chosen.spec() + " with " + model.spec() + ": " + reason + "."));
            if (!model.converged()) {
                notes.add("The fit of " + model.spec() + " did not converge, so its criteria may be too high.");
            }
        }
        giving(chosen, Measure.REJECTED_LAGS)
                .filter(test -> test.status() != Status.PASS)
                .ifPresent(test -> notes.add("The recommended model fails the "
                        + test.info().title() + ": it is the best of these, but may not be adequate."));
        return notes;
    }
}

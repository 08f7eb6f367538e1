package dev.residua.overfitting;

import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.InformationCriteria;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Lays a comparison out as tables and notes. */
final class ComparisonSheet {
    private static final String NORMALITY = "shapiro-wilk";
    private static final String LJUNG_BOX = "ljung-box";
    private static final String FORECAST_ERROR = "forecast-error";

    private final List<FittedModel> models;
    private final List<List<FittedModel>> groups;
    private final Map<FittedModel, Diagnosis> diagnoses = new HashMap<>();

    ComparisonSheet(List<FittedModel> models, List<List<FittedModel>> groups, Diagnostics diagnostics) {
        this.models = models;
        this.groups = groups;
        List<String> installed = diagnostics.catalog().checks().stream()
                .map(CheckInfo::id)
                .filter(List.of(NORMALITY, LJUNG_BOX, FORECAST_ERROR)::contains)
                .toList();
        if (!installed.isEmpty()) {
            Diagnostics few = diagnostics.withSelection(installed).withReplicates(0);
            models.forEach(model -> diagnoses.put(model, few.run(model)));
        }
    }

    Summary.Builder summary(Recommendation recommendation, List<LikelihoodRatio> ratios) {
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
        if (!ratios.isEmpty()) {
            summary.table(LikelihoodRatio.table(ratios));
        }
        notes(chosen, ratios).forEach(summary::note);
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
            table.row(
                    model.spec(),
                    model.parameterCount(),
                    criteria.aic(),
                    criteria.aicc(),
                    aiccDifference(model),
                    criteria.bic(),
                    criteria.hannanQuinn(),
                    outcome(model, FORECAST_ERROR)
                            .map(outcome -> outcome.result().values().get("aape")),
                    outcome(model, NORMALITY).map(outcome -> outcome.status() == Status.PASS),
                    failingLags(model, "count"),
                    failingLags(model, "lags"),
                    failingLags(model, "seasonalLags"));
        }
        return table.build();
    }

    private OptionalDouble aiccDifference(FittedModel model) {
        return groups.stream()
                .filter(group -> group.size() > 1 && group.contains(model))
                .flatMap(List::stream)
                .mapToDouble(peer -> Comparability.aicc(model) - Comparability.aicc(peer))
                .max();
    }

    private Optional<CheckOutcome> outcome(FittedModel model, String id) {
        return Optional.ofNullable(diagnoses.get(model))
                .flatMap(diagnosis -> diagnosis.check(id))
                .filter(outcome -> outcome.status() != Status.SKIPPED && outcome.status() != Status.ERROR);
    }

    /** Reads one cell of the Ljung-Box check's list of failing lags. */
    private Optional<Object> failingLags(FittedModel model, String key) {
        return outcome(model, LJUNG_BOX).stream()
                .flatMap(outcome -> outcome.result().tables().stream())
                .filter(table ->
                        table.id().equals("failing-lags") && !table.rows().isEmpty())
                .filter(table ->
                        table.columns().stream().anyMatch(column -> column.key().equals(key)))
                .findFirst()
                .flatMap(table -> table.cell(0, key));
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

    private List<String> notes(FittedModel chosen, List<LikelihoodRatio> ratios) {
        List<String> notes = new ArrayList<>();
        for (FittedModel model : models) {
            Comparability.obstacle(chosen, model)
                    .ifPresent(reason -> notes.add(
                            "AICC cannot compare " + chosen.spec() + " with " + model.spec() + ": " + reason + "."));
            if (!model.converged()) {
                notes.add("The fit of " + model.spec() + " did not converge, so its criteria may be too high.");
            }
        }
        if (models.stream().anyMatch(model -> model.spec().method() != EstimationMethod.ML)) {
            notes.add("A least-squares fit does not maximise the likelihood: its criteria are a little high, and it"
                    + " gets no likelihood-ratio test.");
        } else if (ratios.isEmpty()) {
            notes.add("No model is nested in another, so there is no likelihood-ratio test.");
        }
        for (LikelihoodRatio ratio : ratios) {
            ratio.caveat()
                    .ifPresent(caveat ->
                            notes.add("In the test of " + ratio.smaller().spec() + " against "
                                    + ratio.larger().spec() + ", " + caveat + "."));
        }
        if (outcome(chosen, LJUNG_BOX)
                .filter(test -> test.status() != Status.PASS)
                .isPresent()) {
            notes.add("The recommended model fails the Ljung-Box test: it is the best of these, but may not be"
                    + " adequate.");
        }
        return notes;
    }
}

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
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.InformationCriteria;
import dev.residua.core.model.Regressor;
import dev.residua.overfitting.terms.Regression;
import dev.residua.overfitting.terms.RegressorGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a comparison out as tables and notes. */
public final class ComparisonSheet {
    private static final List<Measure<?>> SHOWN =
            List.of(Measure.PERCENTAGE_ERROR, Measure.NORMAL, Measure.REJECTED_LAGS);

    private final Lineup lineup;
    private final List<FittedModel> models;
    private final List<List<FittedModel>> groups;
    private final Map<FittedModel, Diagnosis> diagnoses = new HashMap<>();

    public ComparisonSheet(Lineup lineup, Diagnostics diagnostics) {
        this.lineup = lineup;
        models = lineup.models();
        groups = lineup.groups();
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
        Summary.Builder summary = Summary.builder("comparison", "Model comparison", lineup.series())
                .conclusion(recommendation.sentence(lineup))
                .model(chosen)
                .value("recommended", lineup.name(chosen))
                .value(
                        "options",
                        chosen.spec().toOptions()
                                + spanOption(chosen).map(option -> " " + option).orElse(""))
                .value("clear", recommendation.clear())
                .value("aiccComparable", groups.size() == 1)
                .table(modelTable());
        addRegressorTests(summary);
        notes(chosen).forEach(summary::note);
        return summary;
    }

    private Optional<String> spanOption(FittedModel model) {
        return lineup.excerpt(model)
                .flatMap(part -> part.span().map(span -> (part.endsEarly() ? "--model-span " : "--span ") + span));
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
                    lineup.name(model),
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
                builder.row(Stream.concat(Stream.of(lineup.name(model)), group.cells().stream())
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
            lineup.obstacle(chosen, model)
                    .ifPresent(reason -> notes.add("AICC cannot compare " + lineup.name(chosen) + " with "
                            + lineup.name(model) + ": " + reason + "."));
            if (!model.converged()) {
                notes.add("The fit of " + lineup.name(model) + " did not converge, so its criteria may be too high.");
            }
        }
        if (models.stream().anyMatch(model -> spanOption(model).isPresent())) {
            notes.add("Each model's criteria, errors and tests in the first table are those of its own span.");
        }
        spanOption(chosen)
                .ifPresent(option ->
                        notes.add("The recommended model is fitted to part of the series. To forecast with it,"
                                + " add " + option + " to its options."));
        if (!lineup.known().isEmpty()) {
            notes.add("These events are taken as known beforehand, so AICC treats them like any other regressor: "
                    + lineup.known().stream().map(Regressor::name).collect(Collectors.joining(", "))
                    + ". That holds only if the dates were not picked by looking at the series.");
        }
        giving(chosen, Measure.REJECTED_LAGS)
                .filter(test -> test.status() != Status.PASS)
                .ifPresent(test -> notes.add("The recommended model fails the "
                        + test.info().title() + ": it is the best of these, but may not be adequate."));
        return notes;
    }
}

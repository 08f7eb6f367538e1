package dev.residua.io.x13;

import static dev.residua.io.x13.AicTests.joined;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Decides what a spec leaves open, in X-13's order: the transform, the tested variables, the orders and the outliers. */
public final class SpecFit {
    private static final double DEFAULT_LOG_ADVANTAGE = -2;

    private final SpecFile file;
    private final Diagnostics diagnostics;
    private final Consumer<String> notes;
    private ModelSpec orders;
    private List<String> variables;

    public SpecFit(SpecFile file, Diagnostics diagnostics, Consumer<String> notes) {
        this.file = file;
        this.diagnostics = diagnostics;
        this.notes = notes;
        orders = file.orders;
        variables = file.regression.variables();
    }

    /** Returns the model with the whole series, of which the first {@link SpecFile#fittedLength} values are to be fitted. */
    public Draft decide() {
        OutlierSpec outliers = new OutlierSpec(file);
        if (file.transform.isAutomatic()) {
            chooseTransform();
        }
        file.block("regression")
                .get("aictest")
                .ifPresent(tests ->
                        variables = new AicTests(file, tests, words -> aicc(orders, words), notes).run(variables));
        if (file.has("automdl")) {
            chooseOrders(withOutliers(outliers));
        }
        List<String> all = withOutliers(outliers);
        if (outliers.searches()) {
            List<String> found = all.subList(variables.size(), all.size());
            notes.accept("The outlier spec found " + (found.isEmpty() ? "none" : String.join(", ", found)) + ".");
        }
        return draft(orders, all);
    }

    private void chooseTransform() {
        ModelSpec logs = orders.withTransform(Transform.log());
        double advantage = file.transform
                .block()
                .get("aicdiff")
                .map(Argument::number)
                .orElse(file.series.dates().hasCalendar() ? DEFAULT_LOG_ADVANTAGE : 0);
        boolean positive = Arrays.stream(file.series.values().values()).noneMatch(value -> value <= 0);
        if (positive && aicc(orders, variables) - aicc(logs, variables) >= advantage) {
            orders = logs;
        }
        notes.accept("function = auto chose " + orders.transform()
                + (positive ? ", by AICC." : ", as some values are not above 0."));
    }

    private void chooseOrders(List<String> words) {
        Draft draft = draft(orders, words);
        boolean hasConstant = words.contains("const");
        ModelSpec chosen = file.automdl.choose(draft.series().slice(0, file.fittedLength()), draft.spec(), diagnostics);
        orders = orders.withDifferences(chosen.differences(), chosen.seasonalDifferences());
        for (ArmaFactor factor : ArmaFactor.values()) {
            orders = orders.withOrder(factor, chosen.order(factor));
        }
        variables = !hasConstant && (chosen.hasMean() || chosen.hasDrift())
                ? joined(List.of("const"), variables)
                : variables;
        notes.accept("For automdl, Residua's own search chose " + orders.withTransform(Transform.none())
                + "; X-13's may differ.");
    }

    private List<String> withOutliers(OutlierSpec outliers) {
        return outliers.searches()
                ? joined(variables, outliers.search(fit(orders, variables), diagnostics))
                : variables;
    }

    private double aicc(ModelSpec shape, List<String> words) {
        return fit(shape, words).criteria().aicc();
    }

    private FittedModel fit(ModelSpec shape, List<String> words) {
        Draft draft = draft(shape, words);
        return diagnostics.estimator().fit(draft.series().slice(0, file.fittedLength()), draft.spec());
    }

    private Draft draft(ModelSpec shape, List<String> words) {
        return file.regression.build(shape, words, alreadyNoted -> {});
    }
}

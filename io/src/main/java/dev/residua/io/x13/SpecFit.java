package dev.residua.io.x13;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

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
        file.block("regression").get("aictest").ifPresent(this::testVariables);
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
        double advantage =
                file.transform.block().get("aicdiff").map(Argument::number).orElse(DEFAULT_LOG_ADVANTAGE);
        boolean positive = Arrays.stream(file.series.values().values()).noneMatch(value -> value <= 0);
        if (positive && aicc(orders, variables) - aicc(logs, variables) >= advantage) {
            orders = logs;
        }
        notes.accept("function = auto chose " + orders.transform()
                + (positive ? ", by AICC." : ", as some values are not above 0."));
    }

    private void testVariables(Argument tests) {
        List<String> margins =
                file.block("regression").get("aicdiff").map(Argument::items).orElse(List.of("0"));
        for (int i = 0; i < tests.words().size(); i++) {
            String test = tests.words().get(i);
            String margin = margins.size() == 1 ? margins.get(0) : i < margins.size() ? margins.get(i) : "";
            String family = test.startsWith("td") ? "td" : test.startsWith("easter") ? "easter" : test;
            List<String> stated =
                    variables.stream().filter(word -> word.startsWith(family)).toList();
            List<List<String>> rivals =
                    candidates(test, tests).stream().map(List::of).toList();
            List<String> without =
                    variables.stream().filter(word -> !stated.contains(word)).toList();
            double least = aicc(orders, without) - (margin.isEmpty() ? 0 : tests.number(margin));
            List<String> best = List.of();
            for (List<String> rival : stated.isEmpty() ? rivals : List.of(stated)) {
                double aicc = aicc(orders, joined(without, rival));
                if (aicc < least) {
                    least = aicc;
                    best = rival;
                }
            }
            variables = joined(without, best);
            notes.accept("aictest = " + test
                    + (best.isEmpty() ? " kept nothing." : " kept " + String.join(", ", best) + "."));
        }
    }

    private List<String> candidates(String test, Argument source) {
        return switch (test) {
            case "td" -> file.series.isStock() ? candidates("tdstock", source) : List.of("td", "td1coef");
            case "tdnolpyear" -> List.of(test, "td1nolpyear");
            case "tdstock" -> List.of("tdstock[31]", "tdstock1coef[31]");
            case "tdstock1coef" -> List.of("tdstock1coef[31]");
            case "easter", "easterstock" -> {
                String kind = file.series.isStock() ? "easterstock" : test;
                yield List.of(kind + "[1]", kind + "[8]", kind + "[15]");
            }
            case "td1coef", "td1nolpyear", "lom", "loq", "lpyear", RegressionSpec.USER -> List.of(test);
            default -> throw source.unsupported(test);
        };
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

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

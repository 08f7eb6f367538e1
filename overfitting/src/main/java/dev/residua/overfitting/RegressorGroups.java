package dev.residua.overfitting;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.overfitting.terms.Refits;
import dev.residua.overfitting.terms.Regression;
import dev.residua.overfitting.terms.RegressorGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * F and χ² tests of each regressor's columns together, and of the calendar effects, outliers and user columns as wholes.
 *
 * <p>χ² is β′V⁻¹β, with V the covariance of generalised least squares at the ARMA estimates. For a group of g among k
 * columns and n residuals, F = χ²(n − k)/(gn) with g and n − k degrees of freedom, as in X-13. It warns if a regressor
 * of several columns is not significant, or if {@code td1} does as well as {@code td}. Source: U.S. Census Bureau
 * (2019), RegARIMA Model Diagnostics.
 *
 * @since 1.0
 */
public final class RegressorGroups implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("regressor-groups", "overfitting", "Groups of regressors")
            .nullHypothesis("Every group of regressors is needed.")
            .explanation("The six trading-day coefficients, or the seasonal effects, only make sense together, so they"
                    + " are tested together. A group with a large p-value can go. Where one coefficient for weekdays"
                    + " against weekends does as well as six, it is the better choice.")
            .citation("U.S. Census Bureau (2019), RegARIMA Model Diagnostics")
            .needs(InputLevel.MODEL)
            .role(Role.ADVISORY)
            .build();

    /** Creates the check. */
    public RegressorGroups() {}

    /** Returns the check. It has no options. */
    public static RegressorGroups withDefaults() {
        return new RegressorGroups();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        if (model.spec().regressors().isEmpty()) {
            return CheckResult.skipped("The model has no regressors.");
        }
        Regression regression = Regression.whitened(model);
        List<RegressorGroup> groups = RegressorGroup.of(regression, model.spec());
        if (groups.isEmpty()) {
            return CheckResult.skipped("No regressor has an estimated coefficient.");
        }
        List<Reduction> needless = reductions(model, regression, groups).stream()
                .filter(each -> each.test().isDefined() && each.test().pValue() > context.alpha())
                .toList();
        RegressorGroup shown = groups.stream()
                .max(Comparator.comparing(RegressorGroups::isOneWideRegressor)
                        .thenComparingDouble(group -> group.test().pValue()))
                .orElseThrow();
        Regression.FTest test = shown.test();
        Table.Builder table = RegressorGroup.withColumns(Table.builder("groups", "Tests of the groups"));
        groups.forEach(group -> table.row(group.cells().toArray()));
        boolean onlyTd1Warns = !needless.isEmpty() && test.pValue() <= context.alpha();
        CheckResult.Builder result = CheckResult.builder("The test of whether the model needs " + shown.name()
                        + " gives F(" + test.numerator() + ", "
                        + test.denominator() + ") = " + Numbers.fixed(test.statistic(), 2) + " (p "
                        + Numbers.probability(test.pValue()) + ")"
                        + (onlyTd1Warns ? ". One weekday effect (td1) does as well as six (td)." : "."))
                .statistic(test.statistic())
                .degreesOfFreedom(test.numerator())
                .value("denominatorDf", test.denominator())
                .value("groupPValue", test.pValue())
                .table(table.build())
                .warnIf(!needless.isEmpty());
        needless.forEach(each -> each.remedy(model).ifPresent(result::remedy));
        return result.build();
    }

    private static boolean isOneWideRegressor(RegressorGroup group) {
        return group.members().size() == 1 && group.test().numerator() > 1;
    }

    private static List<Reduction> reductions(FittedModel model, Regression regression, List<RegressorGroup> groups) {
        ModelSpec spec = model.spec();
        List<Reduction> reductions = new ArrayList<>();
        for (RegressorGroup group : groups) {
            Regressor regressor = group.members().get(0);
            if (isOneWideRegressor(group)
                    && regressor.coefficientNames(model.series()).stream().noneMatch(spec.fixed()::containsKey)) {
                reductions.add(new Reduction("Drop " + regressor, spec.minus(regressor), group.test()));
                if (regressor.equals(Regressor.tradingDay())) {
                    reductions.add(new Reduction(
                            "Use td1 in place of td",
                            spec.minus(regressor).plus(Regressor.weekdays()),
                            regression.dropping(group.members(), List.of(Regressor.weekdays()))));
                }
            }
        }
        return reductions;
    }

    private record Reduction(String action, ModelSpec spec, Regression.FTest test) {
        Optional<Remedy> remedy(FittedModel model) {
            double change = Refits.aiccChange(model, -test.gain(), -test.numerator());
            return change >= 0
                    ? Optional.empty()
                    : Optional.of(Remedy.of(
                                    Cause.NEEDLESS_TERM,
                                    action + " (p " + Numbers.probability(test.pValue()) + "): that "
                                            + Refits.describeAiccChange(change, false) + ".")
                            .withModel(spec)
                            .withGain(-test.gain(), -test.numerator(), 1));
        }
    }
}

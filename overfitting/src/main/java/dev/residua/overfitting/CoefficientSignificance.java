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
import dev.residua.core.math.Tails;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.overfitting.terms.Refits;
import dev.residua.overfitting.terms.Term;
import dev.residua.overfitting.terms.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The t value of each coefficient, and the correlations between the estimates.
 *
 * <p>It warns if a term that could be dropped is not significant, and suggests dropping the weakest if that lowers
 * AICC. The mean of an undifferenced series always stays, and {@link RegressorGroups} judges regressors of several
 * columns. Source: U.S. Census Bureau (2019), RegARIMA Model Diagnostics.
 *
 * @since 1.0
 */
public final class CoefficientSignificance implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "coefficient-significance", "overfitting", "Significance of the coefficients")
            .nullHypothesis("Every term of the model is needed.")
            .explanation("Divides each estimate by its standard error. A term with |t| below 2 may be needless: drop"
                    + " the weakest and fit again, one at a time. Estimates with a correlation beyond 0.9 stand in for"
                    + " each other, so that each looks weak although one of them is needed.")
            .citation("U.S. Census Bureau (2019), RegARIMA Model Diagnostics")
            .needs(InputLevel.MODEL)
            .role(Role.ADVISORY)
            .build();

    private static final int MAX_CORRELATIONS_SHOWN = 10;

    /** Creates the check. */
    public CoefficientSignificance() {}

    /** Returns the check. It has no options. */
    public static CoefficientSignificance withDefaults() {
        return new CoefficientSignificance();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        List<Coefficient> tested = model.coefficients().stream()
                .filter(each -> each.origin() == Coefficient.Origin.ESTIMATED
                        && each.tValue().isPresent())
                .toList();
        if (tested.isEmpty()) {
            return CheckResult.skipped("No coefficient has a standard error.");
        }
        Optional<Coefficient> weakest = tested.stream()
                .filter(each -> without(model, each.name()).isPresent())
                .min(Comparator.comparingDouble(CoefficientSignificance::strength));
        CheckResult.Builder result = CheckResult.builder(weakest.map(each -> "The weakest term is " + each.name()
                                + ", with t = " + Numbers.fixed(each.tValue().orElseThrow(), 2) + ".")
                        .orElse("The model has no single term that could be dropped."))
                .table(tTable(tested));
        addCorrelations(result, model, tested);
        weakest.ifPresent(each -> result.statistic(strength(each)));
        Optional<Coefficient> needless = weakest.filter(each -> Tails.twoSidedNormal(strength(each)) > context.alpha());
        needless.flatMap(each -> remedy(context, each)).ifPresent(result::remedy);
        return result.warnIf(needless.isPresent()).build();
    }

    private static double strength(Coefficient coefficient) {
        return Math.abs(coefficient.tValue().orElseThrow());
    }

    private static Optional<ModelSpec> without(FittedModel model, String name) {
        ModelSpec spec = model.spec();
        Optional<Term> term = Terms.free(spec).stream()
                .filter(each -> each.name().equals(name))
                .findFirst();
        if (term.isPresent()) {
            return Optional.of(term.get().dropFrom(spec));
        }
        return spec.regressionTerms().stream()
                .filter(each -> each.coefficientNames(model.series()).equals(List.of(name)))
                .filter(each -> each.kind() != Regressor.Kind.MEAN || spec.isDifferenced())
                .findFirst()
                .map(each -> switch (each.kind()) {
                    case MEAN -> spec.withDefaultMean();
                    case DRIFT -> spec.withDrift(false);
                    default -> spec.minus(each);
                });
    }

    /** Near the unit circle a t value can be small for a term that is badly needed, so a refit has the last word. */
    private static Optional<Remedy> remedy(CheckContext context, Coefficient weak) {
        FittedModel model = context.model().orElseThrow();
        ModelSpec smaller = without(model, weak.name()).orElseThrow();
        Optional<FittedModel> refit = Refits.of(context, smaller);
        if (refit.isEmpty() && (Refits.arePossible(context) || model.isOnBoundary())) {
            return Optional.empty();
        }
        double gain = refit.map(fit -> fit.logLikelihood() - model.logLikelihood())
                .orElse(-strength(weak) * strength(weak) / 2);
        double change = Refits.aiccChange(model, gain, -1);
        return change >= 0
                ? Optional.empty()
                : Optional.of(Remedy.of(
                                Cause.NEEDLESS_TERM,
                                "Drop " + weak.name() + " (t = "
                                        + Numbers.fixed(weak.tValue().orElseThrow(), 2) + "): that "
                                        + Refits.describeAiccChange(change, refit.isPresent()) + ".")
                        .withModel(smaller)
                        .withGain(gain, -1, 1));
    }

    private static Table tTable(List<Coefficient> tested) {
        Table.Builder table = Table.builder("t-values", "t values")
                .guide("Each |t| should be above 2.")
                .column("name", "Coefficient")
                .column("estimate", "Estimate")
                .column("standardError", "s.e.")
                .column("tValue", "t")
                .column("pValue", "p");
        for (Coefficient each : tested) {
            table.row(
                    each.name(),
                    each.estimate(),
                    each.standardError(),
                    each.tValue(),
                    Tails.twoSidedNormal(strength(each)));
        }
        return table.build();
    }

    private static void addCorrelations(CheckResult.Builder result, FittedModel model, List<Coefficient> tested) {
        List<Correlation> all = new ArrayList<>();
        for (int i = 0; i < tested.size(); i++) {
            Coefficient first = tested.get(i);
            for (Coefficient second : tested.subList(i + 1, tested.size())) {
                double scale = first.standardError().orElseThrow()
                        * second.standardError().orElseThrow();
                model.covariance(first.name(), second.name())
                        .ifPresent(value -> all.add(new Correlation(first.name(), second.name(), value / scale)));
            }
        }
        if (all.isEmpty()) {
            return;
        }
        all.sort(Comparator.comparingDouble(pair -> -Math.abs(pair.value())));
        Table.Builder table = Table.builder("correlations", "Largest correlations of the estimates")
                .guide("Beyond 0.9 either way, two coefficients do much the same job.")
                .column("first", "First")
                .column("second", "Second")
                .column("correlation", "Correlation");
        all.stream()
                .limit(MAX_CORRELATIONS_SHOWN)
                .forEach(pair -> table.row(pair.first(), pair.second(), pair.value()));
        result.value("largestCorrelation", all.get(0).value()).table(table.build());
    }

    private record Correlation(String first, String second, double value) {}
}

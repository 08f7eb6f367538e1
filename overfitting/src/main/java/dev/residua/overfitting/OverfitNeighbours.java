package dev.residua.overfitting;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.ModelSpec;
import dev.residua.overfitting.terms.Overfit;
import dev.residua.overfitting.terms.Scores;
import dev.residua.overfitting.terms.StrongestLag;
import dev.residua.overfitting.terms.Term;
import dev.residua.overfitting.terms.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Overfitting: would one more AR, MA, seasonal AR or seasonal MA term help, or one at the lag of the largest residual
 * autocorrelation? Terms are added one at a time, since an AR and an MA term together can cancel.
 *
 * <p>The statistic is the largest score statistic of the four next terms, studentised so that it holds under ARCH and
 * heavy tails. The p-value is Bonferroni's: the next terms share four fifths of α, and the lags searched one fifth.
 * With an estimator, each larger model is also fitted. Source: Hipel and McLeod (1994), section 7.2.
 *
 * @since 1.0
 */
public final class OverfitNeighbours implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("overfit-neighbours", "overfitting", "One more term")
            .nullHypothesis("No further AR or MA term is needed.")
            .explanation("Adds one more AR or MA term of each kind in turn, and also tries a term at the lag where the"
                    + " residuals are most correlated. If the model is right, the new coefficient is near zero, AICC"
                    + " rises and the old estimates hardly move. If a term lowers AICC clearly, add it and check"
                    + " again.")
            .citation("Hipel and McLeod (1994), Time Series Modelling of Water Resources and Environmental Systems,"
                    + " section 7.2")
            .needs(InputLevel.MODEL)
            .minimumResiduals(12)
            .role(Role.DEPENDENCE)
            .weight(0.4)
            .proposesTerms()
            .build();

    private static final double SHARE_OF_SEARCHED_LAGS = 0.2;

    /** Creates the check. */
    public OverfitNeighbours() {}

    /** Returns the check. It has no options. */
    public static OverfitNeighbours withDefaults() {
        return new OverfitNeighbours();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        Scores scores = new Scores(context);
        double largest = 0;
        List<Term> next = Overfit.nextTerms(context);
        for (Term term : next) {
            largest = Math.max(largest, scores.of(term));
        }
        // A χ² tail falls k-fold for each 2 ln k, so this gives the searched lags about their share of α.
        double ofLag = StrongestLag.of(context, next)
                .map(lag -> scores.of(lag.ar()) - 2 * Math.log(lag.searched() / SHARE_OF_SEARCHED_LAGS))
                .orElse(0.0);
        return Math.max(largest, ofLag);
    }

    /** Spares the refits where even one term's score, taken alone, would not object. */
    @Override
    public CheckResult propose(CheckContext context) {
        double p = Tails.chiSquared(discrepancy(context), 1);
        return p > context.alpha() ? CheckResult.builder("").pValue(p).build() : test(context, false);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return test(context, true);
    }

    /** The table needs the standard errors of every refit, which a proposal can do without. */
    private static CheckResult test(CheckContext context, boolean withTable) {
        Scores scores = new Scores(context);
        List<Term> next = Overfit.nextTerms(context);
        List<Overfit> overfits = new ArrayList<>();
        next.forEach(term -> Overfit.of(context, term, scores.of(term), 1).ifPresent(overfits::add));
        if (overfits.isEmpty()) {
            return CheckResult.skipped("The series is too short for one more term.");
        }
        double largest = next.stream().mapToDouble(scores::of).max().orElseThrow();
        double p = distinctTests(context, next) * Tails.chiSquared(largest, 1);
        Optional<Overfit> pointed = Overfit.atLargestAutocorrelation(context);
        if (pointed.isPresent()) {
            overfits.add(pointed.get());
            double ofLag =
                    pointed.get().searched() * Tails.chiSquared(pointed.get().score(), 1);
            p = Math.min(p / (1 - SHARE_OF_SEARCHED_LAGS), ofLag / SHARE_OF_SEARCHED_LAGS);
        }
        List<Overfit> ranked = overfits.stream()
                .filter(overfit -> overfit.isCredible(context.alpha()))
                .sorted(Comparator.comparingDouble(Overfit::aiccChange))
                .toList();
        Overfit best = ranked.get(0);
        CheckResult.Builder result = CheckResult.builder(
                        "The best extra term, " + best.term().name() + ", " + best.effect() + ".")
                .statistic(largest)
                .pValue(Math.min(1, p))
                .value("lag", best.term().lag(context.residuals().period()))
                .value("aiccChange", best.aiccChange());
        if (withTable) {
            result.table(table(overfits));
        }
        ranked.stream().filter(overfit -> overfit.aiccChange() < 0).forEach(overfit -> result.remedy(overfit.remedy()));
        return result.build();
    }

    /** One more AR and one more MA term have the same score, unless a coefficient of either is fixed. */
    private static int distinctTests(CheckContext context, List<Term> next) {
        ModelSpec spec = context.model().orElseThrow().spec();
        boolean subset = Stream.of(ArmaFactor.values())
                .anyMatch(factor -> Terms.free(spec, factor).size() < spec.order(factor));
        return subset
                ? next.size()
                : (int) next.stream()
                        .map(term -> term.factor().isSeasonal())
                        .distinct()
                        .count();
    }

    private static Table table(List<Overfit> overfits) {
        Table.Builder table = Table.builder("neighbours", "Models with one more term")
                .guide("If the model is right, |t| is below 2, AICC rises and old estimates move by under 1 s.e.")
                .column("term", "Term")
                .column("lagsSearched", "Best of")
                .column("score", "Score")
                .column("estimate", "Estimate")
                .column("standardError", "s.e.")
                .column("tValue", "t")
                .column("likelihoodRatio", "LR")
                .column("pValue", "p of LR")
                .column("aiccChange", "ΔAICC")
                .column("movement", "Moves (s.e.)");
        for (Overfit overfit : overfits) {
            Optional<Coefficient> added = overfit.coefficient();
            table.row(
                    overfit.term().name(),
                    overfit.searched(),
                    overfit.score(),
                    added.map(Coefficient::estimate),
                    added.map(Coefficient::standardError),
                    added.map(Coefficient::tValue),
                    added.map(fitted -> overfit.ratio()),
                    added.map(fitted -> Math.min(1, overfit.searched() * Tails.chiSquared(overfit.ratio(), 1))),
                    added.map(fitted -> overfit.aiccChange()),
                    overfit.movement());
        }
        return table.build();
    }
}

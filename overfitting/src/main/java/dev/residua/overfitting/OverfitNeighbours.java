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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Overfitting: would one more AR, MA, seasonal AR or seasonal MA term help, or one at the lag of the largest residual
 * autocorrelation? Terms are added one at a time, since an AR and an MA term together can cancel.
 *
 * <p>The statistic is the largest score statistic of the four next terms, studentised so that it holds under ARCH and
 * heavy tails. The p-value is Bonferroni's: the next terms share four fifths of α, and the lags searched one fifth.
 * With an estimator, each larger model is also fitted. Source: Hipel and McLeod (1994), section 7.2.
 */
public final class OverfitNeighbours implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("overfit-neighbours", "overfitting", "One more term")
            .nullHypothesis("No further AR or MA term is needed.")
            .explanation("Tries each model with one more term, and one with a term at the lag where the residuals are"
                    + " most correlated. If the model is right, the new coefficient is near zero, AICC rises and the"
                    + " old estimates hardly move. If a term lowers AICC clearly, add it and check again.")
            .citation("Hipel and McLeod (1994), Time Series Modelling of Water Resources and Environmental Systems,"
                    + " section 7.2")
            .needs(InputLevel.MODEL)
            .minimumResiduals(12)
            .role(Role.DEPENDENCE)
            .weight(2)
            .build();

    private static final double SHARE_OF_SEARCHED_LAGS = 0.2;
    private static final int MAX_SEARCHED_LAG = 60;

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
        for (Term term : nextTerms(context)) {
            largest = Math.max(largest, scores.of(term));
        }
        return largest;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Scores scores = new Scores(context);
        List<Term> next = nextTerms(context);
        List<Overfit> overfits = new ArrayList<>();
        next.forEach(term -> Overfit.of(context, term, scores.of(term), 1).ifPresent(overfits::add));
        if (overfits.isEmpty()) {
            return CheckResult.skipped("The series is too short for one more term.");
        }
        double largest = next.stream().mapToDouble(scores::of).max().orElseThrow();
        double p = distinctTests(context, next) * Tails.chiSquared(largest, 1);
        Optional<Overfit> pointed = pointedTo(context, scores, next);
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
                .value("aiccChange", best.aiccChange())
                .table(table(overfits));
        ranked.stream().filter(overfit -> overfit.aiccChange() < 0).forEach(overfit -> result.remedy(overfit.remedy()));
        return result.build();
    }

    private static List<Term> nextTerms(CheckContext context) {
        ModelSpec spec = context.model().orElseThrow().spec();
        int period = context.residuals().period();
        List<Term> terms = new ArrayList<>();
        for (ArmaFactor factor : ArmaFactor.values()) {
            Term term = new Term(factor, spec.order(factor) + 1);
            if (!factor.isSeasonal() || (period > 1 && term.lag(period) + INFO.minimumResiduals() <= context.n())) {
                terms.add(term);
            }
        }
        return terms;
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

    /** Returns the AR or MA term, whichever scores higher, at the largest autocorrelation that is not yet covered. */
    private static Optional<Overfit> pointedTo(CheckContext context, Scores scores, List<Term> next) {
        int period = context.residuals().period();
        Set<Integer> covered = Stream.concat(
                        next.stream(), Terms.free(context.model().orElseThrow().spec()).stream())
                .map(term -> term.lag(period))
                .collect(Collectors.toSet());
        double[] r = context.autocorrelations(context.defaultLags());
        List<Integer> lags = IntStream.range(1, r.length)
                .filter(lag -> !covered.contains(lag) && (lag <= MAX_SEARCHED_LAG || (period > 1 && lag % period == 0)))
                .boxed()
                .toList();
        return lags.stream()
                .max(Comparator.comparingDouble(lag -> Math.abs(r[lag])))
                .flatMap(lag -> {
                    boolean seasonal = period > 1 && lag % period == 0;
                    Term ar = seasonal ? new Term(ArmaFactor.SAR, lag / period) : new Term(ArmaFactor.AR, lag);
                    Term ma = new Term(seasonal ? ArmaFactor.SMA : ArmaFactor.MA, ar.order());
                    Term term = likelier(scores, ar, ma);
                    return Overfit.of(context, term, scores.of(term), lags.size());
                });
    }

    /** Rounding must not decide between equal scores, which a model without such factors gives. */
    private static Term likelier(Scores scores, Term ar, Term ma) {
        return scores.of(ma) > scores.of(ar) * (1 + 1e-6) ? ma : ar;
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

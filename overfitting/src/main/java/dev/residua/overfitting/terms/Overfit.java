package dev.residua.overfitting.terms;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A model with one more term.
 *
 * @param score the score statistic for the term
 * @param searched how many lags were looked at to find it; 1 for the next term of a factor
 * @param refit the larger model, if it could be fitted
 */
public record Overfit(
        FittedModel model, Term term, ModelSpec spec, double score, int searched, Optional<FittedModel> refit) {
    private static final int FEWEST_PAIRS = 12;
    private static final double CLEAR_OF_THE_CIRCLE = 1.4;

    /** Returns the next term of each factor; the seasonal ones only if the series reaches well beyond their lag. */
    public static List<Term> nextTerms(CheckContext context) {
        ModelSpec spec = context.model().orElseThrow().spec();
        int period = context.residuals().period();
        List<Term> terms = new ArrayList<>();
        for (ArmaFactor factor : ArmaFactor.values()) {
            Term term = new Term(factor, spec.order(factor) + 1);
            if (!factor.isSeasonal() || (period > 1 && term.lag(period) + FEWEST_PAIRS <= context.n())) {
                terms.add(term);
            }
        }
        return terms;
    }

    /** Returns the term at the largest autocorrelation that neither the model nor a next term covers. */
    public static Optional<Overfit> atLargestAutocorrelation(CheckContext context) {
        return context.shared(Searched.class, Searched.class, () -> new Searched(search(context)))
                .overfit();
    }

    private static Optional<Overfit> search(CheckContext context) {
        return StrongestLag.of(context, nextTerms(context)).flatMap(lag -> {
            Term ma = lag.ma();
            Scores scores = new Scores(context);
            // A subset MA is hard to fit near the unit circle. It must be clear of that, significant, and the better.
            boolean maIsBetter =
                    context.model().orElseThrow().process().hasRootsOutside(ma.factor(), CLEAR_OF_THE_CIRCLE)
                            && scores.of(ma) > scores.of(lag.ar()) * (1 + 1e-6)
                            && lag.searched() * Tails.chiSquared(scores.of(ma), 1) <= context.alpha();
            Term term = maIsBetter ? ma : lag.ar();
            return of(context, term, scores.of(term), lag.searched());
        });
    }

    /** Returns nothing if the series cannot carry the term. */
    public static Optional<Overfit> of(CheckContext context, Term term, double score, int searched) {
        FittedModel model = context.model().orElseThrow();
        try {
            ModelSpec spec = term.addTo(model.spec());
            spec.validate(model.series());
            return Optional.of(new Overfit(model, term, spec, score, searched, Refits.of(context, spec)));
        } catch (ResiduaException tooManyTerms) {
            return Optional.empty();
        }
    }

    /** Returns the likelihood ratio, for which the score stands in where there is no refit. */
    public double ratio() {
        return refit.map(larger -> Math.max(0, 2 * (larger.logLikelihood() - model.logLikelihood())))
                .orElse(score);
    }

    public double aiccChange() {
        return Refits.aiccChange(model, ratio() / 2, 1);
    }

    /** The best of many lags nearly always lowers AICC, so it must also be significant among them. */
    public boolean isCredible(double alpha) {
        return searched == 1 || searched * Tails.chiSquared(ratio(), 1) <= alpha;
    }

    public Optional<Coefficient> coefficient() {
        return refit.flatMap(larger -> larger.coefficient(term.name()));
    }

    /** Returns the largest change of an old ARMA estimate, in its old standard errors. */
    public OptionalDouble movement() {
        return refit.stream()
                .flatMapToDouble(larger -> Terms.free(model.spec()).stream()
                        .map(old -> model.coefficient(old.name()).orElseThrow())
                        .flatMapToDouble(old -> old.standardError().stream()
                                .map(error ->
                                        Math.abs(larger.estimate(old.name()).orElseThrow() - old.estimate()) / error)))
                .max();
    }

    /** Returns what the term does to AICC, as in "lowers AICC by 3.1". */
    public String effect() {
        return Refits.describeAiccChange(aiccChange(), refit.isPresent());
    }

    public Remedy remedy() {
        String kind =
                (term.factor().isSeasonal() ? "seasonal " : "") + (term.factor().isAutoregressive() ? "AR" : "MA");
        return Remedy.of(
                        term.factor().isSeasonal() ? Cause.SEASONAL_TERM : Cause.ARMA_TERM,
                        "Add the " + kind + " term at lag "
                                + term.lag(model.series().period()) + " (" + term.name() + "): it " + effect() + ".")
                .withModel(spec)
                .withGain(ratio() / 2, 1, searched);
    }

    private record Searched(Optional<Overfit> overfit) {}
}

package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Turns a lag that sticks out into one more AR or MA term. */
final class TermRemedy {
    /** Calibration seldom turns a larger p-value into an objection. */
    private static final double WORTH_A_REMEDY = 0.25;

    private static final double GAIN_WORTH_REFITTING = 3;
    private static final int MAX_LENGTH_TO_REFIT = 5000;

    private final CheckContext context;
    private final int lag;
    private final boolean seasonal;

    private TermRemedy(int lag, CheckContext context) {
        this.context = context;
        this.lag = lag;
        int period = context.residuals().period();
        seasonal = period > 1 && lag % period == 0;
    }

    static boolean mayObject(double p, CheckContext context) {
        return !(p > Math.max(WORTH_A_REMEDY, 2 * context.alpha()));
    }

    /** Adds the remedy for the lag with the best evidence among the first {@code lags}, if the check may object. */
    static CheckResult.Builder offerUpTo(int lags, double p, CheckContext context, CheckResult.Builder result) {
        return mayObject(p, context)
                ? result.remedy(context.shared(new UpTo(lags), Remedy.class, () -> at(bestLag(lags, context), context)))
                : result;
    }

    /** Adds the remedy for one lag, if the check may object. */
    static CheckResult.Builder offerAt(int lag, double p, CheckContext context, CheckResult.Builder result) {
        return mayObject(p, context) ? result.remedy(at(lag, context)) : result;
    }

    private static Remedy at(int lag, CheckContext context) {
        return context.shared(new At(lag), Remedy.class, () -> new TermRemedy(lag, context).suggest());
    }

    private static int bestLag(int lags, CheckContext context) {
        int best = Portmanteau.largestLag(context.autocorrelations(lags));
        double bestSupport = support(best, context);
        for (int lag : LagScore.leadingLags(context)) {
            double support = lag <= lags ? support(lag, context) : Double.NEGATIVE_INFINITY;
            if (support > bestSupport) {
                best = lag;
                bestSupport = support;
            }
        }
        return best;
    }

    private static double support(int lag, CheckContext context) {
        return new LagScore(lag, context).gain() - Math.log(candidates(lag, context));
    }

    private static int candidates(int lag, CheckContext context) {
        return isLeading(lag, context) ? LagScore.leadingLags(context).length : Math.max(lag, context.defaultLags());
    }

    private static boolean isLeading(int lag, CheckContext context) {
        return Arrays.binarySearch(LagScore.leadingLags(context), lag) >= 0;
    }

    private Remedy suggest() {
        double gain = new LagScore(lag, context).gain();
        ArmaFactor ar = seasonal ? ArmaFactor.SAR : ArmaFactor.AR;
        ArmaFactor ma = seasonal ? ArmaFactor.SMA : ArmaFactor.MA;
        List<ArmaFactor> factors = echoes() ? List.of(ar, ma) : List.of(ma, ar);
        List<Term> terms = context.model().stream()
                .flatMap(model -> factors.stream().flatMap(factor -> term(model, factor, gain).stream()))
                .toList();
        if (terms.isEmpty()) {
            return remedy(
                    "Give the forecasting model a term for the " + (factors.get(0) == ar ? "value " : "error ") + lag
                            + (lag == 1 ? " step" : " steps") + " back",
                    gain);
        }
        Term best = terms.get(0);
        if (isWorthRefitting(gain)) {
            best = terms.stream()
                    .flatMap(term -> refitted(term).stream())
                    .max(Comparator.comparingDouble(Term::gain))
                    .orElse(best);
        }
        String kind = (seasonal ? "seasonal " : "") + (best.factor.isAutoregressive() ? "AR" : "MA");
        return remedy("Add the " + kind + " term " + best.factor.coefficientName(best.order), best.gain)
                .withModel(best.spec);
    }

    /** A refit tells AR from MA better, but costs more than all the checks together, most of all at a far lag. */
    private boolean isWorthRefitting(double gain) {
        return context.level() == InputLevel.REFITTABLE
                && gain > GAIN_WORTH_REFITTING
                && isLeading(lag, context)
                && context.n() <= MAX_LENGTH_TO_REFIT;
    }

    private Remedy remedy(String action, double gain) {
        return Remedy.of(
                        seasonal ? Cause.SEASONAL_TERM : Cause.ARMA_TERM,
                        action + ", as the residuals are correlated at lag " + lag + ".")
                .withGain(gain, 1, candidates(lag, context));
    }

    /** An AR term leaves r² at twice the lag and an MA term nothing; the nearer of the two decides. */
    private boolean echoes() {
        Centred residuals = Centred.of(context);
        double r = residuals.autocorrelation(lag);
        return residuals.autocorrelation(2 * lag) > r * r / 2;
    }

    /** Returns the first term of a factor, from this lag on, that is not yet estimated; none if it is out of reach. */
    private Optional<Term> term(FittedModel model, ArmaFactor factor, double gain) {
        int order = seasonal ? lag / context.residuals().period() : lag;
        while (Sensitivities.isFree(model.spec(), factor, order)) {
            order++;
        }
        try {
            ModelSpec spec = model.spec().withTerm(factor, order);
            spec.validate(model.series());
            return Optional.of(new Term(factor, order, spec, gain));
        } catch (ResiduaException tooLarge) {
            return Optional.empty();
        }
    }

    private Optional<Term> refitted(Term term) {
        FittedModel model = context.model().orElseThrow();
        try {
            // The advice looks under the same key, so that it need not fit this remedy again.
            FittedModel larger = context.shared(
                    List.of(FittedModel.class, term.spec),
                    FittedModel.class,
                    () -> context.estimator().orElseThrow().refit(model.series(), term.spec, model));
            double gain = larger.logLikelihood() - model.logLikelihood();
            return larger.converged()
                    ? Optional.of(new Term(term.factor, term.order, term.spec, gain))
                    : Optional.empty();
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    private record Term(ArmaFactor factor, int order, ModelSpec spec, double gain) {}

    private record At(int lag) {}

    private record UpTo(int lags) {}
}

package dev.residua.calendar.cycles;

import dev.residua.calendar.dates.Cycle;
import dev.residua.calendar.gls.Enlargement;
import dev.residua.calendar.regressors.Fourier;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The Fourier terms to add for the cycles that were found.
 *
 * @param gain the rise in log-likelihood
 */
public record HarmonicChoice(List<Fourier> terms, double gain, int parameters) {
    static final int MOST_HIDDEN_HARMONICS = 6;

    /** Half the 0.1% point of chi-squared on one degree of freedom: what a length must gain to be no whole number. */
    private static final double PRICE_OF_FRACTION = 5.4;

    public static HarmonicChoice forImplied(CheckContext context, List<ImpliedCycle> found) {
        Map<Cycle, Integer> limits = new LinkedHashMap<>();
        found.forEach(each -> limits.put(each.cycle(), each.highest()));
        return of(context, limits);
    }

    public static HarmonicChoice forHidden(CheckContext context, HiddenCycle found) {
        return of(context, limit(context, refined(context, found.frequency(), 1), MOST_HIDDEN_HARMONICS));
    }

    static HarmonicChoice forPattern(CheckContext context, RepeatingPattern found) {
        Map<Cycle, Integer> measured =
                limit(context, refined(context, found.frequency(), found.highest()), RepeatingPattern.MOST_HARMONICS);
        Map<Cycle, Integer> whole = limit(
                context,
                Cycle.of(BigDecimal.valueOf(Math.round(1 / found.frequency()))),
                RepeatingPattern.MOST_HARMONICS);
        double gainOfFraction = withArmaHeld(context, measured, true).gain - withArmaHeld(context, whole, true).gain;
        return of(context, gainOfFraction > PRICE_OF_FRACTION ? measured : whole);
    }

    /** Finds the top of the peaks, and keeps as many digits as hold their phases to a hundredth of a turn over the series. */
    private static Cycle refined(CheckContext context, double near, int harmonics) {
        double[] residuals = Enlargement.residuals(context);
        double best = Spectrum.topOfPeak(residuals, near, harmonics);
        int digits = 1;
        BigDecimal length;
        do {
            length = BigDecimal.valueOf(1 / best).round(new MathContext(++digits));
        } while (Math.abs(1 / length.doubleValue() - best) * residuals.length * harmonics > 0.01);
        return Cycle.of(length);
    }

    private static Map<Cycle, Integer> limit(CheckContext context, Cycle cycle, int most) {
        return Map.of(
                cycle, (int) Math.min(most, cycle.length(context.residuals().asSeries()) / 2));
    }

    /** Returns a model with these terms, in place of any that it has for the same cycles. */
    public ModelSpec addedTo(ModelSpec spec) {
        ModelSpec larger = spec;
        for (Fourier term : terms) {
            for (Fourier old : Fourier.in(spec).toList()) {
                larger = old.cycle().equals(term.cycle()) ? larger.minus(old) : larger;
            }
            larger = larger.plus(term);
        }
        return larger;
    }

    /** ARMA terms that stood in for a cycle understate its gain and hide its harmonics, so they are estimated again. */
    private static HarmonicChoice of(CheckContext context, Map<Cycle, Integer> limits) {
        HarmonicChoice first = withArmaHeld(context, limits, true);
        boolean mayBeAbsorbed =
                first.terms.stream().anyMatch(term -> ImpliedCycle.highestPresent(context, term.cycle()) == 0);
        if (!mayBeAbsorbed || context.estimator().isEmpty()) {
            return first;
        }
        FittedModel model = context.model().orElseThrow();
        try {
            FittedModel refit = context.estimator().get().refit(model.series(), first.addedTo(model.spec()), model);
            HarmonicChoice second = withArmaHeld(CheckContext.of(refit), limits, false);
            Map<Cycle, Fourier> terms = new LinkedHashMap<>();
            Stream.concat(first.terms.stream(), second.terms.stream()).forEach(term -> terms.put(term.cycle(), term));
            return new HarmonicChoice(
                    List.copyOf(terms.values()),
                    refit.logLikelihood() - model.logLikelihood() + second.gain,
                    first.parameters + second.parameters);
        } catch (ResiduaException cannotBeFitted) {
            return first;
        }
    }

    private static HarmonicChoice withArmaHeld(CheckContext context, Map<Cycle, Integer> limits, boolean atLeastOne) {
        TimeSeries series = context.residuals().asSeries();
        Enlargement regression = new Enlargement(context);
        int rank = regression.rank();
        List<Fourier> terms = new ArrayList<>();
        limits.forEach((cycle, highest) -> {
            int present = ImpliedCycle.highestPresent(context, cycle);
            double turns = context.n() / cycle.length(series);
            double bestScore = atLeastOne ? Double.NEGATIVE_INFINITY : score(regression, turns);
            int chosen = 0;
            int chosenRank = regression.rank();
            for (Map.Entry<Integer, List<double[]>> harmonic : new Fourier(cycle, highest)
                    .columnsByHarmonic(series, series.length())
                    .entrySet()) {
                if (harmonic.getKey() > present) {
                    if (!harmonic.getValue().stream().allMatch(regression::add)) {
                        break;
                    }
                    if (score(regression, turns) > bestScore) {
                        bestScore = score(regression, turns);
                        chosen = harmonic.getKey();
                        chosenRank = regression.rank();
                    }
                }
            }
            regression.shrinkTo(chosenRank);
            if (chosen > 0) {
                terms.add(new Fourier(cycle, chosen));
            }
        });
        return new HarmonicChoice(terms, regression.deviance() / 2, regression.rank() - rank);
    }

    /** A coefficient pays AIC's price of 2, and more in few turns, where it may fit what only those turns had in common. */
    private static double score(Enlargement regression, double turns) {
        return regression.deviance() - (2 + 8 / turns) * regression.rank();
    }
}

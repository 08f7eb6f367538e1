package dev.residua.calendar.holidays;

import dev.residua.calendar.dates.Cycle;
import dev.residua.calendar.gls.Enlargement;
import dev.residua.calendar.regressors.DatedEffect;
import dev.residua.core.check.CheckContext;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Adds calendar regressors one at a time, while each pays BIC's price and that of the search that found it. Taking k of m
 * rules costs the logarithm of the number of ways to do so, as in the extended BIC of Chen and Chen (2008).
 */
final class Selection {
    private static final int MOST_TERMS = 16;
    /** About so many starts, ends and shapes can be reached from a window. */
    private static final int SHAPES = 100;

    private static final int ADJUSTING_PASSES = 2;
    /** The days on either side of one occurrence that its trace in the residuals takes. */
    private static final int REACH_OF_A_DAY = 3;
    /** Of two rules that are the same but for rounding, the first keeps its place. */
    private static final double ROUNDING = 1e-6;

    private final TimeSeries series;
    private final Enlargement regression;
    private final int rankAtStart;
    private final double bicPrice;
    private final List<Term> terms = new ArrayList<>();
    private final Map<DatedEffect, Enlargement.Trial> trials = new HashMap<>();

    Selection(CheckContext context) {
        series = context.residuals().asSeries();
        regression = new Enlargement(context);
        rankAtStart = regression.rank();
        bicPrice = Math.log(context.n());
    }

    List<DatedEffect> effects() {
        return terms.stream().map(term -> term.offer.effect()).toList();
    }

    double gain() {
        return regression.deviance() / 2;
    }

    int parameters() {
        return regression.rank() - rankAtStart;
    }

    /** Returns the logarithm of the number of sets of terms that these were picked from. */
    double searchCost() {
        return terms.stream().mapToDouble(Term::cost).sum();
    }

    /** Adds a regressor that was tested elsewhere, if all its columns can be estimated. */
    boolean add(DatedEffect effect, Offer.Family family) {
        int rank = regression.rank();
        if (addColumns(effect)) {
            return terms.add(new Term(Offer.of(effect, family), Math.log(family.size()), false));
        }
        regression.shrinkTo(rank);
        return false;
    }

    void addWhileWorthwhile(List<Offer> first) {
        List<Offer> offers = new ArrayList<>(first);
        while (terms.size() < MOST_TERMS) {
            Optional<Offer> best = best(offers);
            if (best.isEmpty()) {
                return;
            }
            Offer offer = best.get();
            offers.remove(offer);
            terms.add(new Term(offer, cost(offer.family()), false));
            trial(offer).accept();
            if (offer.peak().isPresent()) {
                adjustPeaks();
                List<Peak> companions =
                        terms.get(terms.size() - 1).offer.peak().orElseThrow().companions();
                companions.forEach(peak -> offers.add(Offer.of(peak, offer.family())));
            }
        }
    }

    private Optional<Offer> best(List<Offer> offers) {
        Offer best = null;
        double largest = 0;
        for (Offer offer : offers) {
            double net = trial(offer).deviance() - bicPrice - 2 * cost(offer.family());
            if (net > largest + ROUNDING && recurs(offer)) {
                largest = net;
                best = offer;
            }
        }
        return Optional.ofNullable(best);
    }

    private double cost(Offer.Family family) {
        long taken = terms.stream()
                .filter(term -> term.offer.family().equals(family))
                .count();
        return Math.log(Math.max(1, (family.size() - taken) / (taken + 1.0)));
    }

    /** Each peak's best window depends on those beside it, so all are adjusted in turn. */
    private void adjustPeaks() {
        for (int pass = 0; pass < ADJUSTING_PASSES; pass++) {
            for (int i = terms.size() - 1; i >= 0; i--) {
                Term term = terms.get(i);
                if (term.offer.peak().isPresent()) {
                    regressOn(
                            terms.stream().filter(other -> !other.equals(term)).toList());
                    terms.set(i, adjusted(term));
                }
            }
        }
        regressOn(terms);
    }

    /** A peak leaves the window that it was found with only if that pays for all the others that could be tried. */
    private Term adjusted(Term term) {
        Offer best = climb(term.offer);
        double extra = term.isAdjusted ? 0 : Math.log(SHAPES);
        return trial(best).deviance() - trial(term.offer).deviance() > 2 * extra
                ? new Term(best, term.cost + extra, true)
                : term;
    }

    private Offer climb(Offer start) {
        Offer best = start;
        for (Peak variant : start.peak().orElseThrow().variants()) {
            Offer offer = Offer.of(variant, start.family());
            if (trial(offer).deviance() > trial(best).deviance() + ROUNDING && recurs(offer)) {
                best = offer;
            }
        }
        return best.equals(start) ? start : climb(best);
    }

    private boolean recurs(Offer offer) {
        int days = offer.peak().isPresent() ? Peak.LONGEST : REACH_OF_A_DAY;
        return trial(offer).holdsWithoutStrongest((int) Math.ceil(days * Cycle.DAY.length(series)));
    }

    private Enlargement.Trial trial(Offer offer) {
        return trials.computeIfAbsent(
                offer.effect(), effect -> regression.trial(effect.columns(series, series.length())[0]));
    }

    private void regressOn(List<Term> kept) {
        regression.shrinkTo(rankAtStart);
        trials.clear();
        kept.forEach(term -> addColumns(term.offer.effect()));
    }

    private boolean addColumns(DatedEffect effect) {
        return Arrays.stream(effect.columns(series, series.length())).allMatch(regression::add);
    }

    /** An offer that was taken, and the logarithm of the number of rivals that it was picked from. */
    private record Term(Offer offer, double cost, boolean isAdjusted) {}
}

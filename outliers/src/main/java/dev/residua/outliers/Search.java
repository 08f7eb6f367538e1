package dev.residua.outliers;

import com.google.common.base.Suppliers;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Outlier;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.OutlierType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The iterative procedure: a lenient forward pass, a second look at types and dates, and backward deletion. */
final class Search {
    /** The fewest degrees of freedom that a fit with outliers keeps. */
    private static final int LEAST_DEGREES_OF_FREEDOM = 4;

    private static final int MAX_OUTLIERS = 50;
    private static final int LEAST_CAP_FOR_LENGTH = 20;
    private static final int MAX_WORK = 200_000;
    private static final int RESIDUALS_PER_OUTLIER = 5;
    private static final int MAX_ROUNDS = 4;

    /** ARMA coefficients are estimated again once σ has fallen to this share. */
    private static final double STALE = 0.99;

    /** In a long series, or beside many outliers, a refit costs much and moves little. */
    private static final double STALE_IF_LARGE = 0.9;

    /** A level shift with this |t| beside AR terms may be far stronger once they are refitted. */
    private static final double SUSPECT_SHIFT = 2.3;

    /** An outlier with this multiple of the critical |t| before any other is added needs no companions. */
    private static final double UNMISTAKABLE = 1.5;

    private static final int NEARBY_DATES = 12;
    /** A rival that falls short by more χ² than this is not worth a refit. */
    private static final double WORTH_A_REFIT = 4;

    /** Two sets of outliers can span the same effects, and then differ in log-likelihood only by where a fit stopped. */
    private static final double SAME_FIT = 1e-3;

    final Regression clean;
    final Refitter refitter;
    private final Supplier<LargestT> distribution;
    private final double alpha;

    Search(CheckContext context, SearchOptions options) {
        clean = Regression.of(Background.of(context, options));
        refitter = new Refitter(context, clean);
        distribution = Suppliers.memoize(() -> new LargestT(clean));
        alpha = context.alpha();
    }

    /** Returns why no search is possible, if none is. */
    static Optional<String> obstacle(CheckContext context, SearchOptions options) {
        if (options.typesAt(context.residuals().period()).isEmpty()) {
            return Optional.of("Seasonal level shifts need a period of 2 or more.");
        }
        int freedom = context.model()
                .map(model -> model.effectiveObservations()
                        - model.freeCoefficientNames().size())
                .orElse(context.n() - 1);
        return freedom > LEAST_DEGREES_OF_FREEDOM
                ? Optional.empty()
                : Optional.of("The series has too few values, beyond those that the model's coefficients need, to"
                        + " estimate an outlier.");
    }

    /** Returns the most outliers that are fitted. */
    int cap() {
        int count = clean.background.count;
        int forLength = Math.max(LEAST_CAP_FOR_LENGTH, Math.min(MAX_OUTLIERS, MAX_WORK / count));
        int forFreedom = clean.degreesOfFreedom() - LEAST_DEGREES_OF_FREEDOM;
        return Math.min(Math.min(count / RESIDUALS_PER_OUTLIER, forFreedom), forLength);
    }

    /** Returns the largest |t| of the first scan, or that of a level shift which the AR terms had absorbed. */
    double largestT() {
        return Math.max(
                largestScanned(), withHiddenShift(clean).map(this::againstClean).orElse(0.0));
    }

    double pValue() {
        return distribution.get().pValue(largestT());
    }

    Thresholds thresholds() {
        return Thresholds.of(clean.background.shapes.options(), distribution.get(), alpha, clean.background.count);
    }

    /** Returns the joint fit with the one outlier that has the {@link #largestT}. */
    Optional<Regression> withStrongestAlone() {
        return withHiddenShift(clean)
                .filter(shifted -> againstClean(shifted) > largestScanned())
                .or(() -> clean.scan().strongest().map(clean::plus).map(refitter::refit));
    }

    /** Returns the joint fit of the outliers that reach a critical value in it. */
    Regression confirmed(Thresholds thresholds) {
        Regression fit = run(thresholds);
        for (Regression joint = refitter.refitJointly(fit); joint != fit; joint = refitter.refitJointly(fit)) {
            fit = delete(joint, thresholds.further());
        }
        return fit;
    }

    /** Returns the fit of the outliers that reach a critical value. If they are many, it is close to the joint fit. */
    Regression run(Thresholds thresholds) {
        Set<Set<Event>> seen = new HashSet<>();
        Regression fit = clean;
        for (int round = 0; round < MAX_ROUNDS && !fit.isExact() && seen.add(Set.copyOf(fit.events)); round++) {
            Regression generous = add(fit, thresholds);
            if (generous == fit && round > 0 && !refitter.isSmall(fit)) {
                break;
            }
            fit = generous.isExact() ? withoutIdle(generous) : delete(reconsider(generous), thresholds.further());
        }
        // Companions lower σ, so one outlier must stand without the help of any that are weaker than it has to be.
        return hasUnmistakable(fit, thresholds)
                        || !delete(fit, thresholds.first()).events.isEmpty()
                ? fit
                : clean;
    }

    private boolean hasUnmistakable(Regression fit, Thresholds thresholds) {
        return !refitter.isSmall(fit) && !fit.isExact() && largestScanned() > UNMISTAKABLE * thresholds.first();
    }

    private double largestScanned() {
        return clean.scan().strongest().map(clean.scan()::strength).orElse(0.0);
    }

    private double againstClean(Regression fit) {
        return against(fit, clean, fit.events.get(0));
    }

    /** Returns the likelihood ratio for one outlier on the scale of |t|, with the model's shocks allowed for. */
    private static double against(Regression with, Regression without, Event event) {
        return with.restated(event, with.likelihoodRatioT(without), with.squares / with.degreesOfFreedom());
    }

    private Regression add(Regression start, Thresholds thresholds) {
        Regression fit = start;
        double sigmaAtRefit = fit.sigma();
        while (fit.events.size() < cap() && !fit.isExact()) {
            Regression current = fit;
            Optional<Regression> larger = fit.scan()
                    .strongest()
                    .filter(event -> current.scan().strength(event) >= thresholds.entry()
                            || (clean.background.noise.isEmpty()
                                    && Math.sqrt(current.scan().drop(event))
                                            >= thresholds.first() * current.robustSigma()))
                    .map(fit::plus)
                    .or(() -> withHiddenShift(current)
                            .filter(shifted -> shifted.likelihoodRatioT(current) >= thresholds.entry()));
            if (larger.isEmpty()) {
                break;
            }
            fit = larger.orElseThrow();
            if (fit.sigma() < (refitter.isSmall(fit) ? STALE : STALE_IF_LARGE) * sigmaAtRefit) {
                fit = refitter.refit(fit);
                sigmaAtRefit = fit.sigma();
            }
        }
        return refitter.refit(fit);
    }

    /** A level shift drives the AR terms of a stationary model toward a unit root, which then hides it. */
    private Optional<Regression> withHiddenShift(Regression fit) {
        Background background = fit.background;
        boolean mayHide = background.types().contains(OutlierType.LS)
                && background
                        .model()
                        .filter(model ->
                                model.spec().differences() == 0 && model.spec().order(ArmaFactor.AR) > 0)
                        .isPresent();
        if (!mayHide) {
            return Optional.empty();
        }
        return fit.scan()
                .strongest(OutlierType.LS, 0, background.series().length())
                .filter(shift -> fit.scan().strength(shift) >= SUSPECT_SHIFT)
                .map(fit::plus)
                .filter(refitter::isSmall)
                .map(refitter::refit);
    }

    /** Lets each outlier change its type and date, given the others, where that raises the likelihood. */
    private Regression reconsider(Regression start) {
        Regression best = start;
        boolean refit = refitter.isSmall(start);
        for (Event event : start.events) {
            Regression others = best.minus(event);
            Scan scan = others.scan();
            for (OutlierType type : others.background.types()) {
                Optional<Event> rival = scan.strongest(type, event.index() - NEARBY_DATES, event.index() + NEARBY_DATES)
                        .filter(other -> !other.equals(event))
                        .filter(other -> scan.shortfall(other, event) < (refit ? WORTH_A_REFIT : 0))
                        .filter(other -> Math.abs(scan.drop(other) / scan.drop(event) - 1) > Scan.TIE);
                if (rival.isPresent()) {
                    Regression changed = others.plus(rival.orElseThrow());
                    changed = refit ? refitter.refit(changed) : changed;
                    best = changed.gainOver(best) > SAME_FIT ? changed : best;
                }
            }
        }
        return refitter.refit(best);
    }

    private Regression delete(Regression start, double criticalValue) {
        Regression fit = start;
        while (!fit.isExact()) {
            Optional<Event> weak = weakest(fit, criticalValue);
            Regression next = weak.map(fit::minus).orElse(fit);
            next = weak.isEmpty() || refitter.isSmall(next) ? refitter.refit(next) : next;
            if (weak.isEmpty() && next.background == fit.background) {
                return fit;
            }
            fit = next;
        }
        return withoutIdle(fit);
    }

    /**
     * Returns an outlier that falls short, if there is one. A t overstates the evidence where the ARMA coefficients
     * have adapted to the outlier, so the default critical value has to be met by the likelihood ratio too.
     */
    private Optional<Event> weakest(Regression fit, double criticalValue) {
        List<Outlier> rising = fit.outliers().stream()
                .sorted(Comparator.comparingDouble(outlier -> Math.abs(outlier.tValue())))
                .toList();
        boolean confirm = fit.background.shapes.options().criticalValue().isEmpty() && refitter.isSmall(fit);
        for (Outlier outlier : rising) {
            Event event = Event.of(outlier);
            if (Math.abs(outlier.tValue()) < criticalValue
                    || (confirm && against(fit, refitter.refit(fit.minus(event)), event) < criticalValue)) {
                return Optional.of(event);
            }
        }
        return Optional.empty();
    }

    /** Keeps just the outliers that an exact fit needs. */
    private static Regression withoutIdle(Regression exact) {
        Regression fit = exact;
        for (Event event : exact.events) {
            Regression fewer = fit.minus(event);
            fit = fewer.isExact() ? fewer : fit;
        }
        return fit;
    }
}

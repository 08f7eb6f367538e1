package dev.residua.structure.spurious;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Regressors that may only resemble the series, and what becomes of their effects in the {@link Rival} model. */
public final class Suspicion {
    /** The t from which a reader takes an effect to be real. */
    private static final double CONVINCING = 2;

    private final FittedModel model;
    private final List<Regressor> suspects;
    private final boolean wanders;
    private final boolean lacksSeasons;
    private final Optional<FittedModel> refitted;
    private final Optional<ModelSpec> rival;

    /** Takes the regressors that are like the series in each way. At least one list must have one. */
    public Suspicion(
            CheckContext context, List<Regressor> wandering, List<Regressor> seasonal, List<Regressor> drifting) {
        model = context.model().orElseThrow();
        suspects = Stream.of(wandering, seasonal, drifting)
                .flatMap(List::stream)
                .distinct()
                .toList();
        wanders = !wandering.isEmpty();
        lacksSeasons = !seasonal.isEmpty();
        Rival other = new Rival(model, wanders, lacksSeasons);
        refitted = context.estimator().flatMap(other::fit);
        rival = context.estimator().isPresent() ? refitted.map(FittedModel::spec) : Optional.of(other.spec());
    }

    /** Returns a clause such as "rice and the series both wander". */
    public String likeness() {
        List<String> ways = new ArrayList<>();
        if (wanders) {
            ways.add("wander");
        }
        if (lacksSeasons) {
            ways.add("have seasons");
        }
        return "the series and " + names(suspects) + (suspects.size() == 1 ? " both " : " all ")
                + (ways.isEmpty() ? "drift" : String.join(" and ", ways));
    }

    /** Returns the warning for the effects that look real here, and are not found again in the rival. */
    public Optional<String> vanishing() {
        return warning(
                "the effect",
                term -> !holdsInRival(term, Suspicion::isConvincing),
                "makes unrelated series look related");
    }

    /** Returns the warning for the effects that look real here, and are of another size in the rival. */
    public Optional<String> moving() {
        return warning("the size of the effect", term -> !holdsInRival(term, Suspicion::agrees), "can inflate it");
    }

    /** Returns the warning for every effect that looks real here, for use where the residuals plainly wander. */
    public Optional<String> overstated() {
        return warning("the standard error", term -> true, "makes it far too small");
    }

    private Optional<String> warning(String subject, Predicate<Regressor> isDoubted, String consequence) {
        List<Regressor> doubted = suspects.stream()
                .filter(term -> convincing(term).findAny().isPresent() && isDoubted.test(term))
                .toList();
        if (doubted.isEmpty() || rival.isEmpty()) {
            return Optional.empty();
        }
        Coefficient shown = convincing(doubted.get(0))
                .max(Comparator.comparingDouble(each -> Math.abs(t(each))))
                .orElseThrow();
        String comparison = refitted.flatMap(other -> other.coefficient(shown.name()))
                .map(other -> " With " + changes(rival.orElseThrow()) + ", its coefficient goes from " + figures(shown)
                        + " to " + figures(other) + ".")
                .orElse("");
        return Optional.of("Do not rely on " + subject + " of " + names(doubted) + ": " + likeness() + ", which "
                + consequence + "." + comparison);
    }

    private static String figures(Coefficient coefficient) {
        return Numbers.format(coefficient.estimate(), 3) + " (t = " + Numbers.fixed(t(coefficient), 1) + ")";
    }

    /** Returns whether a unit root in the errors is the only ground for suspicion. */
    public boolean restsOnWanderingAlone() {
        return wanders && !lacksSeasons;
    }

    /** Returns the rival as a remedy, unless it could not be fitted. */
    public Optional<Remedy> remedy() {
        return rival.map(spec -> {
            String text = "Add " + changes(spec) + ", as " + likeness()
                    + ". Trust only the effects that remain after this change.";
            Remedy remedy = Remedy.of(cause(spec), text).withModel(spec);
            return refitted.map(other -> remedy.withGain(
                            other.effectiveObservations() * Math.log(model.sigma2() / other.sigma2()) / 2,
                            Math.max(0, other.parameterCount() - model.parameterCount()),
                            1))
                    .orElse(remedy);
        });
    }

    private Cause cause(ModelSpec spec) {
        if (wanders || spec.seasonalDifferences() > model.spec().seasonalDifferences()) {
            return Cause.DIFFERENCING;
        }
        return lacksSeasons ? Cause.SEASONAL_TERM : Cause.MEAN;
    }

    private String changes(ModelSpec spec) {
        List<String> changes = new ArrayList<>();
        if (wanders) {
            changes.add("a difference");
        }
        if (lacksSeasons) {
            changes.add(spec.seasonalDifferences() > 0 ? "a seasonal difference" : "fixed seasonal effects");
        }
        if (spec.hasDrift() && !model.spec().hasDrift()) {
            changes.add("a drift");
        }
        return String.join(" and ", changes);
    }

    /** Takes a test of a coefficient here and the same one in the rival, which one of the term's must pass. */
    private boolean holdsInRival(Regressor term, BiPredicate<Coefficient, Coefficient> test) {
        return convincing(term)
                .anyMatch(own -> refitted.flatMap(other -> other.coefficient(own.name()))
                        .filter(other -> test.test(own, other))
                        .isPresent());
    }

    private static boolean isConvincing(Coefficient own, Coefficient other) {
        return Math.signum(own.estimate()) * t(other) > CONVINCING;
    }

    private static boolean agrees(Coefficient own, Coefficient other) {
        return Math.abs(own.estimate() - other.estimate())
                <= CONVINCING * other.standardError().orElse(0);
    }

    /** The decay and the start of a transfer function are not sizes of an effect. */
    private Stream<Coefficient> convincing(Regressor term) {
        List<String> names = term.coefficientNames(model.series());
        int sizes =
                term instanceof TransferFunction function ? function.lastLag() - function.firstLag() + 1 : names.size();
        return names.stream()
                .limit(sizes)
                .flatMap(name -> model.coefficient(name).stream())
                .filter(each -> Math.abs(t(each)) > CONVINCING);
    }

    /** A coefficient that is fixed, or has no standard error, claims nothing. */
    private static double t(Coefficient coefficient) {
        return coefficient.tValue().orElse(0);
    }

    private static String names(List<Regressor> terms) {
        return terms.stream().map(Regressor::name).collect(Collectors.joining(", "));
    }
}

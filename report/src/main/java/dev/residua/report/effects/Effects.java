package dev.residua.report.effects;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Root;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that a model says about its data. Nothing is worked out until a report that shows it asks.
 *
 * @param all the clear effects, the largest first; then those that cannot be told from zero; then the details
 * @param notes whole sentences on how to read the figures
 */
public record Effects(List<Effect> all, List<String> notes) {
    /** In 19 of 20 random walks about a line, n times the distance of the fitted root from 1 is less than this. */
    private static final double DICKEY_FULLER = 22;

    private static final double LEAST_WANDERING_ROOT = 0.5;

    public static Effects of(FittedModel model) {
        Reading reading = Reading.of(model);
        Optional<Seasons> seasons = Seasons.of(reading);
        List<Effect> all = new ArrayList<>(new Outliers(reading).effects());
        all.addAll(new Columns(reading).effects());
        all.addAll(new Transfers(reading).effects());
        seasons.ifPresent(measured -> all.addAll(measured.effects()));
        all.addAll(new Cycles(reading).effects(seasons.map(Seasons::cycle)));
        all.addAll(new Swings(reading).effects());
        all.addAll(new Occasions(reading).effects());
        all.addAll(new TradingDays(reading).effects());
        all.addAll(new Growth(reading).effects());
        // A negative power has no inverse beyond a limit, and an effect that reaches it has no size.
        all.removeIf(effect -> !Double.isFinite(effect.size().value()));
        all.sort(Comparator.comparing(Effect::standing).thenComparingDouble(effect -> -effect.weight()));
        return new Effects(List.copyOf(all), all.isEmpty() ? onWandering(model.spec()) : notes(reading, seasons, all));
    }

    private static List<String> onWandering(ModelSpec spec) {
        return spec.differences() == 1
                        && !spec.isSeasonal()
                        && spec.regressionTerms().isEmpty()
                ? List.of("The level wanders: the model has no steady growth, season or other effect.")
                : List.of();
    }

    private static List<String> notes(Reading reading, Optional<Seasons> seasons, List<Effect> all) {
        List<String> notes = new ArrayList<>();
        if (reading.spec().isRunningTotal()) {
            notes.add("These figures are for the increase in each "
                    + reading.dates().step() + ", not for the total.");
        }
        if (!reading.spec().closures().isEmpty()) {
            notes.add("Closed times are left out.");
        }
        seasons.map(Seasons::note).ifPresent(notes::add);
        if (reading.scale().dependsOnLevel() && all.stream().anyMatch(Effects::isChange)) {
            notes.add("Sizes vary with the level, and are given for the level at the time.");
        }
        if (mayWander(reading) && all.stream().anyMatch(Effects::needsSteadyLevel)) {
            notes.add("The level could wander like a random walk, and would then have no steady average or growth.");
        }
        List<String> free = reading.model().freeCoefficientNames();
        boolean lacksCovariances = !free.isEmpty()
                && reading.model()
                        .covariance(free.get(0), free.get(free.size() - 1))
                        .isEmpty();
        if (lacksCovariances
                && all.stream()
                        .anyMatch(effect ->
                                !effect.size().hasInterval() && !effect.size().fixed())) {
            notes.add("Some intervals are missing because the covariances of the coefficients are not known.");
        }
        if (all.stream()
                .anyMatch(effect -> effect.index().isPresent() && effect.size().hasInterval())) {
            notes.add("Where a search found the date of an effect, its interval is optimistic.");
        }
        reading.terms().forEach(term -> term.failure().ifPresent(notes::add));
        return List.copyOf(notes);
    }

    private static boolean mayWander(Reading reading) {
        double least = Math.max(
                LEAST_WANDERING_ROOT, 1 - DICKEY_FULLER / reading.series().observedCount());
        return !reading.spec().isDifferenced()
                && Root.of(reading.model().process(), ArmaFactor.AR).stream()
                        .anyMatch(root -> !root.isComplex() && root.real() > least);
    }

    private static boolean needsSteadyLevel(Effect effect) {
        return effect.standing() == Effect.Standing.CLEAR
                && (effect.topic() == Effect.Topic.LEVEL || effect.topic() == Effect.Topic.GROWTH);
    }

    private static boolean isChange(Effect effect) {
        return effect.topic() != Effect.Topic.LEVEL && effect.size().unit() != Size.Unit.STEPS;
    }
}

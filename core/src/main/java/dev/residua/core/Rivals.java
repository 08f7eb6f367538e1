package dev.residua.core;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.score.Doubts;
import dev.residua.core.score.Policy;
import dev.residua.core.score.Score;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.task.Attempt;
import dev.residua.core.task.Log;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Models of one series, each fitted once and ranked by an information criterion. It is for a search with candidates of its
 * own, such as a grid of orders; {@link Diagnostics#choose(TimeSeries)} needs none. The models must have the same differences.
 * Immutable.
 *
 * @since 1.2.0
 */
public final class Rivals {
    private static final double LIKELIHOOD_TOLERANCE = 1e-6;

    private final TimeSeries series;
    private final ModelEstimator estimator;
    private final Workers workers;
    private final BiPredicate<ModelSpec, ModelSpec> isNested;
    private final ToDoubleFunction<FittedModel> criterion;
    private final Map<ModelSpec, Entry> tried = new LinkedHashMap<>();

    private Rivals(
            TimeSeries series,
            ModelEstimator estimator,
            Workers workers,
            BiPredicate<ModelSpec, ModelSpec> isNested,
            ToDoubleFunction<FittedModel> criterion) {
        this.series = series;
        this.estimator = estimator;
        this.workers = workers;
        this.isNested = isNested;
        this.criterion = criterion;
    }

    /**
     * Starts a ranking by AICC, in which a {@linkplain Entry#problem() doubtful} fit must lead by 10.
     *
     * @param isNested whether the first model is a special case of the second. The second is then also fitted from the
     *     estimates of the first, so that its likelihood is never the lower.
     */
    public static Rivals byAicc(
            TimeSeries series, ModelEstimator estimator, Workers workers, BiPredicate<ModelSpec, ModelSpec> isNested) {
        return new Rivals(
                series,
                estimator,
                workers,
                isNested,
                model -> model.criteria().aicc() + (Doubts.about(model).isPresent() ? Policy.VERY_STRONG : 0));
    }

    /** Starts a ranking by BIC alone, of models that are fitted one by one on the calling thread. */
    public static Rivals byBic(TimeSeries series, ModelEstimator estimator) {
        return new Rivals(
                series,
                estimator,
                Workers.onAllCores().withThreads(1),
                (smaller, larger) -> false,
                model -> model.criteria().bic());
    }

    /** Returns these rivals with those of the models that were not yet tried. One that cannot be fitted ranks last. */
    public Rivals plus(Collection<ModelSpec> specs) {
        Rivals more = new Rivals(series, estimator, workers, isNested, criterion);
        more.tried.putAll(tried);
        more.fit(specs.stream()
                .distinct()
                .filter(spec -> !tried.containsKey(spec))
                .toList());
        return more;
    }

    /** Returns these rivals with the neighbours of the best one, again and again until none of those is better. */
    public Rivals walk(Function<ModelSpec, Collection<ModelSpec>> neighbours) {
        Rivals more = plus(neighbours.apply(ranked().get(0).spec));
        return more.ranked().get(0).equals(ranked().get(0)) ? more : more.walk(neighbours);
    }

    /** Returns all that were tried, the best first. Ties keep the order of trying. */
    public List<Entry> ranked() {
        return tried.values().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.rank))
                .toList();
    }

    /** Fits all afresh unless that is slow, and then from the estimates of the models nested in them. */
    private void fit(List<ModelSpec> fresh) {
        Optional<FittedModel> shortcut = ranked().stream()
                .findFirst()
                .filter(best -> best.spec.fitCost(series) > Policy.QUICK_FIT)
                .flatMap(Entry::model);
        workers.map(fresh, spec -> attempt(spec, shortcut)).forEach(entry -> tried.put(entry.spec, entry));
        // Smaller models come first, so that an improvement is passed upwards.
        Map<Integer, List<Entry>> bySize = tried.values().stream()
                .collect(Collectors.groupingBy(
                        entry -> Score.freeTerms(entry.spec)
                                + entry.spec.regressionTerms().size(),
                        TreeMap::new,
                        Collectors.toList()));
        for (List<Entry> equals : bySize.values()) {
            workers.map(equals, entry -> continued(entry, shortcut.isEmpty() && fresh.contains(entry.spec)))
                    .forEach(entry -> tried.put(entry.spec, entry));
        }
    }

    private Entry continued(Entry entry, boolean evenIfAbove) {
        return tried.values().stream()
                .filter(other -> other.model != null && !other.equals(entry) && isNested.test(other.spec, entry.spec))
                .max(Comparator.comparingDouble(Entry::logLikelihood))
                .filter(nested -> evenIfAbove || nested.isLikelierThan(entry))
                .map(nested -> attempt(entry.spec, nested.model()))
                .filter(again -> again.isLikelierThan(entry))
                .orElse(entry);
    }

    private Entry attempt(ModelSpec spec, Optional<FittedModel> start) {
        return Attempt.of(
                () -> {
                    FittedModel model = start.isPresent()
                            ? estimator.refit(series, spec, start.get())
                            : estimator.fit(series, spec);
                    return new Entry(spec, model, Doubts.about(model), criterion.applyAsDouble(model));
                },
                failure -> new Entry(spec, null, Optional.of(Log.describe(failure)), Double.POSITIVE_INFINITY));
    }

    /** One model that was tried. Immutable. */
    public static final class Entry {
        private final ModelSpec spec;
        private final @Nullable FittedModel model;
        private final Optional<String> problem;
        private final double rank;

        private Entry(ModelSpec spec, @Nullable FittedModel model, Optional<String> problem, double rank) {
            this.spec = spec;
            this.model = model;
            this.problem = problem;
            this.rank = rank;
        }

        /** Returns what was to be fitted. */
        public ModelSpec spec() {
            return spec;
        }

        /** Returns the fit, unless it failed. */
        public Optional<FittedModel> model() {
            return Optional.ofNullable(model);
        }

        /** Returns why the fit failed, or why it is doubtful: it did not converge, or its roots cancel or lie on the unit circle. */
        public Optional<String> problem() {
            return problem;
        }

        private double logLikelihood() {
            return model == null ? Double.NEGATIVE_INFINITY : model.logLikelihood();
        }

        private boolean isLikelierThan(Entry other) {
            return logLikelihood() > other.logLikelihood() + LIKELIHOOD_TOLERANCE;
        }
    }
}

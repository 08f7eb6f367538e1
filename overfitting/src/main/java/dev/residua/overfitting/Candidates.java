package dev.residua.overfitting;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The models tried in one search, none of which has a lower likelihood than one nested in it. */
final class Candidates {
    private static final double LIKELIHOOD_TOLERANCE = 1e-6;
    /** Beyond this, some 20,000 months, fresh fits from several starts would take seconds. */
    private static final double MAX_WORK_FOR_FRESH_FITS = 5e5;

    private final TimeSeries series;
    private final ModelEstimator estimator;
    private final Parallel parallel;
    private final Map<ModelSpec, Candidate> tried = new LinkedHashMap<>();

    Candidates(TimeSeries series, ModelEstimator estimator, Parallel parallel) {
        this.series = series;
        this.estimator = estimator;
        this.parallel = parallel;
    }

    /** Fits those not yet tried: all afresh, in parallel, then from the estimates of the models nested in them. */
    void fit(Collection<ModelSpec> specs) {
        List<ModelSpec> fresh = specs.stream()
                .distinct()
                .filter(spec -> !tried.containsKey(spec))
                .toList();
        Optional<FittedModel> shortcut =
                Refits.passWork(series, series.period()) > MAX_WORK_FOR_FRESH_FITS && !tried.isEmpty()
                        ? best().model()
                        : Optional.empty();
        parallel.map(
                        fresh,
                        spec -> Candidate.attempt(
                                spec,
                                () -> shortcut.map(start -> estimator.refit(series, spec, start))
                                        .orElseGet(() -> estimator.fit(series, spec))))
                .forEach(candidate -> tried.put(candidate.spec(), candidate));
        // Smaller models come first, so that an improvement is passed upwards.
        Map<Integer, List<Candidate>> bySize = tried.values().stream()
                .collect(Collectors.groupingBy(candidate -> size(candidate.spec()), TreeMap::new, Collectors.toList()));
        for (List<Candidate> equals : bySize.values()) {
            List<Start> starts = equals.stream()
                    .flatMap(candidate ->
                            start(candidate, shortcut.isEmpty() && fresh.contains(candidate.spec())).stream())
                    .toList();
            parallel.map(starts, this::continued).forEach(candidate -> tried.put(candidate.spec(), candidate));
        }
    }

    Candidate get(ModelSpec spec) {
        return Objects.requireNonNull(tried.get(spec));
    }

    /** Returns all of them, the best first; ties keep the order of trying. */
    List<Candidate> ranked() {
        return tried.values().stream()
                .sorted(Comparator.comparingDouble(Candidate::score))
                .toList();
    }

    Candidate best() {
        return ranked().get(0);
    }

    private Optional<Start> start(Candidate candidate, boolean evenIfAbove) {
        return tried.values().stream()
                .filter(other -> !other.equals(candidate) && isNested(other.spec(), candidate.spec()))
                .max(Comparator.comparingDouble(Candidate::logLikelihood))
                .filter(nested ->
                        evenIfAbove || nested.logLikelihood() > candidate.logLikelihood() + LIKELIHOOD_TOLERANCE)
                .flatMap(Candidate::model)
                .map(nested -> new Start(candidate, nested));
    }

    private Candidate continued(Start start) {
        Candidate before = start.candidate();
        Candidate after =
                Candidate.attempt(before.spec(), () -> estimator.refit(series, before.spec(), start.nested()));
        return after.logLikelihood() > before.logLikelihood() + LIKELIHOOD_TOLERANCE ? after : before;
    }

    private static boolean isNested(ModelSpec smaller, ModelSpec larger) {
        return Terms.areNested(smaller, larger) && larger.regressionTerms().containsAll(smaller.regressionTerms());
    }

    private static int size(ModelSpec spec) {
        return Terms.free(spec).size() + spec.regressionTerms().size();
    }

    private record Start(Candidate candidate, FittedModel nested) {}
}

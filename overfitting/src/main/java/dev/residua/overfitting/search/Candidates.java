package dev.residua.overfitting.search;

import dev.residua.core.Workers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.terms.Terms;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The models tried in one search, none of which has a lower likelihood than one nested in it. */
public final class Candidates {
    private static final double LIKELIHOOD_TOLERANCE = 1e-6;
    /** Beyond this, some 20,000 months, fresh fits from several starts would take seconds. */
    private static final double MAX_WORK_FOR_FRESH_FITS = 1.5e6;

    private final TimeSeries series;
    private final ModelEstimator estimator;
    private final Workers workers;
    private final Map<ModelSpec, Attempt> tried = new LinkedHashMap<>();
    private final Map<ModelSpec, Attempt> fittedAlone = new HashMap<>();

    Candidates(TimeSeries series, ModelEstimator estimator, Workers workers) {
        this.series = series;
        this.estimator = estimator;
        this.workers = workers;
    }

    /** Fits those not yet tried: all afresh, in parallel, then from the estimates of the models nested in them. */
    public void fit(Collection<ModelSpec> specs) {
        List<ModelSpec> fresh = specs.stream()
                .distinct()
                .filter(spec -> !tried.containsKey(spec))
                .toList();
        Optional<FittedModel> shortcut = !tried.isEmpty() && best().spec().fitCost(series) > MAX_WORK_FOR_FRESH_FITS
                ? best().model()
                : Optional.empty();
        workers.map(
                        fresh,
                        spec -> Attempt.of(
                                spec,
                                () -> shortcut.map(start -> estimator.refit(series, spec, start))
                                        .orElseGet(() -> estimator.fit(series, spec))))
                .forEach(candidate -> tried.put(candidate.spec(), candidate));
        if (shortcut.isEmpty()) {
            fresh.forEach(spec -> fittedAlone.put(spec, get(spec)));
        }
        // Smaller models come first, so that an improvement is passed upwards.
        Map<Integer, List<Attempt>> bySize = tried.values().stream()
                .collect(Collectors.groupingBy(candidate -> size(candidate.spec()), TreeMap::new, Collectors.toList()));
        for (List<Attempt> equals : bySize.values()) {
            List<Start> starts = equals.stream()
                    .flatMap(candidate ->
                            start(candidate, shortcut.isEmpty() && fresh.contains(candidate.spec())).stream())
                    .toList();
            workers.map(starts, this::continued).forEach(candidate -> tried.put(candidate.spec(), candidate));
        }
    }

    public Attempt get(ModelSpec spec) {
        return Objects.requireNonNull(tried.get(spec));
    }

    /** Returns the fit without a start from any other, which is what stating the model gives. */
    Attempt alone(ModelSpec spec) {
        return fittedAlone.computeIfAbsent(spec, model -> Attempt.of(model, () -> estimator.fit(series, model)));
    }

    /** Returns all of them, the best first; ties keep the order of trying. */
    List<Attempt> ranked() {
        return tried.values().stream()
                .sorted(Comparator.comparingDouble(Attempt::score))
                .toList();
    }

    public Attempt best() {
        return ranked().get(0);
    }

    private Optional<Start> start(Attempt candidate, boolean evenIfAbove) {
        return tried.values().stream()
                .filter(other -> !other.equals(candidate) && isNested(other.spec(), candidate.spec()))
                .max(Comparator.comparingDouble(Attempt::logLikelihood))
                .filter(nested ->
                        evenIfAbove || nested.logLikelihood() > candidate.logLikelihood() + LIKELIHOOD_TOLERANCE)
                .flatMap(Attempt::model)
                .map(nested -> new Start(candidate, nested));
    }

    private Attempt continued(Start start) {
        Attempt before = start.candidate();
        Attempt after = Attempt.of(before.spec(), () -> estimator.refit(series, before.spec(), start.nested()));
        return after.logLikelihood() > before.logLikelihood() + LIKELIHOOD_TOLERANCE ? after : before;
    }

    private static boolean isNested(ModelSpec smaller, ModelSpec larger) {
        return Terms.areNested(smaller, larger) && larger.regressionTerms().containsAll(smaller.regressionTerms());
    }

    private static int size(ModelSpec spec) {
        return Terms.free(spec).size() + spec.regressionTerms().size();
    }

    private record Start(Attempt candidate, FittedModel nested) {}
}

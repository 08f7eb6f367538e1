package dev.residua.core;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.OptionValue;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.RegressorProvider;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The checks that are available, where each came from, and what could not be loaded. Immutable.
 *
 * @since 1.0
 */
public final class Catalog {
    static final Catalog EMPTY = new Catalog(List.of(), null, Map.of(), List.of());

    private final List<Registered> entries;
    private final @Nullable ModelEstimator estimator;
    private final Map<String, RegressorProvider> regressors;
    private final List<Problem> problems;

    Catalog(
            List<Registered> entries,
            @Nullable ModelEstimator estimator,
            Map<String, RegressorProvider> regressors,
            List<Problem> problems) {
        // Families that weigh most in the verdict come first, whatever the order of the jars.
        Map<String, Long> familyWeights = new HashMap<>();
        entries.forEach(entry -> familyWeights.merge(
                entry.info().family(), Math.round(1000 * entry.info().weight()), Long::sum));
        Comparator<CheckInfo> order = Comparator.<CheckInfo>comparingLong(
                        info -> -familyWeights.getOrDefault(info.family(), 0L))
                .thenComparing(CheckInfo::family)
                .thenComparingDouble(info -> -info.weight())
                .thenComparing(CheckInfo::id);
        this.entries = entries.stream()
                .sorted(Comparator.comparing(Registered::info, order))
                .toList();
        this.estimator = estimator;
        this.regressors = new TreeMap<>(regressors);
        this.problems = List.copyOf(problems);
    }

    /** Returns every check's description, family by family. */
    public List<CheckInfo> checks() {
        return entries.stream().map(Registered::info).toList();
    }

    /**
     * Returns the providers of the plugins' kinds of regressor, by keyword, for {@link ModelSpec#parse(String, Iterable)}.
     *
     * @since 1.1
     */
    public List<RegressorProvider> regressorProviders() {
        return List.copyOf(regressors.values());
    }

    /** Returns the families. */
    public List<String> families() {
        return entries.stream().map(entry -> entry.info().family()).distinct().toList();
    }

    /**
     * Returns the check with this id, with any options set.
     *
     * @throws ResiduaException if there is none
     */
    public DiagnosticCheck check(String id) {
        return entry(id).check();
    }

    /**
     * Returns the plugin that supplied a check.
     *
     * @throws ResiduaException if there is no such check
     */
    public Plugin pluginOf(String id) {
        return entry(id).plugin();
    }

    /**
     * Returns one line for each of the {@link #failures()}, for each estimator that was passed over, and for each jar
     * that was given as a plugin but declares no service.
     */
    public List<String> problems() {
        return problems.stream().map(Problem::text).distinct().toList();
    }

    /**
     * Returns one line for each plugin or provider that failed to load, was refused, or repeated an id.
     *
     * @since 1.1
     */
    public List<String> failures() {
        return problems.stream()
                .filter(Problem::isFailure)
                .map(Problem::text)
                .distinct()
                .toList();
    }

    List<Problem> allProblems() {
        return problems;
    }

    /** Names the checks that failed to load. Their families are unknown, so only a list of ids cannot have meant them. */
    List<String> unloaded(List<String> selection) {
        if (!selection.isEmpty() && selection.stream().noneMatch(families()::contains)) {
            return List.of();
        }
        return problems.stream()
                .filter(problem -> problem.kind() == Problem.Kind.LOST_CHECK)
                .map(Problem::subject)
                .distinct()
                .toList();
    }

    Map<String, RegressorProvider> regressorsByKeyword() {
        return Collections.unmodifiableMap(regressors);
    }

    List<Registered> entries() {
        return entries;
    }

    Optional<ModelEstimator> estimator() {
        return Optional.ofNullable(estimator);
    }

    /** Returns the checks named by id or family, or the default ones if none are named. */
    List<Registered> select(List<String> names) {
        for (String name : names) {
            if (!families().contains(name)) {
                entry(name);
            }
        }
        return entries.stream()
                .filter(entry -> names.isEmpty()
                        ? entry.info().isRunByDefault()
                        : names.contains(entry.info().id())
                                || names.contains(entry.info().family()))
                .toList();
    }

    Catalog withOption(String key, String text) {
        int dot = key.indexOf('.');
        OptionValue option = OptionValue.of(key.substring(dot + 1), text);
        List<Registered> addressed = dot < 0 ? entries : List.of(entry(key.substring(0, dot)));
        Set<String> known = new TreeSet<>();
        addressed.forEach(entry -> known.addAll(entry.info().options().keySet()));
        if (!known.contains(option.name())) {
            throw new ResiduaException("unknown option '" + key + "'; "
                    + (known.isEmpty() ? "there are none" : "the options are " + String.join(", ", known)));
        }
        List<Registered> configured = entries.stream()
                .map(entry ->
                        addressed.contains(entry) && entry.info().options().containsKey(option.name())
                                ? entry.withOption(option)
                                : entry)
                .toList();
        return new Catalog(configured, estimator, regressors, problems);
    }

    private Registered entry(String id) {
        return entries.stream()
                .filter(entry -> entry.info().id().equals(id))
                .findFirst()
                .orElseThrow(() -> unknown(id));
    }

    private ResiduaException unknown(String id) {
        String start = id.substring(0, Math.min(4, id.length())).toLowerCase(Locale.ROOT);
        List<String> similar = checks().stream()
                .map(CheckInfo::id)
                .filter(known -> start.length() > 1 && known.contains(start))
                .toList();
        return new ResiduaException("unknown check '" + id + "'; "
                + (similar.isEmpty()
                        ? "the families are " + String.join(", ", families())
                        : "did you mean " + String.join(" or ", similar) + "?"));
    }
}

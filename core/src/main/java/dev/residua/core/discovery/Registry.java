package dev.residua.core.discovery;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.OptionValue;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.RegressorProvider;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that the plugins provide, and what could not be loaded. */
public record Registry(
        List<Registered> entries,
        @Nullable ModelEstimator estimator,
        Map<String, RegressorProvider> regressors,
        List<Problem> problems) {
    public static final Registry EMPTY = new Registry(List.of(), null, Map.of(), List.of());

    public List<String> families() {
        return entries.stream().map(entry -> entry.info().family()).distinct().toList();
    }

    /** Names the checks that failed to load. Their families are unknown, so only a list of ids cannot have meant them. */
    public List<String> unloaded(List<String> selection) {
        if (!selection.isEmpty() && selection.stream().noneMatch(families()::contains)) {
            return List.of();
        }
        return problems.stream()
                .filter(problem -> problem.kind() == Problem.Kind.LOST_CHECK)
                .map(Problem::subject)
                .distinct()
                .toList();
    }

    /** Returns the checks of a model that are named by id or family, or the default ones if none are named. */
    public List<Registered> select(List<String> names) {
        return select(names, info -> info.needs() != InputLevel.BACKTEST);
    }

    /** Does the same for a backtest. */
    public List<Registered> selectForBacktest(List<String> names) {
        return select(names, info -> info.needs() == InputLevel.BACKTEST || info.suitsForecastErrors());
    }

    /** A check that is named by its id is taken even if it does not suit, so that the report says why it was skipped. */
    private List<Registered> select(List<String> names, Predicate<CheckInfo> suits) {
        for (String name : names) {
            if (!families().contains(name)) {
                entry(name);
            }
        }
        return entries.stream()
                .filter(entry ->
                        suits.test(entry.info()) || names.contains(entry.info().id()))
                .filter(entry -> names.isEmpty()
                        ? entry.info().isRunByDefault()
                        : names.contains(entry.info().id())
                                || names.contains(entry.info().family()))
                .toList();
    }

    public Registry withOption(String key, String text) {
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
        return new Registry(configured, estimator, regressors, problems);
    }

    public Registered entry(String id) {
        return entries.stream()
                .filter(entry -> entry.info().id().equals(id))
                .findFirst()
                .orElseThrow(() -> unknown(id));
    }

    private ResiduaException unknown(String id) {
        String start = id.substring(0, Math.min(4, id.length())).toLowerCase(Locale.ROOT);
        List<String> similar = entries.stream()
                .map(entry -> entry.info().id())
                .filter(known -> start.length() > 1 && known.contains(start))
                .toList();
        return new ResiduaException("unknown check '" + id + "'; "
                + (similar.isEmpty()
                        ? "the families are " + String.join(", ", families())
                        : "did you mean " + String.join(" or ", similar) + "?"));
    }
}

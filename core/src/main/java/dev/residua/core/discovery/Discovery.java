package dev.residua.core.discovery;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.RegressorProvider;
import dev.residua.core.task.Attempt;
import dev.residua.core.task.Log;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Adds providers to a catalogue one at a time, so that a broken one costs only itself. */
public final class Discovery {
    /** What a plugin can provide. Each also needs a branch in {@link #register} and a {@code uses} in the module. */
    static final List<Class<?>> SERVICES =
            List.of(DiagnosticCheck.class, ModelEstimator.class, RegressorProvider.class);

    /** A class loader that cannot list its services fails the same way for ever. */
    private static final int MAX_FAILURES = 1000;

    private final Map<String, Registered> checks = new LinkedHashMap<>();
    private final Map<String, RegressorProvider> regressors = new TreeMap<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Map<Object, Origin> origins = new HashMap<>();
    private @Nullable ModelEstimator estimator;

    /** A class that implements two services is declared, and registered, once for each. */
    private record Declared(Class<?> service, ServiceLoader.Provider<?> provider) {
        String className() {
            return provider.type().getName();
        }
    }

    public Discovery(Registry base) {
        base.entries().forEach(entry -> checks.put(entry.info().id(), entry));
        regressors.putAll(base.regressors());
        problems.addAll(base.problems());
        estimator = base.estimator();
    }

    public Registry registry() {
        return new Registry(inOrder(checks.values()), estimator, new TreeMap<>(regressors), List.copyOf(problems));
    }

    /** Families that weigh most in the verdict on a model come first, whatever the order of the jars. */
    private static List<Registered> inOrder(Collection<Registered> entries) {
        Map<String, Long> familyWeights = new HashMap<>();
        entries.forEach(entry -> familyWeights.merge(
                entry.info().family(),
                entry.info().needs() == InputLevel.BACKTEST
                        ? 0
                        : Math.round(1000 * entry.info().weight()),
                Long::sum));
        Comparator<CheckInfo> order = Comparator.<CheckInfo>comparingLong(
                        info -> -familyWeights.getOrDefault(info.family(), 0L))
                .thenComparing(CheckInfo::family)
                .thenComparingDouble(info -> -info.weight())
                .thenComparing(CheckInfo::id);
        return entries.stream()
                .sorted(Comparator.comparing(Registered::info, order))
                .toList();
    }

    public Discovery search(ClassLoader loader) {
        List<Declared> found = new ArrayList<>();
        SERVICES.forEach(service -> collect(service, loader, found));
        // Of two checks with one id, the same one wins in any order of jars, and ours before another's.
        found.sort(Comparator.comparing((Declared each) -> !each.className().startsWith("dev.residua."))
                .thenComparing(Declared::className));
        for (Declared each : found) {
            add(each.service(), each.className(), originOf(each.provider().type()), each.provider()::get);
        }
        return this;
    }

    /** Adds a check that the caller made, in place of any with the same id. Returns its id, unless it gives none. */
    public Optional<String> put(DiagnosticCheck check) {
        Source plugin = originOf(check.getClass()).plugin();
        return load(DiagnosticCheck.class, check.getClass().getName(), plugin, () -> {
            CheckInfo info = infoOf(check);
            checks.put(info.id(), new Registered(check, info, plugin));
            return info.id();
        });
    }

    /** Takes the estimator that the caller chose, which settles any doubt between those that were found. */
    public Discovery choose(ModelEstimator chosen) {
        estimator = chosen;
        problems.removeIf(problem -> problem.kind() == Problem.Kind.SPARE_ESTIMATOR);
        return this;
    }

    void add(Class<?> service, String className, Origin origin, Callable<?> factory) {
        Optional<String> refusal = origin.refusal();
        if (refusal.isPresent()) {
            report(new Problem(costOfLosing(service), origin.plugin().name(), refusal.get()));
            return;
        }
        load(service, className, origin.plugin(), () -> {
            Object provider = Objects.requireNonNull(factory.call(), "provider() returned null");
            register(service, provider, origin.plugin());
            return provider;
        });
    }

    void report(Problem problem) {
        problems.add(problem);
    }

    void report(Problem.Kind kind, String subject, String what, Throwable failure) {
        Log.debug(what, failure);
        report(new Problem(kind, subject, what + ": " + Log.describe(failure)));
    }

    private <T> Optional<T> load(Class<?> service, String className, Source plugin, Callable<T> loading) {
        return Attempt.of(() -> Optional.of(loading.call()), failure -> {
            report(costOfLosing(service), className, className + " of " + plugin + " failed to load", failure);
            return Optional.empty();
        });
    }

    private void register(Class<?> service, Object provider, Source plugin) {
        if (service == DiagnosticCheck.class) {
            registerCheck((DiagnosticCheck) provider, plugin);
        } else if (service == ModelEstimator.class) {
            registerEstimator((ModelEstimator) provider, plugin);
        } else {
            registerRegressors((RegressorProvider) provider, plugin);
        }
    }

    private void registerCheck(DiagnosticCheck check, Source plugin) {
        CheckInfo info = infoOf(check);
        Registered earlier = checks.putIfAbsent(info.id(), new Registered(check, info, plugin));
        if (earlier != null) {
            String name = check.getClass().getName();
            boolean isCopy = name.equals(earlier.check().getClass().getName());
            report(new Problem(
                    isCopy ? Problem.Kind.FAILURE : Problem.Kind.LOST_CHECK,
                    name,
                    name + " of " + plugin + " was left out: it repeats the id '" + info.id() + "' of "
                            + earlier.plugin()));
        }
    }

    private void registerRegressors(RegressorProvider provider, Source plugin) {
        String keyword = Objects.requireNonNull(provider.keyword(), "keyword() returned null");
        Objects.requireNonNull(provider.description(), "description() returned null");
        RegressorProvider earlier = regressors.putIfAbsent(keyword, provider);
        if (earlier != null) {
            String name = provider.getClass().getName();
            report(new Problem(
                    Problem.Kind.FAILURE,
                    name,
                    name + " of " + plugin + " was left out: it repeats the keyword '" + keyword + "' of "
                            + originOf(earlier.getClass()).plugin()));
        }
    }

    private void registerEstimator(ModelEstimator found, Source plugin) {
        if (estimator == null) {
            estimator = found;
            return;
        }
        String name = found.getClass().getName();
        report(new Problem(
                Problem.Kind.SPARE_ESTIMATOR,
                name,
                "The estimator " + name + " of " + plugin + " was passed over: models are fitted by "
                        + estimator.getClass().getName() + " of "
                        + originOf(estimator.getClass()).plugin()));
    }

    private <S> void collect(Class<S> service, ClassLoader loader, List<Declared> found) {
        Spliterator<ServiceLoader.Provider<S>> remaining =
                ServiceLoader.load(service, loader).stream().spliterator();
        int failures = 0;
        boolean more = true;
        while (more && failures < MAX_FAILURES) {
            try {
                more = remaining.tryAdvance(provider -> found.add(new Declared(service, provider)));
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failures++;
                report(costOfLosing(service), "a plugin", "A plugin failed to load", e);
            }
        }
    }

    private static Problem.Kind costOfLosing(Class<?> service) {
        return service == DiagnosticCheck.class ? Problem.Kind.LOST_CHECK : Problem.Kind.FAILURE;
    }

    private static CheckInfo infoOf(DiagnosticCheck check) {
        return Objects.requireNonNull(check.info(), "info() returned null");
    }

    private Origin originOf(Class<?> type) {
        return origins.computeIfAbsent(type.getProtectionDomain(), domain -> Origin.of(type));
    }
}

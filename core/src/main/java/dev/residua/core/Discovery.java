package dev.residua.core;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ModelEstimator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Adds providers to a catalogue one at a time, so that a broken one costs only itself. */
final class Discovery {
    /** A class loader that cannot list its services fails the same way for ever. */
    private static final int MAX_FAILURES = 1000;

    private final Map<String, Registered> checks = new LinkedHashMap<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private final Map<Object, Origin> origins = new HashMap<>();
    private @Nullable ModelEstimator estimator;

    Discovery(Catalog base) {
        base.entries().forEach(entry -> checks.put(entry.info().id(), entry));
        problems.addAll(base.problems());
        estimator = base.estimator().orElse(null);
    }

    Catalog catalog() {
        return new Catalog(List.copyOf(checks.values()), estimator, List.copyOf(problems));
    }

    Discovery search(ClassLoader loader) {
        List<ServiceLoader.Provider<?>> providers = new ArrayList<>();
        collect(ServiceLoader.load(DiagnosticCheck.class, loader), providers);
        collect(ServiceLoader.load(ModelEstimator.class, loader), providers);
        // Of two checks with one id, the same one wins in any order of jars, and ours before another's.
        providers.sort(Comparator.comparing((ServiceLoader.Provider<?> provider) ->
                        !provider.type().getName().startsWith("dev.residua."))
                .thenComparing(provider -> provider.type().getName()));
        for (ServiceLoader.Provider<?> provider : providers) {
            add(provider.type().getName(), originOf(provider.type()), provider::get);
        }
        return this;
    }

    /** Adds a check that the caller made, in place of any with the same id. */
    Discovery put(DiagnosticCheck check) {
        CheckInfo info = check.info();
        checks.put(
                info.id(),
                new Registered(check, info, originOf(check.getClass()).plugin()));
        return this;
    }

    void add(String className, Origin origin, Callable<?> factory) {
        Optional<String> refusal = origin.refusal();
        if (refusal.isPresent()) {
            problems.add(refusal.get());
            return;
        }
        try {
            register(factory.call(), origin.plugin());
        } catch (Exception | ServiceConfigurationError | LinkageError | AssertionError | StackOverflowError e) {
            report(className + " of " + origin.plugin() + " failed to load", e);
        }
    }

    void report(String what, Throwable failure) {
        Log.debug(what, failure);
        problems.add(what + ": " + Log.describe(failure));
    }

    private void register(Object provider, Plugin plugin) {
        if (provider instanceof ModelEstimator found && !(provider instanceof DiagnosticCheck)) {
            estimator = estimator == null ? found : estimator;
            return;
        }
        DiagnosticCheck check = (DiagnosticCheck) provider;
        CheckInfo info = check.info();
        Registered earlier = checks.putIfAbsent(info.id(), new Registered(check, info, plugin));
        if (earlier != null) {
            problems.add(check.getClass().getName() + " of " + plugin + " was left out: it repeats the id '" + info.id()
                    + "' of " + earlier.plugin());
        }
    }

    private <S> void collect(ServiceLoader<S> services, List<ServiceLoader.Provider<?>> providers) {
        Spliterator<ServiceLoader.Provider<S>> remaining = services.stream().spliterator();
        int failures = 0;
        boolean more = true;
        while (more && failures < MAX_FAILURES) {
            try {
                more = remaining.tryAdvance(providers::add);
            } catch (ServiceConfigurationError | LinkageError e) {
                failures++;
                report("A plugin failed to load", e);
            }
        }
    }

    private Origin originOf(Class<?> type) {
        return origins.computeIfAbsent(type.getProtectionDomain(), domain -> Origin.of(type));
    }
}

package dev.residua.core;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.discovery.Problem;
import dev.residua.core.discovery.Registered;
import dev.residua.core.discovery.Registry;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.RegressorProvider;
import java.util.List;

/**
 * The checks that are available, where each came from, and what could not be loaded. Immutable.
 *
 * @since 1.0
 */
public final class Catalog {
    private final Registry registry;

    Catalog(Registry registry) {
        this.registry = registry;
    }

    /** Returns every check's description, family by family. */
    public List<CheckInfo> checks() {
        return registry.entries().stream().map(Registered::info).toList();
    }

    /**
     * Returns the providers of the plugins' kinds of regressor, by keyword, for {@link ModelSpec#parse(String, Iterable)}.
     *
     * @since 1.1
     */
    public List<RegressorProvider> regressorProviders() {
        return List.copyOf(registry.regressors().values());
    }

    /** Returns the families. */
    public List<String> families() {
        return registry.families();
    }

    /**
     * Returns the check with this id, with any options set.
     *
     * @throws ResiduaException if there is none
     */
    public DiagnosticCheck check(String id) {
        return registry.entry(id).check();
    }

    /**
     * Returns the plugin that supplied a check.
     *
     * @throws ResiduaException if there is no such check
     */
    public Plugin pluginOf(String id) {
        return new Plugin(registry.entry(id).plugin());
    }

    /**
     * Returns one line for each of the {@link #failures()}, for each estimator that was passed over, and for each jar
     * that was given as a plugin but declares no service.
     */
    public List<String> problems() {
        return registry.problems().stream().map(Problem::text).distinct().toList();
    }

    /**
     * Returns one line for each plugin or provider that failed to load, was refused, or repeated an id.
     *
     * @since 1.1
     */
    public List<String> failures() {
        return registry.problems().stream()
                .filter(Problem::isFailure)
                .map(Problem::text)
                .distinct()
                .toList();
    }
}

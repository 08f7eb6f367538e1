package dev.residua.core.model;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/** The regressor providers that Residua's own class loader sees. They are looked for only if a name needs one. */
final class InstalledProviders {
    private static final Supplier<List<RegressorProvider>> FOUND = Suppliers.memoize(InstalledProviders::find);

    static final Iterable<RegressorProvider> ALL = () -> FOUND.get().iterator();

    /** A class loader that cannot list its services fails the same way for ever. */
    private static final int MAX_FAILURES = 1000;

    private InstalledProviders() {}

    /** A broken provider is left out here, and named by {@code Catalog.problems()}. The order is the catalogue's. */
    private static List<RegressorProvider> find() {
        List<RegressorProvider> found = new ArrayList<>();
        Iterator<RegressorProvider> remaining = ServiceLoader.load(
                        RegressorProvider.class, RegressorProvider.class.getClassLoader())
                .iterator();
        int failures = 0;
        boolean more = true;
        while (more && failures < MAX_FAILURES) {
            try {
                more = remaining.hasNext();
                if (more) {
                    RegressorProvider provider = remaining.next();
                    Objects.requireNonNull(provider.keyword());
                    found.add(provider);
                }
            } catch (Exception | ServiceConfigurationError | LinkageError | AssertionError broken) {
                failures++;
            }
        }
        found.sort(Comparator.comparing((RegressorProvider provider) ->
                        !provider.getClass().getName().startsWith("dev.residua."))
                .thenComparing(provider -> provider.getClass().getName()));
        return List.copyOf(found);
    }
}

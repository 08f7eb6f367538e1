package dev.residua.cli;

import com.google.common.base.Suppliers;
import dev.residua.core.Catalog;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.Closure;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.model.Variance;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** All of a model but its orders. Advice is appended to a command line, so later options override or add to earlier. */
final class TermOptions {
    /** What lies between commas. A name in double quotes may hold commas of its own. */
    private static final Pattern ITEM = Pattern.compile("\\s*\"(?:[^\"]++|\"\")*+\"[^,]*|[^,]+");

    @Option(
            names = "--transform",
            paramLabel = "NAME",
            description =
                    "none, log, sqrt, a Box-Cox power, logit (for shares), logit[0..250] (for other limits), or auto."
                            + " With stated orders, auto picks none or log; without them, it tries sqrt too.")
    @Nullable
    String transform;

    @Option(
            names = "--mean",
            negatable = true,
            description = "Estimate a mean (default: only if nothing is differenced).")
    @Nullable
    Boolean mean;

    @Option(names = "--drift", negatable = true, description = "Estimate a straight-line trend.")
    @Nullable
    Boolean drift;

    @Option(
            names = "--regressors",
            paramLabel = "LIST",
            description =
                    "Effects to include: columns of the file, trading days (td, td1), leap-year, easter[8], seasonal,"
                            + " outliers like LS1983-02, and those in 'residua list'. 'none' clears any given"
                            + " earlier.")
    List<String> regressors = new ArrayList<>();

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "A CSV file of date, name and an optional window like -1..2. Each name becomes a regressor.")
    @Nullable
    Path events;

    /** Read once, for all the series of a batch. */
    private final Supplier<List<String>> eventNames =
            Suppliers.memoize(() -> events == null ? List.of() : EventFile.regressors(events));

    @Option(
            names = "--fix",
            paramLabel = "LIST",
            description = "Coefficients to hold at a value, like ar2=0. 'none' clears any given earlier.")
    List<String> fixed = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "ml (exact likelihood; the default) or css" + " (conditional least squares).")
    @Nullable
    EstimationMethod method;

    @Option(
            names = "--variance",
            paramLabel = "KIND",
            description =
                    "How the size of the errors changes: constant (the default), garch, seasonal, trend, break, or"
                            + " dates like break[1984-01/2008-09].")
    @Nullable
    String variance;

    @Option(
            names = "--shocks",
            paramLabel = "KIND",
            description = "The distribution of the errors: normal (the default), t (heavy tails), empirical (that of"
                    + " the residuals), or counts (negative binomial).")
    @Nullable
    Shocks shocks;

    @Option(
            names = "--closed",
            paramLabel = "LIST",
            description = "Times that are always 0, like 22:00-07:00, ..2023-04, Sun, Oct-Apr, or open:0 (whenever"
                    + " the column 'open' is 0). 'none' clears any given earlier.")
    List<String> closed = new ArrayList<>();

    @Option(
            names = "--running-total",
            negatable = true,
            description = "The values are a running total: model what each step adds.")
    @Nullable
    Boolean runningTotal;

    /** Whether the user has ruled out that closed times or a running total be looked for. */
    boolean forbidsValues() {
        return Boolean.FALSE.equals(runningTotal) || split(closed).contains("none");
    }

    boolean namesShocks() {
        return variance != null || shocks != null;
    }

    boolean isEmpty() {
        return transform == null
                && !namesShocks()
                && mean == null
                && drift == null
                && method == null
                && regressors.isEmpty()
                && events == null
                && closed.isEmpty()
                && runningTotal == null
                && fixed.isEmpty();
    }

    boolean asksForAutoTransform() {
        return "auto".equalsIgnoreCase(transform);
    }

    boolean namesTransform() {
        return transform != null && !asksForAutoTransform();
    }

    boolean forbidsDrift() {
        return drift != null && !drift;
    }

    /** A transform that the model states itself is kept. */
    ModelSpec applyTo(ModelSpec base, Catalog catalog) {
        ModelSpec spec = base;
        if (transform != null && !asksForAutoTransform() && base.transform().equals(Transform.none())) {
            spec = spec.withTransform(Transform.parse(transform));
        }
        spec = mean == null ? spec : spec.withMean(mean);
        spec = drift == null ? spec : spec.withDrift(drift);
        spec = method == null ? spec : spec.withMethod(method);
        spec = variance == null ? spec : spec.withVariance(Variance.parse(variance));
        spec = shocks == null ? spec : spec.withShocks(shocks);
        spec = runningTotal == null ? spec : spec.withRunningTotal(runningTotal);
        spec = spec.withClosures(Stream.concat(
                        spec.closures().stream(), afterLastNone(closed).stream().map(Closure::parse))
                .toList());
        for (String name : eventNames.get()) {
            spec = spec.plus(Regressor.parse(name, catalog.regressorProviders()));
        }
        for (String name : afterLastNone(regressors)) {
            spec = spec.plus(Regressor.parse(name, catalog.regressorProviders()));
        }
        for (String assignment : afterLastNone(fixed)) {
            spec = withFixed(spec, assignment);
        }
        return spec;
    }

    /** Returns a model without the parts that these options replace. */
    ModelSpec cleared(ModelSpec base) {
        ModelSpec spec = transform == null ? base : base.withTransform(Transform.none());
        spec = split(closed).contains("none") ? spec.withClosures(List.of()) : spec;
        for (Regressor regressor : split(regressors).contains("none") ? base.regressors() : List.<Regressor>of()) {
            spec = spec.minus(regressor);
        }
        for (String name : split(fixed).contains("none") ? base.fixed().keySet() : List.<String>of()) {
            spec = spec.withFree(name);
        }
        return spec;
    }

    private static List<String> afterLastNone(List<String> items) {
        List<String> names = split(items);
        return names.subList(names.lastIndexOf("none") + 1, names.size());
    }

    private static List<String> split(List<String> items) {
        return items.stream()
                .flatMap(list -> ITEM.matcher(list).results())
                .map(item -> item.group().strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static ModelSpec withFixed(ModelSpec spec, String assignment) {
        int equals = assignment.lastIndexOf('=');
        if (equals <= 0) {
            throw new ResiduaException("--fix takes a name and a value, like ar2=0, not '" + assignment + "'");
        }
        try {
            double value = new BigDecimal(assignment.substring(equals + 1).strip()).doubleValue();
            String name = assignment.substring(0, equals).strip();
            return spec.withFixed(name.startsWith("\"") ? Regressor.parse(name).name() : name, value);
        } catch (NumberFormatException e) {
            throw new ResiduaException("--fix " + assignment + ": the value is not a number", e);
        }
    }
}

package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.EstimationMethod;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The model. Advice is appended to a command line, so later options override or add to earlier ones. */
final class ModelOptions {
    private static final String AUTO = "auto";

    @Option(names = "--order", paramLabel = "p,d,q", description = "AR order, differences and MA order.")
    @Nullable
    String order;

    @Option(names = "--seasonal", paramLabel = "P,D,Q", description = "The same for the seasonal part.")
    @Nullable
    String seasonal;

    @Option(
            names = "--transform",
            paramLabel = "NAME",
            description = "none, log, sqrt, a Box-Cox power, or auto (none or log, by AICC).")
    @Nullable
    String transform;

    @Option(
            names = "--mean",
            negatable = true,
            description = "Estimate a mean (default: only if nothing is differenced).")
    @Nullable
    Boolean mean;

    @Option(names = "--drift", negatable = true, description = "Estimate a straight line in time.")
    @Nullable
    Boolean drift;

    @Option(
            names = "--regressors",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            description =
                    "A comma list of td, td1, leap-year, easter[8], seasonal, outliers like LS1983-02, and columns. 'none' clears those before it.")
    List<String> regressors = new ArrayList<>();

    @Option(
            names = "--fix",
            paramLabel = "NAME=VALUE",
            split = ",",
            hideParamSyntax = true,
            description = "A comma list of coefficients to hold, like ar2=0. 'none' clears those before it.")
    List<String> fixed = new ArrayList<>();

    @Option(names = "--method", paramLabel = "NAME", description = "ml (exact likelihood; the default) or css.")
    @Nullable
    EstimationMethod method;

    boolean hasOrders() {
        return order != null || seasonal != null;
    }

    boolean isEmpty() {
        return !hasOrders()
                && transform == null
                && mean == null
                && drift == null
                && method == null
                && regressors.isEmpty()
                && fixed.isEmpty();
    }

    /** Without orders the whole model is ours to choose, the transform included. */
    boolean choosesTransform() {
        return transform == null ? !hasOrders() : transform.equalsIgnoreCase(AUTO);
    }

    ModelSpec spec() {
        int[] regular = orders("--order", order);
        int[] yearly = orders("--seasonal", seasonal);
        return applyTo(
                ModelSpec.arima(regular[0], regular[1], regular[2]).withSeasonal(yearly[0], yearly[1], yearly[2]));
    }

    /** Adds everything but the orders. A transform that the model states itself is kept. */
    ModelSpec applyTo(ModelSpec base) {
        ModelSpec spec = base;
        if (transform != null
                && !transform.equalsIgnoreCase(AUTO)
                && base.transform().equals(Transform.none())) {
            spec = spec.withTransform(Transform.parse(transform));
        }
        spec = mean == null ? spec : spec.withMean(mean);
        spec = drift == null ? spec : spec.withDrift(drift);
        spec = method == null ? spec : spec.withMethod(method);
        for (String name : afterLastNone(regressors)) {
            spec = spec.plus(Regressor.parse(name));
        }
        for (String assignment : afterLastNone(fixed)) {
            spec = withFixed(spec, assignment);
        }
        return spec;
    }

    /** The columns of the file that a model regresses on. */
    static List<String> columnsOf(ModelSpec spec) {
        return spec.regressors().stream()
                .filter(regressor -> regressor.kind() == Regressor.Kind.COLUMN)
                .map(Regressor::name)
                .toList();
    }

    private static List<String> afterLastNone(List<String> items) {
        List<String> names = items.stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        return names.subList(names.lastIndexOf("none") + 1, names.size());
    }

    private static ModelSpec withFixed(ModelSpec spec, String assignment) {
        int equals = assignment.lastIndexOf('=');
        try {
            if (equals > 0) {
                double value = new BigDecimal(assignment.substring(equals + 1).strip()).doubleValue();
                return spec.withFixed(assignment.substring(0, equals).strip(), value);
            }
        } catch (NumberFormatException e) {
            throw new ResiduaException("--fix " + assignment + ": the value is not a number", e);
        }
        throw new ResiduaException("--fix takes a name and a value, like ar2=0, not '" + assignment + "'");
    }

    private static int[] orders(String option, @Nullable String text) {
        if (text == null) {
            return new int[3];
        }
        String[] numbers = text.replace('(', ' ').replace(')', ' ').strip().split("[ ,]+", -1);
        if (numbers.length != 3 || !Arrays.stream(numbers).allMatch(number -> number.matches("\\d{1,9}"))) {
            throw new ResiduaException(option + " takes three whole numbers, like 0,1,1, not '" + text + "'");
        }
        return Arrays.stream(numbers).mapToInt(Integer::parseInt).toArray();
    }
}

package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelChoice;
import dev.residua.core.ModelRequest;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** One model: its orders, if they are given, and its other terms. */
final class ModelOptions {
    private static final Pattern ORDERS = Pattern.compile("\\(? *(\\d{1,9})[ ,]+(\\d{1,9})[ ,]+(\\d{1,9}) *\\)?");

    /** A longer one is spelt out only as options, and above its coefficients. */
    private static final int LONGEST_NAMED_MODEL = 100;

    @Option(names = "--order", paramLabel = "p,d,q", description = "AR order, differences and MA order.")
    @Nullable
    String order;

    @Option(names = "--seasonal", paramLabel = "P,D,Q", description = "The same for the seasonal part.")
    @Nullable
    String seasonal;

    @Option(
            names = "--find-regressors",
            negatable = true,
            description = "Add the outliers and calendar effects that the checks find (default: only if no orders are"
                    + " given).")
    @Nullable
    Boolean findsRegressors;

    @Mixin
    TermOptions terms;

    @Spec
    CommandSpec options;

    /** Returns the names of the options that were given. */
    List<String> stated() {
        return options.options().stream()
                .filter(option -> !option.originalStringValues().isEmpty())
                .map(option -> option.negatable() && Boolean.FALSE.equals(option.getValue())
                        ? option.longestName().replace("--", "--no-")
                        : option.longestName())
                .toList();
    }

    /** Whether an option, by its long name, is one of these. */
    boolean includes(String option) {
        return options.optionsMap().containsKey(option);
    }

    boolean asksForRegressors() {
        return Boolean.TRUE.equals(findsRegressors);
    }

    boolean forbidsRegressors() {
        return Boolean.FALSE.equals(findsRegressors);
    }

    List<String> notesBesideSpec() {
        return forbidsRegressors()
                ? List.of("--no-find-regressors does not apply, as the X-13 spec says what is searched for.")
                : List.of();
    }

    /** For a run that fits no model. */
    List<String> notesWithoutFit() {
        return asksForRegressors() ? List.of("--find-regressors does not apply, as no model is fitted.") : List.of();
    }

    boolean hasOrders() {
        return order != null || seasonal != null;
    }

    boolean isEmpty() {
        return !hasOrders() && terms.isEmpty();
    }

    /** Orders that are not given are zero. */
    ModelSpec spec(Catalog catalog) {
        int[] regular = orders("--order", order);
        int[] cyclic = orders("--seasonal", seasonal);
        return terms.applyTo(
                ModelSpec.arima(regular[0], regular[1], regular[2]).withSeasonal(cyclic[0], cyclic[1], cyclic[2]),
                catalog);
    }

    /** As {@link #spec}, but refuses seasonal orders for a series without seasons. */
    ModelSpec specFor(TimeSeries series, Catalog catalog) {
        ModelSpec spec = spec(catalog);
        if (series.period() == 1 && spec.isSeasonal()) {
            throw new ResiduaException(
                    "--seasonal needs a period of 2 or more, but the series has period 1; give --period");
        }
        return spec;
    }

    /** Returns the model for a series, with what the reader should know about whatever the options left open. */
    Chosen choose(TimeSeries series, Engine engine) {
        Diagnostics diagnostics = engine.diagnostics();
        List<String> notes = new ArrayList<>();
        ModelSpec spec = engine.suited(specFor(series, diagnostics.catalog()), series, notes::add);
        if (hasOrders()) {
            return new Chosen(diagnostics.choose(series, request(spec)), notes, List.of());
        }
        ModelChoice choice = diagnostics.choose(series, automatic(series, engine));
        ModelSpec chosen = choice.model().spec();
        String name = chosen.toString().length() <= LONGEST_NAMED_MODEL ? chosen.toString() : "one";
        return new Chosen(choice, notes, List.of("No model was given, so " + name + " was chosen."))
                .explained("To change the model, start from the options " + chosen.toOptions());
    }

    /** Fits a model that is settled already, with whatever the options change in it. */
    Chosen refit(ModelSpec base, TimeSeries series, Diagnostics diagnostics, List<String> notes) {
        return new Chosen(diagnostics.choose(series, request(over(base, diagnostics.catalog()))), notes, List.of());
    }

    /** Leaves open only what the options ask to have chosen. */
    private ModelRequest request(ModelSpec spec) {
        ModelRequest request = ModelRequest.of(spec);
        request = terms.asksForAutoTransform() ? request.choosing(ModelRequest.Part.TRANSFORM) : request;
        return asksForRegressors() ? request.choosing(ModelRequest.Part.REGRESSORS) : request;
    }

    /** Returns a model as the options change it, just as if they followed the options that state it. */
    ModelSpec over(ModelSpec base, Catalog catalog) {
        ModelSpec spec = base;
        if (order != null) {
            int[] regular = orders("--order", order);
            spec = spec.withOrder(ArmaFactor.AR, regular[0])
                    .withDifferences(regular[1], spec.seasonalDifferences())
                    .withOrder(ArmaFactor.MA, regular[2]);
        }
        if (seasonal != null) {
            int[] cyclic = orders("--seasonal", seasonal);
            spec = spec.withSeasonal(cyclic[0], cyclic[1], cyclic[2]);
        }
        return terms.applyTo(terms.cleared(spec), catalog);
    }

    /** Leaves open all that the options other than the orders do not state. */
    ModelRequest automatic(TimeSeries series, Engine engine) {
        ModelSpec stated =
                terms.applyTo(ModelSpec.arima(0, 0, 0), engine.diagnostics().catalog());
        return leavingOpen(engine.suited(stated, series, note -> {}));
    }

    /** Returns what the options state and leave open, before any series is known. */
    ModelRequest requestForAll(Catalog catalog) {
        return hasOrders() ? request(spec(catalog)) : leavingOpen(spec(catalog));
    }

    private ModelRequest leavingOpen(ModelSpec stated) {
        ModelRequest request = ModelRequest.automatic(stated);
        request = terms.namesTransform() ? request.keeping(ModelRequest.Part.TRANSFORM) : request;
        request = terms.forbidsDrift() ? request.keeping(ModelRequest.Part.DRIFT) : request;
        request = terms.namesShocks() ? request.keeping(ModelRequest.Part.SHOCKS) : request;
        request = terms.forbidsValues() ? request.keeping(ModelRequest.Part.VALUES) : request;
        return forbidsRegressors() ? request.keeping(ModelRequest.Part.REGRESSORS) : request;
    }

    private static int[] orders(String option, @Nullable String text) {
        if (text == null) {
            return new int[3];
        }
        Matcher numbers = ORDERS.matcher(text);
        if (!numbers.matches()) {
            throw new ResiduaException(option + " takes three whole numbers, like 0,1,1, not '" + text + "'"
                    + (option.equals("--seasonal") && text.split(",", -1).length == 4
                            ? "; the period goes in --period"
                            : ""));
        }
        return IntStream.rangeClosed(1, 3)
                .map(group -> Integer.parseInt(numbers.group(group)))
                .toArray();
    }
}

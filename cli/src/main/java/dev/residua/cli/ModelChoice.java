package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.overfitting.OrderSearch;
import dev.residua.overfitting.Selection;
import java.util.Arrays;
import java.util.List;

/** The fitted model for a series, with what the reader should know about whatever the options left open. */
record ModelChoice(FittedModel model, List<String> notes) {
    /** The margin in AICC that the order search, too, asks of logs. */
    private static final double CLEAR_GAIN = 2;

    static ModelChoice of(TimeSeries series, ModelOptions options, Engine engine) {
        if (series.period() == 1 && options.spec().isSeasonal()) {
            throw new ResiduaException(
                    "--seasonal needs a period of 2 or more, but the series has period 1; give --period");
        }
        if (!options.hasOrders()) {
            Selection selection = select(series, OrderSearch.of(engine.estimator()), options, engine);
            String note = "No model was given. " + selection + " To change it, start from the options "
                    + selection.best().spec().toOptions();
            return new ModelChoice(selection.best(), List.of(note));
        }
        return options.terms.asksForAutoTransform()
                ? withBetterTransform(series, options.spec(), engine.estimator())
                : new ModelChoice(engine.estimator().fit(series, options.spec()), List.of());
    }

    /** Runs a search under the options other than the orders. Unless a transform is named, it chooses that too. */
    static Selection select(TimeSeries series, OrderSearch search, ModelOptions options, Engine engine) {
        OrderSearch ready =
                (options.terms.namesTransform() ? search : search.withAutoTransform()).withThreads(engine.threads());
        Selection selection = ready.withBase(options.spec()).run(series);
        if (options.terms.forbidsDrift() && selection.best().spec().hasDrift()) {
            // A search tries a drift only where the series is differenced, and not if it is told there is no mean.
            return ready.withBase(options.spec().withMean(false)).run(series);
        }
        return selection;
    }

    static ModelChoice withBetterTransform(TimeSeries series, ModelSpec spec, ModelEstimator estimator) {
        FittedModel plain = estimator.fit(series, spec);
        if (Arrays.stream(series.values()).anyMatch(value -> value <= 0)) {
            return new ModelChoice(plain, List.of("No transform: logs need values above 0."));
        }
        FittedModel logs = estimator.fit(series, spec.withTransform(Transform.log()));
        double gain = plain.criteria().aicc() - logs.criteria().aicc();
        String evidence = " the AICC of " + spec + " by " + Numbers.fixed(Math.abs(gain), 1) + ".";
        return gain >= CLEAR_GAIN
                ? new ModelChoice(logs, List.of("Logs are taken: they lower" + evidence))
                : new ModelChoice(
                        plain, List.of("No transform: logs " + (gain < 0 ? "raise" : "barely lower") + evidence));
    }
}

package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.List;

/** The model for a series, with what the reader should know about how it was chosen. */
record ModelChoice(FittedModel model, List<String> notes) {
    static ModelChoice of(TimeSeries series, ModelOptions options, Engine engine) {
        if (options.choosesTransform() || !options.hasOrders()) {
            throw new ResiduaException("give the model with --order and --seasonal, and a transform other than auto");
        }
        return new ModelChoice(engine.diagnostics().estimator().fit(series, options.spec()), List.of());
    }
}

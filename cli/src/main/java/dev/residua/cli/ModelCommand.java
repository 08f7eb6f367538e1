package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.X13Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that works on one model a series: that of the options, of an X-13 spec, or of --load. */
abstract class ModelCommand extends SeriesCommand {
    @Mixin
    ModelOptions model;

    @Option(
            names = "--save",
            paramLabel = "MODEL",
            description = "Save the model to this file; in a batch, all of them.")
    @Nullable
    Path save;

    @Option(names = "--load", paramLabel = "MODEL", description = "Use the saved model, without fitting it again.")
    @Nullable
    Path load;

    @Option(
            names = "--refit",
            description = "With --load: keep the model's terms, and estimate its coefficients again.")
    boolean refit;

    @Override
    final @Nullable Path saveTo() {
        return save;
    }

    @Override
    final @Nullable Path loadFrom() {
        if (load == null && refit) {
            throw new ResiduaException("--refit goes with --load");
        }
        if (load != null && !refits() && !model.isEmpty()) {
            throw new ResiduaException(
                    "--load takes the model as it was saved; to change it with model options, add --refit");
        }
        return load;
    }

    boolean refits() {
        return refit;
    }

    @Override
    final List<Regressor> regressors(Catalog catalog) {
        return termsToRead(model.spec(catalog));
    }

    /** Returns the model on the observations that it is to be judged by: the series, or a spec's {@code modelspan}. */
    final ModelOptions.Chosen choose(TimeSeries series, Engine engine) {
        return choose(series, engine, false);
    }

    /** Returns the model on all that is known up to the end of the series. */
    final ModelOptions.Chosen chooseUpToDate(TimeSeries series, Engine engine) {
        return choose(series, engine, true);
    }

    private ModelOptions.Chosen choose(TimeSeries series, Engine engine, boolean upToDate) {
        X13Spec spec = engine.spec();
        List<String> notes = new ArrayList<>();
        if (load != null) {
            FittedModel saved = engine.savedModel(series);
            FittedModel applied = upToDate && !refits() ? saved.extendTo(series) : saved.applyTo(series);
            if (refits()) {
                return model.refit(
                        withoutSpentOutliers(applied, notes),
                        applied.series().asRecorded(),
                        engine.diagnostics(),
                        notes);
            }
            notes.add("The model was fitted to " + span(saved.series()) + ", and is not fitted again."
                    + (applied.series().length() > series.length()
                            ? " Its saved values supply the time before the series."
                            : ""));
            notes.addAll(model.notesWithoutFit());
            return new ModelOptions.Chosen(applied, notes);
        }
        if (spec == null) {
            return model.choose(series, engine);
        }
        notes.addAll(model.notesBesideSpec());
        FittedModel fitted = spec.fit(engine.diagnostics(), notes::add);
        if (!model.isEmpty() || model.asksForRegressors()) {
            fitted = model.refit(fitted.spec(), fitted.series(), engine.diagnostics(), notes)
                    .model();
        }
        if (upToDate && fitted.series().length() < series.length()) {
            notes.add("The coefficients are those of the modelspan, " + span(fitted.series()) + ".");
            fitted = fitted.applyTo(fitted.series().withValues(series.values()));
        }
        return new ModelOptions.Chosen(fitted, notes);
    }

    /** An outlier before the window has nothing left to estimate it from. */
    private static ModelSpec withoutSpentOutliers(FittedModel applied, List<String> notes) {
        ModelSpec spec = applied.spec();
        for (Regressor regressor : applied.spec().regressors()) {
            int onset = regressor.onset(applied.series()).orElse(1);
            boolean isShift = regressor.outlierType().equals(Optional.of(OutlierType.LS));
            if (regressor.kind() == Regressor.Kind.OUTLIER
                    && onset < (isShift ? 1 : 0)
                    && !spec.fixed().containsKey(regressor.name())) {
                spec = spec.minus(regressor);
                notes.add(regressor + " lies before the series, and is left out.");
            }
        }
        return spec;
    }

    private static String span(TimeSeries series) {
        return series.label(0) + " to " + series.label(series.length() - 1);
    }
}

package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.X13Spec;
import dev.residua.report.CommandWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    @Option(
            names = "--then",
            arity = "0",
            parameterConsumer = ModelChange.Collector.class,
            description =
                    "Choose or load the model first, and then change it by the model options and --span that follow.")
    List<ModelChange> changes = new ArrayList<>();

    /** After --then, a {@link ModelChange} takes this option. */
    @Option(names = "--drop", paramLabel = "LIST", description = "After --then: regressors to take out of the model.")
    List<String> droppedTooEarly = new ArrayList<>();

    @Override
    final @Nullable Path saveTo() {
        return save;
    }

    @Override
    final @Nullable Path loadFrom() {
        if (!droppedTooEarly.isEmpty()) {
            throw new ResiduaException("--drop goes after --then, as in --then --drop td1");
        }
        if (load == null && refit) {
            throw new ResiduaException("--refit goes with --load");
        }
        if (load != null && !refits() && !model.isEmpty()) {
            throw new ResiduaException(
                    "--load takes the model as it was saved; to change it with model options, add --refit,"
                            + " or put them after --then");
        }
        return load;
    }

    boolean refits() {
        return refit;
    }

    @Override
    final List<Regressor> regressors(Catalog catalog) {
        return Stream.concat(Stream.of(model), changes.stream().map(change -> change.model))
                .flatMap(options -> termsToRead(options.spec(catalog)).stream())
                .toList();
    }

    final boolean cutsAfterChoice() {
        return changes.stream().anyMatch(change -> !change.spans.isEmpty());
    }

    /**
     * Returns the writer of commands that fit other models to this series. It spells such a model out, or gives it as a
     * change to the model of the typed command if that is shorter. A saved model or a spec can only be changed.
     */
    final CommandWriter commands(String subcommand, Chosen chosen, Engine engine) {
        return (target, span) -> {
            if (Source.isHosted()) {
                return Optional.empty();
            }
            String cuts = Stream.concat(
                            changes.stream().flatMap(change -> change.spans.stream()),
                            span.map(Span::toString).stream())
                    .map(each -> TypedCommand.option("--span", each) + " ")
                    .collect(Collectors.joining());
            // By the time that the command is run, a file that is saved over holds this run's model.
            ModelSpec origin = replacesLoadedModel() ? chosen.model().spec() : chosen.origin();
            String change = (cuts + ModelChange.between(origin, target)).strip();
            boolean lacksRefit = load != null && !refit && (refits() || change.isEmpty());
            String ending = (lacksRefit ? "--refit " : "") + (change.isEmpty() ? "" : "--then " + change);
            String changed = typed().retyped(
                            subcommand, engine, option -> !(replacesLoadedModel() && model.includes(option)), ending);
            if (load != null || engine.spec() != null) {
                return Optional.of(changed);
            }
            String spelled =
                    typed().retyped(subcommand, engine, option -> !model.includes(option), cuts + target.toOptions());
            return Optional.of(spelled.length() <= changed.length() || readsMore(target, engine) ? spelled : changed);
        };
    }

    /** A further column or lag can change which rows are read, and so which model would be chosen before --then. */
    private boolean readsMore(ModelSpec target, Engine engine) {
        ModelSpec stated = model.spec(engine.diagnostics().catalog());
        return !columnsOf(termsToRead(stated).stream()).containsAll(columnsOf(termsToRead(target).stream()));
    }

    /** Returns the model on the observations that it is to be judged by: the series, or a spec's {@code modelspan}. */
    final Chosen choose(TimeSeries series, Engine engine) {
        return choose(series, engine, false);
    }

    /** Returns the model on all that is known up to the end of the series. */
    final Chosen chooseUpToDate(TimeSeries series, Engine engine) {
        return choose(series, engine, true);
    }

    private Chosen choose(TimeSeries series, Engine engine, boolean upToDate) {
        X13Spec spec = engine.spec();
        Chosen chosen = load != null
                ? loaded(series, engine, upToDate)
                : spec == null ? model.choose(series, engine) : ofSpec(spec, engine);
        boolean hasModelSpan = spec != null && chosen.model().series().length() < series.length();
        for (ModelChange change : changes) {
            chosen = chosen.changedTo(changed(chosen.model(), change, engine));
        }
        if (!upToDate || !hasModelSpan) {
            return chosen;
        }
        if (cutsAfterChoice()) {
            throw new ResiduaException("a --span after --then does not go with the modelspan of the X-13 spec");
        }
        FittedModel fitted = chosen.model();
        return chosen.with(fitted.applyTo(fitted.series().withValues(series.values())))
                .noting("The coefficients are those of the modelspan, " + span(fitted.series()) + ".");
    }

    private Chosen loaded(TimeSeries series, Engine engine, boolean upToDate) {
        List<String> notes = new ArrayList<>();
        FittedModel saved = engine.savedModel(series);
        boolean isFittedAgain = refits() || !changes.isEmpty();
        FittedModel applied = upToDate && !isFittedAgain ? saved.extendTo(series) : saved.applyTo(series);
        if (refits()) {
            return model.refit(
                    withoutSpentOutliers(applied.spec(), applied.series(), notes),
                    applied.series().asRecorded(),
                    engine.diagnostics(),
                    notes);
        }
        if (!isFittedAgain) {
            notes.add("The model was fitted to " + span(saved.series()) + ", and is not fitted again."
                    + (applied.series().length() > series.length()
                            ? " The earlier values that were saved with it are used too."
                            : ""));
        }
        notes.addAll(model.notesWithoutFit());
        return new Chosen(applied, notes);
    }

    private Chosen ofSpec(X13Spec spec, Engine engine) {
        List<String> notes = new ArrayList<>(model.notesBesideSpec());
        FittedModel fitted = spec.fit(engine.diagnostics(), notes::add);
        return !model.isEmpty() || model.asksForRegressors()
                ? model.refit(fitted.spec(), fitted.series(), engine.diagnostics(), notes)
                : new Chosen(fitted, notes);
    }

    private static Chosen changed(FittedModel before, ModelChange change, Engine engine) {
        List<String> notes = new ArrayList<>();
        TimeSeries series = change.cut(before.series().asRecorded());
        ModelSpec kept = withoutSpentOutliers(change.dropFrom(before.spec(), engine, notes), series, notes);
        change.requirePositionsToStay(kept, before.series(), engine);
        return change.model
                .refit(kept, series, engine.diagnostics(), notes)
                .explained("The options after --then changed the model, and it was fitted again.");
    }

    /** An outlier before the window has nothing left to estimate it from. */
    private static ModelSpec withoutSpentOutliers(ModelSpec whole, TimeSeries series, List<String> notes) {
        ModelSpec spec = whole;
        for (Regressor regressor : whole.regressors()) {
            int onset = regressor.onset(series).orElse(1);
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

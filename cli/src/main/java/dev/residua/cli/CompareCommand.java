package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelChoice;
import dev.residua.core.ModelRequest;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ForecastComparison;
import dev.residua.io.X13Spec;
import dev.residua.overfitting.ComparedModel;
import dev.residua.overfitting.ModelComparison;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Set models side by side, and recommend one.",
            "--transform, --regressors and the like apply to every model."
        },
        footer = {
            "  residua compare sales.csv --model \"(0 1 1)(0 1 1)\" --model \"(0 1 1)(0 1 1) log\"",
            "  residua compare sales.csv --transform log --model \"(0 1 1)(0 1 1) td1\" --model \"(1 1 0)(0 1 1)\"",
            "  residua compare sales.csv --model \"(0 1 1)(0 1 1)\" --model \"(0 1 1)(0 1 1) span=2015..\""
        })
final class CompareCommand extends SeriesCommand {
    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description =
                    "Orders like (0 1 1)(0 1 1), then any of log, sqrt, lambda=0.3, mean, no-mean, drift, regressors,"
                            + " ar2=0 and span=FROM..TO. Give two or more, or one to compare with the model of an X-13"
                            + " spec.")
    List<String> models = new ArrayList<>();

    @Mixin
    TermOptions terms;

    @Mixin
    TestOptions tests;

    @Option(
            names = "--known",
            split = ",",
            paramLabel = "LIST",
            description = "Events like LS1983-02 whose dates you knew beforehand. AICC can then compare models with"
                    + " and without them.")
    List<String> known = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The date or position from which the first out-of-sample forecast is made.")
    @Nullable
    String firstOrigin;

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        if (models.size() < (readsSpecs() ? 1 : 2)) {
            throw new ResiduaException(
                    "give two or more models, like --model \"(0 1 1)(0 1 1)\" --model \"(1 1 0)(0 1 1)\"");
        }
        return tests.applyTo(diagnostics);
    }

    @Override
    List<Regressor> regressors(Catalog catalog) {
        return entries(catalog).stream()
                .flatMap(entry -> termsToRead(entry.spec()).stream())
                .toList();
    }

    private List<ComparedModel> entries(Catalog catalog) {
        return models.stream()
                .map(text -> ComparedModel.parse(text, catalog.regressorProviders()))
                .map(entry -> entry.withSpec(terms.applyTo(entry.spec(), catalog)))
                .toList();
    }

    @Override
    Outcome analyse(TimeSeries given, Engine engine) {
        Catalog catalog = engine.diagnostics().catalog();
        List<ComparedModel> entries = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        TimeSeries series = given;
        X13Spec source = engine.spec();
        if (source != null) {
            FittedModel stated = source.fit(engine.diagnostics(), notes::add);
            series = stated.series();
            entries.add(ComparedModel.of(terms.applyTo(stated.spec(), catalog)));
        }
        for (ComparedModel entry : entries(catalog)) {
            if (terms.asksForAutoTransform() && entry.spec().transform().equals(Transform.none())) {
                ModelChoice choice = engine.diagnostics()
                        .choose(entry.cut(series), ModelRequest.of(entry.spec()).choosing(ModelRequest.Part.TRANSFORM));
                notes.addAll(choice.notes());
                entries.add(entry.withSpec(choice.model().spec()));
            } else {
                entries.add(entry);
            }
        }
        // The contests must count from the same first row as the comparison, which drops those that a lag lacks.
        for (ComparedModel entry : entries) {
            series = entry.spec().prepare(series).asRecorded();
        }
        return endingOnModel(
                comparison(series, engine).runWithSpans(series, entries).toSummary(), notes, engine);
    }

    private ModelComparison comparison(TimeSeries series, Engine engine) {
        String origin = firstOrigin;
        if (origin != null) {
            requireWithin(series, origin);
        }
        return ModelComparison.of(engine.diagnostics())
                .withKnown(known.stream()
                        .map(name -> Regressor.parse(
                                name, engine.diagnostics().catalog().regressorProviders()))
                        .toList())
                .withContest((first, second) -> origin == null
                        ? ForecastComparison.over(series, engine.estimator(), first, second)
                        : ForecastComparison.over(series, engine.estimator(), first, second, origin));
    }

    /** The comparison would carry on without forecasts, and recommend a model on less evidence than was asked for. */
    private static void requireWithin(TimeSeries series, String origin) {
        int index = series.locate(origin).orElse(-1);
        if (index < 0 || index >= series.length() - 1) {
            throw new ResiduaException("--from takes a date or position before the last of the series, which runs from "
                    + series.label(0) + " to " + series.label(series.length() - 1) + ", not '" + origin + "'");
        }
    }
}

package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelChoice;
import dev.residua.core.ModelRequest;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ForecastComparison;
import dev.residua.io.X13Spec;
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
            "  residua compare sales.csv --transform log --model \"(0 1 1)(0 1 1) td1\" --model \"(1 1 0)(0 1 1)\""
        })
final class CompareCommand extends SeriesCommand {
    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description =
                    "Orders like (0 1 1)(0 1 1), then any of log, sqrt, lambda=0.3, mean, no-mean, drift, regressors and ar2=0. Give two or more, or one beside a spec's.")
    List<String> models = new ArrayList<>();

    @Mixin
    TermOptions terms;

    @Mixin
    TestOptions tests;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The first origin of the out-of-sample forecasts, or its position.")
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
        return specs(catalog).stream()
                .flatMap(spec -> spec.regressors().stream())
                .toList();
    }

    private List<ModelSpec> specs(Catalog catalog) {
        return models.stream()
                .map(text -> terms.applyTo(ModelSpec.parse(text, catalog.regressorProviders()), catalog))
                .toList();
    }

    @Override
    Outcome analyse(TimeSeries given, Engine engine) {
        List<ModelSpec> specs = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        TimeSeries series = given;
        X13Spec source = engine.spec();
        if (source != null) {
            FittedModel stated = source.fit(engine.diagnostics(), notes::add);
            series = stated.series();
            specs.add(terms.applyTo(stated.spec(), engine.diagnostics().catalog()));
        }
        for (ModelSpec spec : specs(engine.diagnostics().catalog())) {
            if (terms.asksForAutoTransform() && spec.transform().equals(Transform.none())) {
                ModelChoice choice = engine.diagnostics()
                        .choose(series, ModelRequest.of(spec).choosing(ModelRequest.Part.TRANSFORM));
                notes.addAll(choice.notes());
                specs.add(choice.model().spec());
            } else {
                specs.add(spec);
            }
        }
        if (firstOrigin != null) {
            requireWithin(series, firstOrigin);
        }
        ModelComparison comparison = ModelComparison.of(engine.diagnostics())
                .withContest((first, second) -> firstOrigin == null
                        ? ForecastComparison.of(engine.estimator(), first, second)
                        : ForecastComparison.of(engine.estimator(), first, second, firstOrigin));
        return Outcome.of(comparison.run(series, specs).toSummary(), notes);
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

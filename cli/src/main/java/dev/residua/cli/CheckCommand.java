package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.Report;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Check whether a model is adequate, and say how to repair it.",
            "Without --order or --seasonal, a model is chosen first."
        },
        footer = {
            "  residua check sales.csv",
            "  residua check sales.csv --transform log --order 0,1,1 --seasonal 0,1,1 -o report.html",
            "  residua check errors.csv --residuals --fitted-params 2 --period 12",
            "  residua check shops.csv --by shop --checks latest-value"
        })
final class CheckCommand extends ModelCommand {
    @Mixin
    CheckOptions checks;

    @Option(names = "--residuals", description = "The values are the residuals of a model fitted elsewhere.")
    boolean residuals;

    @Option(
            names = "--fitted-params",
            paramLabel = "K",
            description = "With --residuals: the number of ARMA coefficients fitted (default: 0).")
    @Nullable
    Integer fittedParameters;

    @Option(names = "--fitted", paramLabel = "NAME", description = "With --residuals: the column of fitted values.")
    @Nullable
    String fitted;

    @Option(
            names = "--deviations",
            paramLabel = "NAME",
            description = "With --residuals: the column of conditional standard deviations.")
    @Nullable
    String deviations;

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        if (residuals && (!model.isEmpty() || !changes.isEmpty())) {
            throw new ResiduaException(
                    "--residuals fits no model, so it takes no model options; give the number of ARMA coefficients in"
                            + " --fitted-params");
        }
        if (residuals && (save != null || load != null)) {
            throw new ResiduaException("--residuals fits no model, so there is none to save or load");
        }
        if (!residuals && (fittedParameters != null || fitted != null)) {
            throw new ResiduaException("--fitted-params and --fitted go with --residuals");
        }
        if (!residuals && deviations != null) {
            throw new ResiduaException("--deviations goes with --residuals");
        }
        if (fittedParameters != null && fittedParameters < 0) {
            throw new ResiduaException("--fitted-params must be 0 or more, not " + fittedParameters);
        }
        input.readsOtherColumns = checks.needsOtherColumns(diagnostics);
        return checks.applyTo(diagnostics);
    }

    @Override
    List<String> covariates(Catalog catalog) {
        return residuals
                ? Stream.of(fitted, deviations).filter(Objects::nonNull).toList()
                : super.covariates(catalog);
    }

    @Override
    boolean screensNewestValue() {
        return checks.namesLatestValue();
    }

    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        if (residuals) {
            Diagnosis diagnosis = engine.diagnostics().run(asResiduals(series));
            return new Outcome(Report.of(diagnosis).withNotes(model.notesWithoutFit()), checks.fails(diagnosis), null);
        }
        Chosen choice = choose(series, engine);
        Diagnosis diagnosis = engine.diagnostics().run(choice.model());
        return new Outcome(
                choice.annotate(Report.of(diagnosis)).withCommands(commands("check", choice, engine)),
                checks.fails(diagnosis),
                diagnosis.model().orElse(null));
    }

    private Residuals asResiduals(TimeSeries series) {
        if (fittedParameters != null && fittedParameters >= series.observedCount()) {
            throw new ResiduaException(
                    "--fitted-params must be below the number of residuals, " + series.observedCount());
        }
        Residuals given = Residuals.of(series).withFittedParameters(fittedParameters == null ? 0 : fittedParameters);
        given = fitted == null ? given : given.withFittedValues(column(series, fitted));
        return deviations == null ? given : given.standardisedBy(column(series, deviations));
    }

    private static double[] column(TimeSeries series, String name) {
        double[] values = series.covariate(name)
                .orElseThrow(() -> new ResiduaException("the column '" + name + "' must hold numbers"));
        return Arrays.copyOf(values, series.length());
    }
}

package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.X13Spec;
import dev.residua.overfitting.OrderSearch;
import dev.residua.overfitting.Selection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Search for the orders with the lowest AICC.",
            "Here --order and --seasonal give the differences and the largest orders to try. Differences and a transform that are not given are chosen first."
        },
        footer = {
            "  residua select sales.csv",
            "  residua select sales.csv --transform log --order 3,1,3 --seasonal 1,1,1",
            "  residua select sunspots.csv --transform sqrt --order 9,0,0 --subsets"
        })
final class SelectCommand extends SeriesCommand {
    /** Beyond this, finding the automatic model for a note would take seconds, and far longer than the search. */
    private static final int MAX_LENGTH_FOR_NOTE = 5000;

    @Mixin
    ModelOptions model;

    @Option(
            names = "--differences",
            paramLabel = "d",
            description = "The number of differences (default: by the KPSS test).")
    @Nullable
    Integer differences;

    @Option(
            names = "--seasonal-differences",
            paramLabel = "D",
            description = "The number of seasonal differences (default: by seasonal strength).")
    @Nullable
    Integer seasonalDifferences;

    @Option(
            names = "--stepwise",
            negatable = true,
            description = "Change the orders a step at a time, rather than fit every combination (default: only if"
                    + " there are many).")
    @Nullable
    Boolean stepwise;

    @Option(names = "--subsets", description = "Also try models with some lags held at zero.")
    boolean subsets;

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        search(diagnostics);
        return diagnostics;
    }

    /** Names each stated option that the search does not follow. */
    private List<String> unusedOptions(TimeSeries series, Catalog catalog) {
        ModelSpec largest = model.spec(catalog);
        List<String> notes = new ArrayList<>();
        if (model.asksForRegressors()) {
            notes.add(
                    "--find-regressors does not apply, as select searches only the orders; 'check' finds regressors.");
        }
        if (series.period() == 1 && largest.isSeasonal()) {
            notes.add("--seasonal does not apply, as the series has period 1; give --period.");
        }
        if (differences != null && model.order != null && differences != largest.differences()) {
            notes.add("--differences " + differences + " overrides the differences of --order.");
        }
        if (seasonalDifferences != null
                && model.seasonal != null
                && seasonalDifferences != largest.seasonalDifferences()) {
            notes.add("--seasonal-differences " + seasonalDifferences + " overrides the differences of --seasonal.");
        }
        return notes;
    }

    @Override
    List<Regressor> regressors(Catalog catalog) {
        return termsToRead(model.spec(catalog));
    }

    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        Diagnostics diagnostics = engine.diagnostics();
        X13Spec spec = engine.spec();
        List<String> notes = unusedOptions(series, diagnostics.catalog());
        if (spec != null) {
            return besideSpec(spec, engine, notes);
        }
        ModelSpec base = engine.suited(model.spec(diagnostics.catalog()), series, notes::add);
        OrderSearch search = search(diagnostics).withThreads(engine.threads());
        search = model.terms.namesTransform() ? search : search.withAutoTransform();
        Selection selection = search.withBase(base).run(series);
        if (model.terms.forbidsDrift() && selection.best().spec().hasDrift()) {
            // Stating that there is no mean is how a search is told not to try a drift.
            selection = search.withBase(base.withMean(false)).run(series);
        }
        notes.addAll(differenceFromAutomatic(series, selection.best().spec(), engine));
        return endingOnModel(selection.toSummary(), notes, engine);
    }

    /** The spec gives the transform and the regressors, and the search the orders. */
    private Outcome besideSpec(X13Spec spec, Engine engine, List<String> notes) {
        notes.addAll(model.notesBesideSpec());
        FittedModel stated = spec.fit(engine.diagnostics(), notes::add);
        ModelSpec base = stated.spec().withDefaultMean();
        for (ArmaFactor factor : ArmaFactor.values()) {
            base = base.withOrder(factor, 0);
        }
        base = model.over(base.withDifferences(0, 0), engine.diagnostics().catalog());
        OrderSearch search = search(engine.diagnostics()).withThreads(engine.threads());
        search = model.terms.asksForAutoTransform() ? search.withAutoTransform() : search;
        notes.add("The spec's own model is " + stated.spec() + ".");
        return endingOnModel(search.withBase(base).run(stated.series()).toSummary(), notes, engine);
    }

    private List<String> differenceFromAutomatic(TimeSeries series, ModelSpec selected, Engine engine) {
        Diagnostics diagnostics = engine.diagnostics();
        if (series.length() > MAX_LENGTH_FOR_NOTE) {
            return List.of();
        }
        try {
            ModelSpec automatic = diagnostics
                    .choose(series, model.automatic(series, engine))
                    .model()
                    .spec();
            return automatic.equals(selected)
                    ? List.of()
                    : List.of(
                            "The automatic model of 'check' and 'forecast' differs: " + automatic
                                    + ". It also looks for regressors, and keeps a simple default unless the evidence is clear.");
        } catch (ResiduaException noAutomaticModel) {
            return List.of();
        }
    }

    private OrderSearch search(Diagnostics diagnostics) {
        OrderSearch search = OrderSearch.of(diagnostics.estimator());
        ModelSpec largest = model.spec(diagnostics.catalog());
        for (ArmaFactor factor : ArmaFactor.values()) {
            if ((factor.isSeasonal() ? model.seasonal : model.order) != null) {
                search = search.withMaxOrder(factor, largest.order(factor));
            }
        }
        search = model.order == null ? search : search.withDifferences(largest.differences());
        search = model.seasonal == null ? search : search.withSeasonalDifferences(largest.seasonalDifferences());
        search = differences == null ? search : search.withDifferences(differences);
        search = seasonalDifferences == null ? search : search.withSeasonalDifferences(seasonalDifferences);
        search = stepwise == null ? search : search.withStepwise(stepwise);
        return subsets ? search.withSubsets() : search;
    }
}

package dev.residua.cli;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.Workers;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.BacktestRanking;
import dev.residua.forecast.RollingOrigins;
import dev.residua.io.BacktestFile;
import dev.residua.io.BacktestReader;
import dev.residua.io.SeriesFile;
import dev.residua.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Judge past forecasts against what really happened.",
            "Give a table of forecasts from any program, or a series. For a series, Residua goes back to each of many"
                    + " past dates (the origins), chooses a model from the data up to then, and forecasts."
        },
        footer = {
            "  residua backtest cross-validation.csv -o report.html",
            "  residua backtest log.csv --time week --origin made --actual sold --forecast plan",
            "  residua backtest sales.csv --horizon 6 --origins 24 --save-table forecasts.csv"
        })
final class BacktestCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A table of forecasts, or a series; - is standard input.")
    String file;

    @Mixin
    BacktestOptions backtest;

    @Option(names = "--save-table", paramLabel = "FILE", description = "For a series: save the forecasts, as CSV.")
    @Nullable
    Path saveTo;

    @Mixin
    InputOptions input;

    @Mixin
    ModelOptions model;

    @Mixin
    CheckOptions checks;

    @Mixin
    OutputOptions output;

    @Mixin
    PluginOptions plugins;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: one for each core). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** The backtests of one series, and the report on them. */
    private record Judged(List<Backtest> backtests, Outcome outcome) {}

    @Override
    int run(Console console) throws IOException {
        output.format();
        Diagnostics diagnostics = checks.applyTo(plugins.discover()).withThreads(threads);
        if (checks.replicates != null || checks.seed != null) {
            console.note("--replicates and --seed do not apply, as a backtest simulates nothing");
        }
        RollingOrigins origins = backtest.rollingOrigins();
        claimOutputs();
        InputNotes notes = output.inputNotes(console);
        try (Reports out = output.open(console, file);
                SavedBacktests saved =
                        saveTo == null ? null : new SavedBacktests(Destination.file(saveTo, file, console));
                BacktestFile source = open(diagnostics, notes, console);
                ProgressBar progress = new ProgressBar(console, "origins")) {
            console.doing("judging forecasts");
            RollingOrigins paced = source.isBatch()
                    ? origins.withWorkers(Workers.onAllCores().withThreads(source.count() == 1 ? threads : 1))
                    : origins.withWorkers(Workers.onAllCores().withThreads(threads))
                            .withProgress(progress::update);
            Batch.Jobs<Judged> jobs = source.series().isPresent()
                    ? ofSeries(source.series().get(), paced, diagnostics)
                    : ofTable(source, diagnostics);
            Consumer<Judged> save = judged -> {
                if (saved != null) {
                    judged.backtests.forEach(saved::add);
                }
            };
            int status;
            if (source.isBatch()) {
                status = runBatch(jobs, source.count(), save, diagnostics, notes, console, out);
            } else {
                List<Judged> only = new ArrayList<>();
                jobs.forEach(job -> only.add(job.work().apply(notes::add)));
                console.clearStatus();
                save.accept(only.get(0));
                status = write(only.get(0), notes, out);
            }
            if (saved != null) {
                saved.commit();
            }
            out.commit();
            return status;
        }
    }

    private void claimOutputs() throws IOException {
        SpecInputs specs = SpecInputs.at(file);
        if (specs.count() > 0) {
            throw new ResiduaException("backtest takes a series or a table of forecasts, and not an X-13 spec");
        }
        FilesInUse files = new FilesInUse(file, specs);
        if (saveTo != null) {
            files.claim("--save-table", saveTo);
        }
        output.claim(files);
    }

    private BacktestFile open(Diagnostics diagnostics, InputNotes notes, Console console) throws IOException {
        List<String> covariates =
                SeriesCommand.columnsOf(SeriesCommand.termsToRead(model.spec(diagnostics.catalog())).stream());
        BacktestReader reader = backtest.reader(input.reader(covariates, false, notes));
        console.doing(file.equals("-") ? "" : "reading the file");
        return file.equals("-") ? reader.open(console.in, "standard input") : reader.open(Path.of(file));
    }

    private Batch.Jobs<Judged> ofTable(BacktestFile table, Diagnostics diagnostics) {
        List<String> idle = new ArrayList<>(backtest.onlyForSeries());
        idle.addAll(model.stated());
        if (saveTo != null) {
            idle.add("--save-table");
        }
        if (!input.spans.isEmpty()) {
            idle.add("--span");
        }
        if (!idle.isEmpty()) {
            throw new ResiduaException(
                    idle.get(0) + " is for a series, and the file is a table of forecasts that were made already");
        }
        return action -> table.forEach(entry -> action.accept(new Batch.Job<>(
                entry.name(),
                entry.rowCount(),
                notes -> judge(entry.read(notes), diagnostics, table.isBatch(), List.of()))));
    }

    private Batch.Jobs<Judged> ofSeries(SeriesFile source, RollingOrigins origins, Diagnostics diagnostics) {
        Function<TimeSeries, TimeSeries> cutter = input.cutter();
        Engine serial = new Engine(diagnostics, 1, source.isBatch(), "", null, null);
        return action ->
                source.forEach(entry -> action.accept(new Batch.Job<>(entry.name(), entry.rowCount(), notes -> {
                    TimeSeries series = cutter.apply(entry.read(notes));
                    Backtest made = origins.withNotes(notes)
                            .run(series, past -> model.choose(past, serial).model());
                    List<String> remarks = new ArrayList<>(List.of(
                            "At each origin the model was " + (model.hasOrders() ? "fitted" : "chosen and fitted")
                                    + " afresh, using only the values up to that date."));
                    if (!series.covariateNames().isEmpty()) {
                        remarks.add("The later values of the regressors were taken as known in advance.");
                    }
                    return judge(List.of(made), diagnostics, source.isBatch(), remarks);
                })));
    }

    /** In a batch, series with too few origins for a verdict of their own are usual, and the pool speaks for them. */
    private Judged judge(
            List<Backtest> backtests, Diagnostics diagnostics, boolean mayLackVerdict, List<String> remarks) {
        Diagnosis diagnosis;
        Report report;
        if (backtests.stream().map(Backtest::model).distinct().count() == 1) {
            diagnosis = diagnostics.run(backtests);
            report = Report.of(diagnosis);
        } else {
            BacktestRanking ranking = BacktestRanking.of(backtests, diagnostics);
            diagnosis = ranking.diagnoses().get(0);
            report = Report.of(diagnosis, ranking.toTable());
        }
        boolean isExcused = mayLackVerdict
                && diagnosis.verdict().pValue().isEmpty()
                && diagnosis.verdict().lostChecks().isEmpty();
        return new Judged(
                backtests, new Outcome(report.withNotes(remarks), !isExcused && checks.fails(diagnosis), null));
    }

    private int write(Judged judged, InputNotes notes, Reports out) throws IOException {
        TimeSeries series = judged.backtests.get(0).actual();
        out.write(judged.outcome
                .report()
                .withTitle(new Source(file).titleOf(series))
                .withInputNotes(notes.forReport(List.of()))
                .withFullReportOption("--all")
                .withAllChecks(output.all));
        return judged.outcome.meetsFailOn() ? Exit.FAIL_ON_MET : Exit.RAN;
    }

    private int runBatch(
            Batch.Jobs<Judged> jobs,
            long count,
            Consumer<Judged> save,
            Diagnostics diagnostics,
            InputNotes notes,
            Console console,
            Reports out)
            throws IOException {
        diagnostics.catalog().problems().forEach(console::note);
        BacktestPool pool = new BacktestPool();
        Batch batch = new Batch(console, out, output.all, notes);
        batch.run(jobs, count, threads, Judged::outcome, (name, judged) -> {
            if (judged != null) {
                save.accept(judged);
                pool.add(judged.backtests);
            }
        });
        console.doing("pooling the series");
        return batch.finish(
                pool.hasSeveralSeries() ? judge(pool.backtests(), diagnostics, false, pool.notes()).outcome : null);
    }
}

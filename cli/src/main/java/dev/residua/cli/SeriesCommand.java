package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesFile;
import dev.residua.report.BatchWriter;
import dev.residua.report.Format;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a file and reports on its one series, or on each of a batch. */
abstract class SeriesCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "Delimited text, .xlsx or JSON, plain or in a gzip or zip file; - is standard input.")
    String file;

    @Mixin
    InputOptions input;

    @Mixin
    OutputOptions output;

    @Mixin
    PluginOptions plugins;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: one a core). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    /** Applies the command's own options, which are thereby checked before the file is read. */
    Diagnostics configure(Diagnostics diagnostics) {
        return diagnostics;
    }

    /** The regressors of every model that the options state. */
    abstract List<Regressor> regressors(Catalog catalog);

    /** The columns that must be read along with the values. */
    List<String> covariates(Catalog catalog) {
        return regressors(catalog).stream()
                .flatMap(regressor -> regressor.covariates().stream())
                .distinct()
                .toList();
    }

    private List<String> builtInNames(Catalog catalog) {
        return regressors(catalog).stream()
                .filter(regressor -> regressor.kind() != Regressor.Kind.COLUMN)
                .map(Regressor::name)
                .distinct()
                .toList();
    }

    /** What the reader must not miss once all is done, and CSV has no place for. */
    List<String> remarksBesideCsv() {
        return List.of();
    }

    /** The work on one series. It is called from several threads in a batch. */
    abstract Outcome analyse(TimeSeries series, Engine engine);

    @Override
    final int run(Console console) throws IOException {
        Format format = output.format();
        Diagnostics diagnostics = configure(plugins.discover()).withThreads(threads);
        Function<TimeSeries, TimeSeries> cutter = input.cutter();
        try (Destination destination = output.open(console, file);
                SeriesFile series = input.open(file, covariates(diagnostics.catalog()), console);
                SlowChecks slow = SlowChecks.watch(console, series.count())) {
            Log.step("{} holds {} series", file, series.count());
            noteHiddenColumns(series, diagnostics.catalog(), console);
            int status;
            if (series.isBatch()) {
                diagnostics.catalog().problems().forEach(console::note);
                BatchWriter writer =
                        BatchWriter.of(format, destination.writer()).colour(output.hasColour(console));
                Engine engine = new Engine(
                        diagnostics.withProgress(slow.around((done, planned) -> {})),
                        series.count() == 1 ? threads : 1);
                status = new Batch(console, writer, destination.writer(), output.all)
                        .run(series, one -> analyse(cutter.apply(one), engine), threads);
            } else {
                status = runOne(series, diagnostics, slow, console, destination.writer());
            }
            destination.commit();
            if (format == Format.CSV) {
                remarksBesideCsv().forEach(console::note);
            }
            Log.step("wrote the results as {}", format);
            return status;
        }
    }

    private void noteHiddenColumns(SeriesFile series, Catalog catalog, Console console) {
        for (String name : builtInNames(catalog)) {
            series.columnNumber(name)
                    .ifPresent(number -> console.note("the regressor " + name
                            + " is the built-in one, not the column of that name; for the column, give its number, "
                            + number));
        }
    }

    private int runOne(SeriesFile source, Diagnostics diagnostics, SlowChecks slow, Console console, Writer out)
            throws IOException {
        List<TimeSeries> series = new ArrayList<>();
        source.forEach(unread -> series.add(input.cutter().apply(unread.read(console::note))));
        Log.step("read {}", series.get(0));
        Outcome outcome;
        try (ProgressBar progress = new ProgressBar(console, "simulations")) {
            outcome = analyse(
                    series.get(0), new Engine(diagnostics.withProgress(slow.around(progress::update)), threads));
        }
        Log.step("analysed it on {} threads", threads);
        InputOptions.titled(outcome.report(), series.get(0), file)
                .withAllChecks(output.all)
                .withColour(output.hasColour(console))
                .write(output.format(), out);
        return outcome.meetsFailOn() ? Exit.FAIL_ON_MET : Exit.RAN;
    }
}

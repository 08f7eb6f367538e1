package dev.residua.cli;

import com.google.common.base.Suppliers;
import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.ProgressListener;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.Lag;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesFile;
import dev.residua.report.Format;
import dev.residua.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that reads a file and reports on its one series, or on each of a batch. */
abstract class SeriesCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description = "Delimited text, .xlsx, .xls, Parquet or JSON, plain or in a gzip or zip file; - is standard"
                    + " input. It can also be an X-13 spec, a metafile or a folder of specs.")
    String file;

    @Mixin
    InputOptions input;

    @Option(
            names = "--series",
            paramLabel = "NAME",
            description = "Take only this series of a batch, and give its whole report.")
    @Nullable
    String picked;

    @Mixin
    OutputOptions output;

    @Mixin
    PluginOptions plugins;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: one for each core). Results do not depend on it.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Spec
    CommandSpec command;

    private final Supplier<TypedCommand> typed =
            Suppliers.memoize(() -> new TypedCommand(command.commandLine().getParseResult(), new Source(file)));

    private boolean readsSpecs;
    private boolean replacesLoadedModel;
    private @Nullable SavedModels saved;

    private Function<TimeSeries, TimeSeries> cutter = Function.identity();

    /** Applies the command's own options, which are thereby checked before the file is read. */
    Diagnostics configure(Diagnostics diagnostics) {
        return diagnostics;
    }

    /** Returns a model's regressors, and one more for each column that marks closed times, so that it is read too. */
    static List<Regressor> termsToRead(ModelSpec spec) {
        return Stream.concat(
                        spec.regressors().stream(),
                        spec.closures().stream()
                                .flatMap(closure -> closure.column().stream())
                                .map(Regressor::column))
                .toList();
    }

    /** The {@link #termsToRead} of every model that the options state. */
    abstract List<Regressor> regressors(Catalog catalog);

    /** The columns that must be read along with the values. */
    List<String> covariates(Catalog catalog) {
        return columnsOf(allRegressors(catalog));
    }

    static List<String> columnsOf(Stream<Regressor> regressors) {
        return regressors
                .flatMap(regressor -> Stream.concat(
                        Lag.in(regressor.underlying()).map(Lag::name).stream(), regressor.covariates().stream()))
                .distinct()
                .toList();
    }

    private Stream<Regressor> allRegressors(Catalog catalog) {
        return Stream.concat(
                regressors(catalog).stream(), saved == null ? Stream.empty() : saved.regressors().stream());
    }

    private List<String> builtInNames(Catalog catalog) {
        return allRegressors(catalog)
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

    /** Whether the check of the newest value was asked for by name. */
    boolean screensNewestValue() {
        return false;
    }

    /** Whether the values after those of a loaded model are there to be judged. */
    boolean judgesNewValues() {
        return true;
    }

    /** The file of --save, if the command has one. */
    @Nullable
    Path saveTo() {
        return null;
    }

    /** The file of --load, if the command has one. */
    @Nullable
    Path loadFrom() {
        return null;
    }

    /** Checks the paths of the command's further outputs, before any work is done. */
    void prepareOutputs(boolean isBatch, FilesInUse files, Console console) throws IOException {}

    final TypedCommand typed() {
        return typed.get();
    }

    /** Returns the outcome of a search among models, with the command that checks the model which it ends on. */
    final Outcome endingOnModel(Summary summary, List<String> notes, Engine engine) {
        Outcome outcome = Outcome.of(summary, notes);
        String options = String.valueOf(summary.values().get("options"));
        Report report = readsSpecs || Source.isHosted()
                ? outcome.report().withNotes(List.of("The options for this model are " + options))
                : outcome.report()
                        .withNextStep(
                                "This command checks whether that model is adequate.",
                                typed().retyped(
                                                "check",
                                                engine,
                                                option -> input.includes(option) || option.equals("--plugins"),
                                                options));
        return new Outcome(report, false, outcome.model());
    }

    final boolean replacesLoadedModel() {
        return replacesLoadedModel;
    }

    final boolean readsSpecs() {
        return readsSpecs;
    }

    @Override
    final int run(Console console) throws IOException {
        Format format = output.format();
        cutter = input.cutter();
        SpecInputs specs = SpecInputs.at(file);
        readsSpecs = specs.count() > 0;
        Diagnostics discovered = plugins.discover();
        Diagnostics diagnostics = configure(discovered).withThreads(threads);
        Path load = loadFrom();
        saved = load == null ? null : new SavedModels(load, diagnostics.catalog());
        FilesInUse files = new FilesInUse(file, specs);
        InputNotes notes = output.inputNotes(console);
        try (ModelSink models = openModels(files, console);
                Reports out = output.open(console, file);
                Inputs series = open(specs, diagnostics.catalog(), notes, console);
                SlowChecks slow = SlowChecks.watch(console, picked == null ? series.count() : 1)) {
            console.doing("fitting models");
            Log.step("{} holds {} series", file, series.count());
            boolean isBatch = series.isBatch() && picked == null;
            prepareOutputs(isBatch, files, console);
            noteHiddenColumns(series, diagnostics.catalog(), notes);
            if (isBatch) {
                diagnostics.catalog().problems().forEach(console::note);
            }
            // A spec's settings come first, so that the options override them.
            Function<Input.Loaded, Diagnostics> checks = one ->
                    one.spec() == null ? diagnostics : configure(one.spec().configure(discovered));
            int status = isBatch
                    ? runBatch(series, checks, slow, notes, console, out, models)
                    : runOne(series, checks, slow, notes, console, out, models);
            if (models != null) {
                models.commit(console);
            }
            out.commit();
            if (format == Format.CSV) {
                remarksBesideCsv().forEach(console::note);
            }
            Log.step("wrote the results as {}", format);
            return status;
        }
    }

    /** Claims the files of --save and -o. Only --save may replace that of --load. */
    private @Nullable ModelSink openModels(FilesInUse files, Console console) throws IOException {
        Path load = loadFrom();
        Path save = saveTo();
        replacesLoadedModel = load != null && save != null && Files.exists(save) && Files.isSameFile(load, save);
        if (load != null && !replacesLoadedModel) {
            files.reserve("--load", load);
        }
        if (save != null) {
            files.claim("--save", save);
        }
        output.claim(files);
        return save == null ? null : ModelSink.open(save, replacesLoadedModel || picked != null, file, console);
    }

    private Inputs open(SpecInputs specs, Catalog catalog, InputNotes notes, Console console) throws IOException {
        if (readsSpecs) {
            input.requireNone();
            return specs;
        }
        SeriesFile table = input.open(file, covariates(catalog), saved != null, notes, console);
        return new Inputs.OfTable(
                table,
                entry -> Optional.ofNullable(saved)
                        .map(models ->
                                models.modelFor(entry.name(), table.isBatch()).series()),
                entry -> known(entry, table.isBatch()));
    }

    /** Returns the part of a series after which every value is judged, and so must not be guessed to be missing. */
    private Optional<TimeSeries> known(SeriesFile.Entry entry, boolean inBatch) {
        if (saved != null && judgesNewValues()) {
            return Optional.of(saved.modelFor(entry.name(), inBatch).series());
        }
        if (!screensNewestValue()) {
            return Optional.empty();
        }
        TimeSeries whole = entry.read(note -> {});
        TimeSeries used = cutter.apply(whole);
        int newest = used.length() - 1;
        while (newest > 0 && Double.isNaN(used.value(newest))) {
            newest--;
        }
        return Optional.of(whole.slice(0, whole.locate(used.label(newest)).orElse(newest)));
    }

    private void noteHiddenColumns(Inputs series, Catalog catalog, InputNotes notes) {
        for (String name : builtInNames(catalog)) {
            series.columnNumber(name)
                    .ifPresent(number -> notes.add("the regressor " + name
                            + " is the built-in one, not the column of that name; for the column, give its number, "
                            + number));
        }
    }

    private int runBatch(
            Inputs source,
            Function<Input.Loaded, Diagnostics> checks,
            SlowChecks slow,
            InputNotes notes,
            Console console,
            Reports out,
            @Nullable ModelSink models)
            throws IOException {
        ProgressListener progress = slow.around((done, planned) -> {});
        int each = source.count() == 1 ? threads : 1;
        int status = new Batch(console, out, output.all, notes)
                .run(
                        source,
                        one -> analyse(
                                cutter.apply(one.series()),
                                new Engine(
                                        checks.apply(one).withProgress(progress),
                                        each,
                                        true,
                                        one.name(),
                                        one.spec(),
                                        saved)),
                        models,
                        threads);
        if (saved != null) {
            saved.noteUnused(console);
        }
        return status;
    }

    private int runOne(
            Inputs source,
            Function<Input.Loaded, Diagnostics> checks,
            SlowChecks slow,
            InputNotes notes,
            Console console,
            Reports out,
            @Nullable ModelSink models)
            throws IOException {
        List<Input.Loaded> read = new ArrayList<>();
        if (picked == null) {
            source.forEach(unread -> read.add(unread.reader().apply(notes::add)));
        } else {
            read.add(source.named(picked).reader().apply(notes::add));
        }
        Input.Loaded one = read.get(0);
        Log.step("read {}", one.series());
        Outcome outcome;
        try (ProgressBar progress = new ProgressBar(console, "simulations")) {
            outcome = analyse(
                    cutter.apply(one.series()),
                    new Engine(
                            checks.apply(one).withProgress(slow.around(progress::update)),
                            threads,
                            source.isBatch(),
                            one.name(),
                            one.spec(),
                            saved));
        }
        Log.step("analysed it on {} threads", threads);
        if (models != null) {
            models.add(one.series().name(), outcome);
        }
        out.write(outcome.report()
                .withTitle(new Source(file).titleOf(one.series()))
                .withInputNotes(notes.forReport(List.of()))
                .withFullReportOption("--all")
                .withAllChecks(output.all));
        return outcome.meetsFailOn() ? Exit.FAIL_ON_MET : Exit.RAN;
    }
}

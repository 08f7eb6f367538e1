package dev.residua.cli;

import com.google.common.util.concurrent.MoreExecutors;
import dev.residua.report.BatchWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs an analysis on every series of a file, several at a time, and writes the results in the order of the file. */
final class Batch {
    private static final int MOST_NOTES = 10;
    /** Enough rows in flight that a slow series does not idle the other threads, and few enough for a small heap. */
    private static final long ROWS_PER_THREAD = 20_000;
    /** What a finished report weighs, in rows, however short its series. */
    private static final long ROWS_PER_REPORT = 500;

    private final Console console;
    private final BatchWriter writer;
    private final Flushable out;
    private final boolean allChecks;
    private final InputNotes inputNotes;
    private long done;
    private long failed;
    private long notes;
    private String firstFailure = "";
    private boolean meetsFailOn;

    /** Has either an outcome or an error. */
    private record Result(
            String name, List<String> notes, @Nullable Outcome outcome, String error) {}

    Batch(Console console, BatchWriter writer, Flushable out, boolean allChecks, InputNotes inputNotes) {
        this.console = console;
        this.writer = writer;
        this.out = out;
        this.allChecks = allChecks;
        this.inputNotes = inputNotes;
    }

    /** Returns the exit status. */
    int run(Inputs file, Function<Input.Loaded, Outcome> analysis, @Nullable ModelSink models, int threads)
            throws IOException {
        ExecutorService pool =
                threads == 1 ? MoreExecutors.newDirectExecutorService() : Executors.newFixedThreadPool(threads);
        try (ProgressBar progress = new ProgressBar(console, "series")) {
            OrderedWork<Result> work = new OrderedWork<>(pool, threads * ROWS_PER_THREAD, threads, result -> {
                deliver(result);
                if (models != null) {
                    models.add(result.name(), result.outcome());
                }
                progress.update(done, file.count());
            });
            file.forEach(series -> work.submit(() -> analyse(series, analysis), series.rows() + ROWS_PER_REPORT));
            work.finish();
        } finally {
            pool.shutdownNow();
        }
        writer.finish();
        out.flush();
        if (notes > MOST_NOTES) {
            console.note((notes - MOST_NOTES) + " more notes of this kind; --verbose shows them all");
        }
        if (failed > 0) {
            console.error(failed + " of " + done + " series failed; the first was " + firstFailure);
            return Exit.SOME_SERIES_FAILED;
        }
        return meetsFailOn ? Exit.FAIL_ON_MET : Exit.RAN;
    }

    private static Result analyse(Input series, Function<Input.Loaded, Outcome> analysis) {
        List<String> notes = new ArrayList<>();
        try {
            return new Result(
                    series.name(), notes, analysis.apply(series.reader().apply(notes::add)), "");
        } catch (RuntimeException | StackOverflowError failure) {
            Exit.rethrowIfOutOfMemory(failure);
            Log.failure(failure);
            return new Result(series.name(), notes, null, Exit.describe(failure));
        }
    }

    private void deliver(Result result) {
        done++;
        for (String note : result.notes()) {
            if (++notes <= MOST_NOTES) {
                console.note(result.name() + ": " + note);
            } else {
                Log.step("{}: {}", result.name(), note);
            }
        }
        try {
            write(result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Result result) throws IOException {
        Outcome outcome = result.outcome();
        List<String> reported = inputNotes.forReport(result.notes());
        if (outcome == null) {
            firstFailure = failed++ == 0 ? result.name() + ": " + result.error() : firstFailure;
            writer.addFailure(result.name(), result.error(), reported);
        } else {
            meetsFailOn |= outcome.meetsFailOn();
            writer.add(outcome.report().withInputNotes(reported).withAllChecks(allChecks));
        }
        out.flush();
    }
}

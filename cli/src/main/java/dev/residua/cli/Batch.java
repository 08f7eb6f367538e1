package dev.residua.cli;

import com.google.common.util.concurrent.MoreExecutors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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
    private final Reports out;
    private final boolean allChecks;
    private final InputNotes inputNotes;
    private long done;
    private long failed;
    private long notes;
    private String firstFailure = "";
    private boolean meetsFailOn;

    /**
     * The work on one series.
     *
     * @param rows a measure of its memory
     * @param work is given where its notes go
     */
    record Job<T>(String name, int rows, Function<Consumer<String>, T> work) {}

    /** The jobs of a file, in order. */
    interface Jobs<T> {
        void forEach(Consumer<Job<T>> action) throws IOException;
    }

    /** Has either a value or an error. */
    private record Result<T>(
            String name, List<String> notes, @Nullable T value, String error) {}

    Batch(Console console, Reports out, boolean allChecks, InputNotes inputNotes) {
        this.console = console;
        this.out = out;
        this.allChecks = allChecks;
        this.inputNotes = inputNotes;
    }

    /** Returns the exit status. */
    int run(Inputs file, Function<Input.Loaded, Outcome> analysis, @Nullable ModelSink models, int threads)
            throws IOException {
        Jobs<Outcome> jobs = action -> file.forEach(series -> action.accept(
                new Job<>(series.name(), series.rows(), series.reader().andThen(analysis))));
        run(jobs, file.count(), threads, outcome -> outcome, (name, outcome) -> {
            if (models != null) {
                models.add(name, outcome);
            }
        });
        return finish(null);
    }

    /** Writes each job's outcome, and then gives its name and value to the sink. A job that failed has no value. */
    <T> void run(
            Jobs<T> jobs, long count, int threads, Function<T, Outcome> outcomeOf, BiConsumer<String, @Nullable T> sink)
            throws IOException {
        ExecutorService pool =
                threads == 1 ? MoreExecutors.newDirectExecutorService() : Executors.newFixedThreadPool(threads);
        try (ProgressBar progress = new ProgressBar(console, "series")) {
            OrderedWork<Result<T>> work = new OrderedWork<>(pool, threads * ROWS_PER_THREAD, threads, result -> {
                T value = result.value();
                deliver(result, value == null ? null : outcomeOf.apply(value));
                sink.accept(result.name(), value);
                progress.update(done, count);
            });
            jobs.forEach(job -> work.submit(() -> analyse(job), job.rows() + ROWS_PER_REPORT));
            work.finish();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Takes the verdict on all the series together, if there is one, and returns the exit status. */
    int finish(@Nullable Outcome pooled) throws IOException {
        if (pooled != null) {
            add(pooled, inputNotes.forReport(List.of()));
        }
        out.finishBatch();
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

    private static <T> Result<T> analyse(Job<T> job) {
        List<String> notes = new ArrayList<>();
        try {
            return new Result<>(job.name(), notes, job.work().apply(notes::add), "");
        } catch (RuntimeException | StackOverflowError failure) {
            Exit.rethrowIfOutOfMemory(failure);
            Log.failure(failure);
            return new Result<>(job.name(), notes, null, Exit.describe(failure));
        }
    }

    private void deliver(Result<?> result, @Nullable Outcome outcome) {
        done++;
        for (String note : result.notes()) {
            if (++notes <= MOST_NOTES) {
                console.note(result.name() + ": " + note);
            } else {
                Log.step("{}: {}", result.name(), note);
            }
        }
        try {
            write(result, outcome);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Result<?> result, @Nullable Outcome outcome) throws IOException {
        List<String> reported = inputNotes.forReport(result.notes());
        if (outcome == null) {
            firstFailure = failed++ == 0 ? result.name() + ": " + result.error() : firstFailure;
            out.addFailure(result.name(), result.error(), reported);
        } else {
            add(outcome, reported);
        }
        out.flush();
    }

    private void add(Outcome outcome, List<String> reported) throws IOException {
        meetsFailOn |= outcome.meetsFailOn();
        out.add(outcome.report().withInputNotes(reported).withAllChecks(allChecks));
    }
}

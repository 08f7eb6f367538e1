package dev.residua.cli;

import com.google.common.io.Closer;
import dev.residua.report.BatchWriter;
import dev.residua.report.Format;
import dev.residua.report.Report;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes a run's results to each of its outputs: that of -o or standard output, and those of --also. */
final class Reports implements Closeable {
    private record Output(Destination destination, Format format, boolean colour, BatchWriter batch) {}

    private final List<Output> outputs = new ArrayList<>();
    private final Closer closer = Closer.create();
    private final String batchTitle;

    Reports(String batchTitle) {
        this.batchTitle = batchTitle;
    }

    void include(Destination destination, Format format, boolean colour) {
        closer.register(destination);
        outputs.add(new Output(
                destination,
                format,
                colour,
                BatchWriter.of(format, destination.writer()).colour(colour).title(batchTitle)));
    }

    /** Writes the report of a run on one series. */
    void write(Report report) throws IOException {
        for (Output output : outputs) {
            report.withColour(output.colour).write(output.format, output.destination.writer());
        }
    }

    /** Adds a report to a batch. */
    void add(Report report) throws IOException {
        for (Output output : outputs) {
            output.batch.add(report);
        }
    }

    void addFailure(String series, String error, List<String> inputNotes) throws IOException {
        for (Output output : outputs) {
            output.batch.addFailure(series, error, inputNotes);
        }
    }

    void finishBatch() throws IOException {
        for (Output output : outputs) {
            output.batch.finish();
        }
    }

    void flush() throws IOException {
        for (Output output : outputs) {
            output.destination.writer().flush();
        }
    }

    /** Makes the files visible. */
    void commit() throws IOException {
        for (Output output : outputs) {
            output.destination.commit();
        }
    }

    @Override
    public void close() throws IOException {
        closer.close();
    }
}

package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;

/** The series that FILE stands for. */
interface Inputs extends Closeable {
    int NAMES_QUOTED = 3;

    boolean isBatch();

    long count();

    OptionalInt columnNumber(String title);

    void forEach(Consumer<Input> action) throws IOException;

    /** Returns the one series of a batch that has this name. */
    default Input named(String name) throws IOException {
        if (!isBatch()) {
            throw new ResiduaException("--series picks one series of a batch, but the file is read as a single series;"
                    + " give --by or a list in --column");
        }
        List<Input> found = new ArrayList<>();
        List<String> examples = new ArrayList<>();
        forEach(input -> {
            if (input.name().equals(name)) {
                found.add(input);
            } else if (examples.size() < NAMES_QUOTED) {
                examples.add("'" + input.name() + "'");
            }
        });
        if (found.size() != 1) {
            throw new ResiduaException(
                    found.isEmpty()
                            ? "no series is called '" + name + "'; the first few are " + String.join(", ", examples)
                            : found.size() + " series are called '" + name + "', so --series cannot pick one");
        }
        return found.get(0);
    }

    /**
     * The series of a table.
     *
     * @param model gives the series of the saved model that a series follows, if there is one
     * @param known gives the part of a series after which every value is judged, if there is one
     */
    record OfTable(
            SeriesFile file,
            Function<SeriesFile.Entry, Optional<TimeSeries>> model,
            Function<SeriesFile.Entry, Optional<TimeSeries>> known)
            implements Inputs {
        @Override
        public boolean isBatch() {
            return file.isBatch();
        }

        @Override
        public long count() {
            return file.count();
        }

        @Override
        public OptionalInt columnNumber(String title) {
            return file.columnNumber(title);
        }

        @Override
        public void forEach(Consumer<Input> action) throws IOException {
            file.forEach(entry -> action.accept(new Input(
                    entry.name(),
                    entry.rowCount(),
                    notes -> new Input.Loaded(entry.name(), read(entry, notes), null))));
        }

        private TimeSeries read(SeriesFile.Entry entry, Consumer<String> notes) {
            Optional<TimeSeries> past = known.apply(entry);
            SeriesFile.Entry rows = model.apply(entry).map(entry::following).orElse(entry);
            return past.isPresent() ? rows.readAfter(past.get(), notes) : rows.read(notes);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}

package dev.residua.cli;

import dev.residua.io.SeriesFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The series that FILE stands for. */
interface Inputs extends Closeable {
    boolean isBatch();

    long count();

    OptionalInt columnNumber(String title);

    void forEach(Consumer<Input> action) throws IOException;

    /** The series of a table. */
    record OfTable(SeriesFile file) implements Inputs {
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
            file.forEach(entry -> action.accept(
                    new Input(entry.name(), entry.rowCount(), notes -> new Input.Loaded(entry.read(notes), null))));
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}

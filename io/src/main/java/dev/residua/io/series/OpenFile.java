package dev.residua.io.series;

import com.google.common.io.Closer;
import dev.residua.io.formats.DelimitedTable;
import dev.residua.io.formats.InputFile;
import dev.residua.io.formats.Table;
import dev.residua.io.formats.Tables;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.shapes.Shapes;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;

/** A file of any kind, unpacked and surveyed, with all that must be closed after it. */
public final class OpenFile implements Closeable {
    private final Closer resources = Closer.create();
    private final SurveyedTable table;

    /** Takes over the file, and closes it on failure. Whatever was assumed or skipped is told to {@code notes}. */
    public OpenFile(InputFile file, ReadOptions options, Consumer<String> notes) throws IOException {
        resources.register(file);
        try {
            Table saved = Tables.open(file, options, resources, notes);
            if (options.delimiter != null && !(saved instanceof DelimitedTable)) {
                notes.accept("--delimiter does not apply, since the file is not delimited text");
            }
            table = survey(Shapes.tidy(saved, options, notes), options, notes);
        } catch (IOException | RuntimeException | Error e) {
            resources.close();
            throw e;
        }
    }

    /** The findings are told on failure too, since formulas without results may be its cause. */
    private static SurveyedTable survey(Table tidy, ReadOptions options, Consumer<String> notes) throws IOException {
        try {
            return new SurveyedTable(tidy, tidy.complete(options), notes);
        } finally {
            tidy.noteFindings(notes);
        }
    }

    public SurveyedTable table() {
        return table;
    }

    @Override
    public void close() throws IOException {
        resources.close();
    }
}

package dev.residua.io.series;

import com.google.common.io.Closer;
import dev.residua.core.ResiduaException;
import dev.residua.io.formats.Archives;
import dev.residua.io.formats.DelimitedTable;
import dev.residua.io.formats.InputFile;
import dev.residua.io.formats.Table;
import dev.residua.io.formats.TramoTable;
import dev.residua.io.formats.TsfTable;
import dev.residua.io.json.JsonTable;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.shapes.Shapes;
import dev.residua.io.workbook.Workbook;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A file of any kind, unpacked and surveyed, with all that must be closed after it. */
public final class OpenFile implements Closeable {
    /** After any comments, an object's first name or an array's first value; a title such as [Data] is neither. */
    private static final Pattern JSON = Pattern.compile(
            "\\s*+(?:(?://|```).*+\\s*+){0,50}+(\\{\\s*[\"}]|\\[\\s*([\\[{\\]]|(\"[^\"]*\"|null|NaN|-?[\\d.eE+-]+)\\s*,))");

    private final Closer resources = Closer.create();
    private final SurveyedTable table;

    /** Takes over the file, and closes it on failure. Whatever was assumed or skipped is told to {@code notes}. */
    public OpenFile(InputFile file, ReadOptions options, Consumer<String> notes) throws IOException {
        resources.register(file);
        try {
            if (options.frequency != null && options.aggregation == null) {
                throw new ResiduaException("--frequency needs --aggregate sum, mean or last");
            }
            Table saved = table(file, options, notes);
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

    private Table table(InputFile saved, ReadOptions options, Consumer<String> notes) throws IOException {
        InputFile file = saved.isGzip() ? resources.register(Archives.gunzip(saved)) : saved;
        String sheet = options.sheet;
        Archives.Member member = file.isZip() ? Archives.unzip(file, sheet, notes) : null;
        if (member != null) {
            file = resources.register(member.file());
            sheet = member.wasNamed() ? null : sheet;
        }
        if (file.isGzip()) {
            throw new ResiduaException(file.name() + " is compressed twice; unpack it first");
        }
        if (file.isZip()) {
            return resources.register(new Workbook(file)).sheet(sheet);
        }
        if (JSON.matcher(file.opening()).lookingAt()) {
            return new JsonTable(file, sheet, notes);
        }
        if (sheet != null) {
            throw new ResiduaException(
                    "--sheet is for workbooks, archives and JSON, and " + file.name() + " is a text file");
        }
        Table declared = TsfTable.open(file);
        declared = declared != null ? declared : TramoTable.open(file);
        return declared != null
                ? declared
                : new DelimitedTable(file, options.delimiter, options.decimal != null, notes);
    }

    public SurveyedTable table() {
        return table;
    }

    @Override
    public void close() throws IOException {
        resources.close();
    }
}

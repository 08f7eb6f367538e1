package dev.residua.io.formats;

import com.google.common.io.Closer;
import dev.residua.core.ResiduaException;
import dev.residua.io.json.JsonTable;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.table.TableFormat;
import dev.residua.io.workbook.Workbook;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Unpacks a file, and gives it to the reader of its format. */
public final class Tables {
    /** After any comments, an object's first name or an array's first value; a title such as [Data] is neither. */
    private static final Pattern JSON = Pattern.compile(
            "\\s*+(?:(?://|```).*+\\s*+){0,50}+(\\{\\s*[\"}]|\\[\\s*([\\[{\\]]|(\"[^\"]*\"|null|NaN|-?[\\d.eE+-]+)\\s*,))");

    private Tables() {}

    /** Returns the file's table as it was saved. Whatever must be closed after it is added to {@code resources}. */
    public static Table open(InputFile saved, ReadOptions options, Closer resources, Consumer<String> notes)
            throws IOException {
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
        TableFormat format = file.format();
        if (format == null && !file.isZip()) {
            return text(file.decoded(options.encoding, notes), sheet, options, notes);
        }
        if (options.encoding != null) {
            notes.accept("--encoding does not apply, since the file is not plain text");
        }
        return Sheets.choose(
                format != null
                        ? format.read(file.path())
                        : resources.register(new Workbook(file)).sheets(),
                sheet);
    }

    private static Table text(InputFile file, @Nullable String sheet, ReadOptions options, Consumer<String> notes)
            throws IOException {
        if (JSON.matcher(file.opening()).lookingAt()) {
            return new JsonTable(file, sheet, notes);
        }
        if (sheet != null) {
            throw new ResiduaException(
                    "--sheet is for workbooks, archives and JSON, and " + file.name() + " is a text file");
        }
        Table declared = TsfTable.open(file);
        declared = declared != null ? declared : TramoTable.open(file);
        return declared != null ? declared : new DelimitedTable(file, options.delimiter, options.decimal != null);
    }
}

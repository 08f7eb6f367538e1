package dev.residua.io.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Names;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Takes the table out of a gzip file or a zip archive. */
public final class Archives {
    /** What accompanies data: documents, pictures, and the files that operating systems add. */
    private static final Pattern NOT_A_TABLE = Pattern.compile(
            "(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|(readme|licen[cs]e)[^/]*|[^/]*\\.(pdf|html?|md|docx?|xml|png|jpe?g))|.*/");

    private static final Pattern WORKBOOK_PART = Pattern.compile("(?i)_rels.\\.rels$|xl[/\\\\]");
    private static final Pattern ABOUT_A_TABLE = Pattern.compile("(?i)meta_?dat");

    /** A file from an archive, and whether the user's {@code --sheet} chose it. */
    public record Member(InputFile file, boolean wasNamed) {}

    private Archives() {}

    public static InputFile gunzip(InputFile file) throws IOException {
        try (InputStream packed = Files.newInputStream(file.path());
                InputStream in = new GZIPInputStream(packed, 1 << 16)) {
            return InputFile.unpack(in, file.name());
        } catch (ZipException | EOFException e) {
            throw new ResiduaException(file.name() + " is a gzip file that is damaged or cut short", e);
        }
    }

    /** The archive's one table, or the one that is named. Null if the archive is itself a workbook. */
    public static @Nullable Member unzip(InputFile file, @Nullable String wanted, Consumer<String> notes)
            throws IOException {
        try (ZipFile zip = open(file)) {
            if (zip.stream()
                    .anyMatch(entry -> WORKBOOK_PART.matcher(entry.getName()).lookingAt())) {
                return null;
            }
            if (zip.getEntry("mimetype") != null) {
                throw new ResiduaException(file.name()
                        + " is an OpenDocument file (.ods), which Residua does not read; save it as .xlsx or CSV");
            }
            List<String> names = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !NOT_A_TABLE.matcher(name).matches())
                    .toList();
            boolean isNamed = wanted != null && (names.size() > 1 || names.contains(wanted));
            String name = wanted != null && isNamed
                    ? names.get(Names.require(names, wanted, "file", "the archive"))
                    : only(names, file, notes);
            ZipEntry entry = zip.getEntry(name);
            if (entry.getSize() > Limits.UNPACKED_BYTES) {
                throw InputFile.tooLargeUnpacked(file.name());
            }
            try (InputStream in = zip.getInputStream(entry)) {
                return new Member(InputFile.unpack(in, Cells.quote(name) + " in " + file.name()), isNamed);
            }
        } catch (ResiduaException refusal) {
            throw refusal;
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new ResiduaException(
                    file.name()
                            + " is not a readable .xlsx workbook or zip archive: it is damaged, cut short or encrypted",
                    e);
        }
    }

    /** Names that are not marked as UTF-8 are in a code page, and any bytes are valid in this one. */
    public static ZipFile open(InputFile file) throws IOException {
        return new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
    }

    private static String only(List<String> names, InputFile file, Consumer<String> notes) {
        if (names.isEmpty()) {
            throw new ResiduaException(file.name() + " is a zip archive with no table in it");
        }
        if (names.size() == 1) {
            return names.get(0);
        }
        List<String> tables = names.stream()
                .filter(name -> !ABOUT_A_TABLE.matcher(name).find())
                .toList();
        if (tables.size() != 1) {
            throw new ResiduaException("the archive holds several files: " + Names.list(names)
                    + "; choose one with --sheet, by name or number");
        }
        notes.accept("read " + Cells.quote(tables.get(0)) + " from the archive; --sheet picks another of its files");
        return tables.get(0);
    }
}

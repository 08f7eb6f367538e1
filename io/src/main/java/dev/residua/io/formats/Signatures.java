package dev.residua.io.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.table.TableFormat;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its first bytes. */
final class Signatures {
    /** A service loader that cannot read a list of providers reports it again at every step. */
    private static final int MOST_FAILURES = 20;

    private static final String NEEDS_MODULE = "add the module residua-formats to read it, or save it as CSV";

    private Signatures() {}

    /**
     * Returns the service that reads the file, or null if it is text, gzip or zip.
     *
     * @throws ResiduaException if nothing reads it
     */
    static @Nullable TableFormat formatOf(byte[] head, String name) {
        List<String> failures = new ArrayList<>();
        Iterator<TableFormat> formats = ServiceLoader.load(TableFormat.class).iterator();
        for (boolean more = true; more && failures.size() < MOST_FAILURES; ) {
            try {
                more = formats.hasNext();
                TableFormat format = more ? formats.next() : null;
                if (format != null && format.recognises(head.clone())) {
                    return format;
                }
            } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
                failures.add(String.valueOf(broken.getMessage()));
            }
        }
        String refusal = isZip(head) || isGzip(head) ? "" : refusal(head);
        if (!refusal.isEmpty()) {
            throw new ResiduaException(name + " is " + refusal
                    + (failures.isEmpty() ? "" : " (a jar that adds a format failed: " + failures.get(0) + ")"));
        }
        return null;
    }

    static boolean isZip(byte[] head) {
        return bytes(head).startsWith("PK\3\4");
    }

    static boolean isGzip(byte[] head) {
        return bytes(head).startsWith("\u001f\u008b");
    }

    private static String bytes(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1);
    }

    private static String refusal(byte[] head) {
        String start = bytes(head);
        for (Unread format : Unread.values()) {
            if (format.signatures.stream().anyMatch(start::startsWith)) {
                return format.advice;
            }
        }
        if (TextDecoder.isBinary(head)) {
            return start.matches("(?s)[i-s][\1\2]\1.*")
                    ? Unread.STATA.advice
                    : "neither text nor a table in a format that Residua knows; save it as CSV";
        }
        String text = TextDecoder.decode(head).replace("\ufeff", "").stripLeading();
        if (text.startsWith("<")) {
            return Markup.refusal(text);
        }
        return text.contains("=\"") && Markup.PC_AXIS.matcher(text).lookingAt()
                ? "a PC-Axis file, which Residua does not read; download the table as CSV, which its publisher usually offers too"
                : "";
    }

    /** Formats that are known by their first bytes, and how to get a table out of each. */
    @SuppressWarnings("ImmutableEnumChecker")
    private enum Unread {
        PARQUET("a Parquet file; " + NEEDS_MODULE, "PAR1\25"),
        OFFICE("an .xls or a password-protected workbook; " + NEEDS_MODULE, "\u00d0\u00cf\u0011\u00e0"),
        EARLY_EXCEL("a workbook of Excel 4 or earlier; save it as .xlsx or CSV", "\t\0\4\0", "\t\2\6\0", "\t\4\6\0"),
        COMPRESSED(
                "compressed, but not with gzip or zip; unpack it first",
                "BZh91AY",
                "\u00fd7zXZ",
                "7z\u00bc\u00af",
                "(\u00b5/\u00fd",
                "Rar!\u001a"),
        STATA(unread("a Stata file", "Stata's export delimited, or pandas' read_stata and to_csv"), "<stata_dta>"),
        FEATHER(unread("a Feather (Arrow) file", "pandas' read_feather and to_csv"), "ARROW1\0", "FEA1\0"),
        SPSS(unread("an SPSS file", "SPSS's Save As, or pandas' read_spss and to_csv"), "$FL2", "$FL3"),
        SAS(
                unread("a SAS file", "SAS's PROC EXPORT, or pandas' read_sas and to_csv"),
                "\0".repeat(12) + "\u00c2\u00ea\u0081`",
                "HEADER RECORD*******LIB"),
        R(unread("a file of R objects", "R's write.csv"), "RDX2\n", "RDX3\n", "X\n\0\0\0"),
        ARRAYS(unread("an HDF5 or NetCDF file", "xarray's to_dataframe and to_csv"), "\u0089HDF", "CDF\1", "CDF\2"),
        SQLITE(unread("an SQLite database", "sqlite3 -header -csv and a query"), "SQLite format 3\0"),
        PDF("a PDF document, not a table; look for a download as CSV or as a workbook", "%PDF");

        final String advice;
        final List<String> signatures;

        Unread(String advice, String... signatures) {
            this.advice = advice;
            this.signatures = List.of(signatures);
        }

        private static String unread(String what, String tools) {
            return what + ", which Residua does not read; write it as CSV with " + tools;
        }
    }

    /** Compiled on first use, which a file of plain numbers never comes to. */
    private static final class Markup {
        /** Two statements such as {@code CHARSET="ANSI";}, each on its own line. */
        static final Pattern PC_AXIS = Pattern.compile("(?:[A-Z][A-Z-]+(?:\\[[\\w-]+])?=[^;]*+;\\s*+){2}");

        private static final Pattern PAGE = Pattern.compile("(?i)<(!doctype html|html|head|meta|table)\\b");
        /** Columns of numbers inside a page can be read as they stand. */
        private static final Pattern PLAIN_TEXT = Pattern.compile("(?i)<pre\\b");

        private Markup() {}

        static String refusal(String text) {
            if (PAGE.matcher(text).lookingAt() && !PLAIN_TEXT.matcher(text).find()) {
                return "a web page, whatever its name says; if it shows the table, open it in a spreadsheet and save"
                        + " it as CSV, and otherwise download the file again";
            }
            return text.startsWith("<?xml") && !PLAIN_TEXT.matcher(text).find()
                    ? "an XML document, which Residua does not read; download the table as CSV, or open the file in a"
                            + " spreadsheet and save it so"
                    : "";
        }
    }
}

package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.report.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The form of the results, and where they go. */
final class OutputOptions {
    /** Parquet holds the table that CSV does. */
    enum Form {
        TEXT(Format.TEXT),
        MARKDOWN(Format.MARKDOWN),
        JSON(Format.JSON),
        CSV(Format.CSV),
        HTML(Format.HTML),
        PARQUET(Format.CSV);

        private final Format content;

        Form(Format content) {
            this.content = content;
        }

        private Destination in(Destination destination) throws IOException {
            return this == PARQUET ? destination.asTable("parquet") : destination;
        }
    }

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "text, markdown, json, csv, html or parquet (default: from the extension of -o, or else"
                    + " text).")
    @Nullable
    Form format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results to this file.")
    @Nullable
    Path file;

    @Option(
            names = "--also",
            paramLabel = "FILE",
            description = "Write them to this file too, in the format of its extension.")
    List<Path> copies = new ArrayList<>();

    @Option(names = "--note", paramLabel = "TEXT", description = "Add a remark on the input to the report.")
    List<String> notes = new ArrayList<>();

    @Option(names = "--all", description = "Show every check, table and chart, not only what matters.")
    boolean all;

    @Nullable
    Path target() {
        return file == null || file.toString().equals("-") ? null : file;
    }

    Format format() {
        return form().content;
    }

    private Form form() {
        Path target = target();
        if (format != null || target == null) {
            return format == null ? Form.TEXT : format;
        }
        return formOf(target, ", or give --format");
    }

    private static Form formOf(Path target, String alternative) {
        String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        return switch (name.contains(".") ? name.substring(name.lastIndexOf('.')) : "") {
            case "", ".txt", ".text", ".log", ".out" -> Form.TEXT;
            case ".md", ".markdown" -> Form.MARKDOWN;
            case ".json", ".jsonl", ".ndjson" -> Form.JSON;
            case ".csv" -> Form.CSV;
            case ".html", ".htm" -> Form.HTML;
            case ".parquet" -> Form.PARQUET;
            default ->
                throw new ResiduaException("cannot tell a format from the name " + target
                        + "; end it in .txt, .md, .json, .csv, .html or .parquet" + alternative);
        };
    }

    /** Text on standard output is read beside standard error, and would only repeat its notes. */
    InputNotes inputNotes(Console console) {
        InputNotes all = new InputNotes(console, target() != null || format() != Format.TEXT || !copies.isEmpty());
        notes.forEach(all::add);
        return all;
    }

    void claim(FilesInUse files) throws IOException {
        Path target = target();
        if (target != null) {
            files.claim("-o", target);
        }
        for (Path copy : copies) {
            files.claim("--also", copy);
        }
    }

    Reports open(Console console, String input) throws IOException {
        Path target = target();
        Reports reports = new Reports(new Source(input).name());
        try {
            Destination main =
                    target == null ? Destination.standardOutput(console) : Destination.file(target, input, console);
            reports.include(form().in(main), format(), target == null && console.hasColour());
            for (Path copy : copies) {
                Form form = formOf(copy, "");
                reports.include(form.in(Destination.file(copy, input, console)), form.content, false);
            }
            return reports;
        } catch (IOException | RuntimeException e) {
            reports.close();
            throw e;
        }
    }
}

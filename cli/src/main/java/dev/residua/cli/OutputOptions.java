package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.report.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The form of the results, and where they go. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "text, markdown, json, csv or html (default: by -o, else text).")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results to this file.")
    @Nullable
    Path file;

    @Option(names = "--all", description = "Show every check, table and chart, not only what matters.")
    boolean all;

    @Nullable
    Path target() {
        return file == null || file.toString().equals("-") ? null : file;
    }

    Format format() {
        Path target = target();
        if (format != null || target == null) {
            return format == null ? Format.TEXT : format;
        }
        String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        return switch (name.contains(".") ? name.substring(name.lastIndexOf('.')) : "") {
            case "", ".txt", ".text", ".log", ".out" -> Format.TEXT;
            case ".md", ".markdown" -> Format.MARKDOWN;
            case ".json", ".jsonl", ".ndjson" -> Format.JSON;
            case ".csv" -> Format.CSV;
            case ".html", ".htm" -> Format.HTML;
            default ->
                throw new ResiduaException("cannot tell a format from the name " + target
                        + "; end it in .txt, .md, .json, .csv or .html, or give --format");
        };
    }

    /** Text on standard output is read beside standard error, and would only repeat its notes. */
    boolean isReadAlone() {
        return target() != null || format() != Format.TEXT;
    }

    boolean hasColour(Console console) {
        return target() == null && console.hasColour();
    }

    Destination open(Console console, String input) throws IOException {
        Path target = target();
        return target == null ? Destination.standardOutput(console) : Destination.file(target, input, console);
    }
}

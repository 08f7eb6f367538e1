package dev.residua.calendar.regions;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The sections of {@code corrections.txt}, whose head explains its lines. */
final class CorrectionsFile {
    private static final Map<String, List<String>> SECTIONS = sections();

    private CorrectionsFile() {}

    static List<String> countries() {
        return SECTIONS.keySet().stream().filter(code -> code.length() == 2).toList();
    }

    /** Returns the lines of these sections together. A section need not exist. */
    static Corrections read(List<String> sections) {
        return new Corrections(sections.stream()
                .flatMap(code -> SECTIONS.getOrDefault(code, List.of()).stream())
                .map(Line::parse)
                .toList());
    }

    private static Map<String, List<String>> sections() {
        Map<String, List<String>> sections = new HashMap<>();
        List<String> codes = List.of();
        for (String line : Splitter.on('\n').trimResults().omitEmptyStrings().split(text())) {
            if (line.startsWith("[")) {
                codes = Splitter.on(' ').splitToList(line.substring(1, line.length() - 1));
            } else if (!line.startsWith("#")) {
                codes.forEach(code ->
                        sections.computeIfAbsent(code, key -> new ArrayList<>()).add(line));
            }
        }
        return sections;
    }

    private static String text() {
        try (InputStream file = Objects.requireNonNull(CorrectionsFile.class.getResourceAsStream("corrections.txt"))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

package dev.residua.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A Markdown page, with the links, anchors and examples that GitHub would show on it. */
record ManualPage(Path file, String text) {
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)[^\\n]*\\n(.*?)^ *```");
    private static final Pattern INLINE_CODE = Pattern.compile("`[^`]*`");
    private static final List<Pattern> LINKS = List.of(
            Pattern.compile("\\]\\(([^)\\s]+)[^)]*\\)"),
            Pattern.compile("(?m)^\\[[^\\]]+\\]: +(\\S+)"),
            Pattern.compile("\\b(?:src|href)=\"([^\"]+)\""));
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.*)");

    static ManualPage read(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file).replace("\r\n", "\n"));
    }

    /** The commands of the page's {@code console} blocks, in order. */
    List<Transcript> transcripts() {
        return FENCED.matcher(text)
                .results()
                .filter(block -> block.group(1).equals("console"))
                .flatMap(block -> Transcript.parse(block.group(2)).stream())
                .toList();
    }

    /** The relative links and pictures whose file or anchor does not exist. */
    List<String> brokenLinks() throws IOException {
        String prose = INLINE_CODE.matcher(withoutBlocks()).replaceAll("");
        List<String> broken = new ArrayList<>();
        for (Pattern kind : LINKS) {
            for (MatchResult match : kind.matcher(prose).results().toList()) {
                String link = match.group(1);
                boolean absolute = link.matches("\\w+:.*");
                if (!absolute && !hasTarget(link)) {
                    broken.add(link);
                }
            }
        }
        return broken;
    }

    private boolean hasTarget(String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
        if (!Files.exists(target)) {
            return false;
        }

        boolean intoAPage = parts.length == 2 && target.toString().endsWith(".md");
        return !intoAPage || read(target).anchors().contains(parts[1]);
    }

    /** GitHub drops a heading's punctuation, joins its words with hyphens, and numbers repeats from 1. */
    private Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        Map<String, Integer> counts = new HashMap<>();
        for (MatchResult heading : HEADING.matcher(withoutBlocks()).results().toList()) {
            String anchor = heading.group(1)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\\]\\([^)]*\\)", "")
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            int repeats = counts.merge(anchor, 1, Integer::sum) - 1;
            anchors.add(repeats == 0 ? anchor : anchor + "-" + repeats);
        }
        return anchors;
    }

    private String withoutBlocks() {
        return FENCED.matcher(text).replaceAll("");
    }
}

package dev.residua.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A command in the manual, and the output that the manual shows for it. */
record Transcript(String command, String shown) {
    private static final Pattern PROMPT = Pattern.compile("(?m)^ *\\$ ");
    private static final Pattern PROGRAM = Pattern.compile("(?:\\./)?residua .*");
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1");
    private static final Pattern JOINED_OPTION = Pattern.compile("--[a-z-]+=.*");
    private static final Set<String> WRITING_OPTIONS =
            Set.of("-o", "--output", "--also", "--save", "--save-table", "--write-spec");
    private static final String OMISSION = "…";

    /** Splits a {@code console} block at its prompts. */
    static List<Transcript> parse(String block) {
        checkArgument(block.stripLeading().startsWith("$ "), "a console block must begin with '$ ': %s", block);
        List<Transcript> transcripts = new ArrayList<>();
        for (String part : Splitter.on(PROMPT).omitEmptyStrings().split(block.replace("\\\n", " "))) {
            String[] lines = part.split("\n", 2);
            checkArgument(PROGRAM.matcher(lines[0]).matches(), "a console block can run only residua: %s", lines[0]);
            transcripts.add(new Transcript(lines[0], lines[1]));
        }
        return transcripts;
    }

    /**
     * Runs the command as if from the root, and says how its output differs from what is shown. The files that it
     * writes go to the scratch folder, where later commands find them.
     */
    Optional<String> difference(Path root, Path scratch) {
        var out = new ByteArrayOutputStream();
        var screen = new ByteArrayOutputStream();
        var outAndScreen = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int count) {
                out.write(bytes, from, count);
                screen.write(bytes, from, count);
            }
        };
        var console = new Console(InputStream.nullInputStream(), outAndScreen, screen, false, false, Map.of());
        int status = Main.run(console, arguments(root, scratch));

        String printed = asFromRoot(screen, root, scratch);
        Optional<String> difference = differenceFrom(printed);
        boolean failed = status == Exit.BAD_INPUT || status == Exit.INTERNAL;
        if (failed && !shown.contains("residua: ")) {
            difference = Optional.of("fails, and the page does not show that");
        } else if (!failed && differenceFrom(asFromRoot(out, root, scratch)).isEmpty()) {
            // A page may leave out the notes on standard error.
            difference = Optional.empty();
        }
        return difference.map(how -> "$ " + command + "\n" + how + "\nIt prints:\n" + printed);
    }

    /** Compares word by word, since the length of a path can move the ends of lines. */
    Optional<String> differenceFrom(String printed) {
        String output = spaced(printed);
        List<String> pieces = Splitter.on(OMISSION).splitToList(shown);
        int position = 0;
        for (int i = 0; i < pieces.size(); i++) {
            String piece = spaced(pieces.get(i));
            boolean last = i == pieces.size() - 1;
            int start = last && i > 0 ? output.lastIndexOf(piece) : output.indexOf(piece, position);
            if (start < position) {
                return Optional.of("does not print, at that place:" + piece);
            }
            if (i == 0 && start > 0) {
                return Optional.of("prints more at the start, so the page needs " + OMISSION + " there");
            }
            if (last && start + piece.length() < output.length()) {
                return Optional.of("prints more at the end, so the page needs " + OMISSION + " there");
            }
            position = start + piece.length() - 1;
        }
        return Optional.empty();
    }

    /** One space before, between and after the words, so that only whole words match. */
    private static String spaced(String text) {
        return (" " + text.replace("\\\n", " ").replace(OMISSION, " ") + " ").replaceAll("\\s+", " ");
    }

    private String[] arguments(Path root, Path scratch) {
        List<String> arguments = new ArrayList<>();
        String previous = "";
        for (String word : words()) {
            if (WRITING_OPTIONS.contains(previous) || Files.exists(inside(scratch, word))) {
                arguments.add(inside(scratch, word).toString());
            } else if (word.startsWith("examples/")) {
                arguments.add(root + File.separator + word);
            } else {
                arguments.add(word);
            }
            previous = word;
        }
        return arguments.toArray(String[]::new);
    }

    /** The words after the program's name as a shell gives them, with the path in {@code --save=FILE} set apart. */
    private List<String> words() {
        return WORD.matcher(command)
                .results()
                .skip(1)
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$2"))
                .flatMap(word -> namesAFile(word) ? Stream.of(word.split("=", 2)) : Stream.of(word))
                .toList();
    }

    private static boolean namesAFile(String word) {
        return JOINED_OPTION.matcher(word).matches()
                && (WRITING_OPTIONS.contains(word.substring(0, word.indexOf('='))) || word.matches(".*\\.[a-z]+"));
    }

    /** Whatever the word is, the path stays in the folder. */
    private static Path inside(Path folder, String word) {
        return folder.resolve(word.replaceAll("[^\\w.-]|^\\.+$|^$", "_"));
    }

    private static String asFromRoot(ByteArrayOutputStream printed, Path root, Path scratch) {
        return printed.toString(UTF_8)
                .replace(scratch + File.separator, "")
                .replace(root + File.separator + "examples" + File.separator, "examples/");
    }
}

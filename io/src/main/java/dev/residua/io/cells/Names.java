package dev.residua.io.cells;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import dev.residua.core.ResiduaException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks up and lists the names of columns and sheets. */
public final class Names {
    private static final int MOST_LISTED = 20;
    private static final int USUAL_LENGTH = 40;
    private static final int LONGEST_SHOWN = 200;
    private static final String CUT = "...";

    private Names() {}

    /** Finds a name as written, then in any letter case, then as a 1-based number; -1 if it is none of these. */
    public static int indexOf(List<String> names, String wanted) {
        String name = Cells.clean(wanted);
        if (name.isEmpty()) {
            return -1;
        }
        int index = names.indexOf(name);
        for (int i = 0; i < names.size() && index < 0; i++) {
            index = names.get(i).equalsIgnoreCase(name) ? i : -1;
        }
        if (index < 0 && name.matches("(column )?[1-9]\\d{0,6}")) {
            int number = Integer.parseInt(name.replace("column ", ""));
            return number <= names.size() ? number - 1 : -1;
        }
        return index;
    }

    /** What {@link #indexOf} finds, or else every name that begins so. The dots of a name that was cut may stay. */
    public static List<Integer> matches(List<String> names, String wanted) {
        int index = indexOf(names, wanted);
        if (index >= 0) {
            return List.of(index);
        }
        String beginning = comparable(Cells.clean(wanted).replaceFirst("(\\.\\.\\.|\u2026)$", ""));
        List<Integer> begun = IntStream.range(0, beginning.isEmpty() ? 0 : names.size())
                .filter(i -> comparable(names.get(i)).startsWith(beginning))
                .filter(i -> !splitsNumber(comparable(names.get(i)), beginning))
                .boxed()
                .toList();
        List<Integer> whole = begun.stream()
                .filter(i -> comparable(names.get(i)).equals(beginning))
                .toList();
        return whole.isEmpty() ? begun : whole;
    }

    /** 9 is a column's number, or a mistake for one, and never the beginning of '90th percentile'. */
    private static boolean splitsNumber(String name, String beginning) {
        return name.length() > beginning.length()
                && name.chars().limit(beginning.length() + 1L).allMatch(Character::isDigit);
    }

    /** Finds what {@code --sheet} names among the parts of a file, or says which there are. */
    public static int require(List<String> names, String wanted, String part, String whole) {
        List<Integer> found = matches(names, wanted);
        if (found.size() != 1) {
            throw new ResiduaException("no " + part + " " + Cells.quote(wanted) + "; " + whole + " has " + list(names));
        }
        return found.get(0);
    }

    public static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(name -> shown(name, names)).collect(Collectors.joining(", "))
                + more(names.size());
    }

    /** Lists some of the names, each with its number. Either one finds it again. */
    public static String numbered(List<String> names, List<Integer> chosen) {
        return chosen.stream()
                        .limit(MOST_LISTED)
                        .map(i -> names.get(i).isEmpty()
                                ? "column " + (i + 1)
                                : shown(names.get(i), names) + " (" + (i + 1) + ")")
                        .collect(Collectors.joining(", "))
                + more(chosen.size());
    }

    private static String more(int count) {
        return count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "";
    }

    /** A long name is cut only after the word in which it parts from all the others. */
    private static String shown(String name, List<String> names) {
        String text = onOneLine(name);
        int end = USUAL_LENGTH;
        for (int i = 0; i < names.size() && end < text.length(); i++) {
            int shared = Strings.commonPrefix(comparable(name), comparable(names.get(i)))
                    .length();
            if (shared >= end) {
                int space = text.indexOf(' ', shared + 1);
                end = names.get(i).equals(name) ? end : space < 0 ? text.length() : space;
            }
        }
        end = Math.min(end, LONGEST_SHOWN);
        if (end + CUT.length() >= text.length()) {
            return "'" + text + "'";
        }
        return "'" + text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end + 1 : end) + CUT + "'";
    }

    private static String onOneLine(String name) {
        return CharMatcher.whitespace().trimAndCollapseFrom(name, ' ');
    }

    /** In upper case, where a sharp s and SS are the same. */
    private static String comparable(String name) {
        return onOneLine(name).toUpperCase(Locale.ROOT);
    }
}

package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One {@code name = value} of a spec.
 *
 * @param place the file and line, for messages
 * @param raw the value as it was written, without comments
 * @param items its elements, without quotes; one that was left out between commas is empty
 */
record Argument(String place, String block, String name, String raw, List<String> items) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d{1,3})?");

    String text() {
        if (items.size() != 1) {
            throw fault("takes one value");
        }
        return items.get(0);
    }

    String word() {
        return text().toLowerCase(Locale.ROOT);
    }

    List<String> words() {
        return items.stream()
                .filter(item -> !item.isEmpty())
                .map(item -> item.toLowerCase(Locale.ROOT))
                .toList();
    }

    boolean isYes() {
        if (!word().matches("yes|no")) {
            throw fault("takes yes or no");
        }
        return word().equals("yes");
    }

    double number() {
        return number(text());
    }

    double number(String item) {
        double value = NUMBER.matcher(item).matches() ? Double.parseDouble(item.replaceAll("[dD]", "e")) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw fault("has '" + shortened(item) + "' where a number belongs");
        }
        return value;
    }

    int whole(int least, int most) {
        double value = number();
        if (value != (int) value || value < least || value > most) {
            throw fault("takes a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    /** Returns whether an element of a list of coefficients is held, as in {@code 0.7f}. */
    static boolean isFixed(String item) {
        return item.endsWith("f") || item.endsWith("F");
    }

    double coefficient(String item) {
        return number(item.replaceFirst("[fFeE]$", ""));
    }

    ResiduaException fault(String problem) {
        return new ResiduaException(place + ": " + name + " in " + block + " " + problem);
    }

    ResiduaException unsupported() {
        return unsupported(raw);
    }

    ResiduaException unsupported(String what) {
        return new ResiduaException(place + ": " + block + "{" + name + " = " + shortened(what)
                + "} would change the model, and is not supported");
    }

    static String shortened(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return line.length() > 40 ? line.substring(0, 40) + "…" : line;
    }
}

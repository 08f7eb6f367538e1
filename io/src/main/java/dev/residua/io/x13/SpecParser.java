package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Splits a spec file into its specs and their arguments. */
final class SpecParser {
    private static final String PUNCTUATION = "{}()=,#\"'";

    private final String text;
    private final String file;
    private final StringBuilder raw = new StringBuilder();
    private int at;
    private int line = 1;

    private SpecParser(String text, String file) {
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
        this.file = file;
    }

    static Map<String, Block> parse(String text, String file) {
        SpecParser parser = new SpecParser(text, file);
        Map<String, Block> blocks = new LinkedHashMap<>();
        while (parser.next() >= 0) {
            Block block = parser.block();
            if (blocks.put(block.name(), block) != null) {
                throw block.fault("is given twice");
            }
        }
        return blocks;
    }

    private Block block() {
        String place = place();
        String name = word("the name of a spec").toLowerCase(Locale.ROOT);
        expect('{', name);
        Map<String, Argument> arguments = new LinkedHashMap<>();
        while (next() != '}') {
            if (next() < 0) {
                throw new ResiduaException(place + ": " + Argument.shortened(name) + " has no closing }");
            }
            Argument argument = argument(name);
            if (arguments.put(argument.name(), argument) != null) {
                throw argument.fault("is given twice");
            }
            at += next() == ',' ? 1 : 0;
        }
        at++;
        return new Block(place, name, arguments);
    }

    private Argument argument(String block) {
        String place = place();
        String name = word("an argument of " + block).toLowerCase(Locale.ROOT);
        expect('=', name);
        List<String> items = new ArrayList<>();
        boolean isList = next() == '(';
        raw.setLength(0);
        if (isList) {
            // A model is several lists, each of which may be followed by its period.
            do {
                list(items, name);
                if (name.equals("model") && Character.isDigit(next())) {
                    word("a period");
                }
            } while (name.equals("model") && next() == '(');
        } else {
            items.add(item("a value of " + name));
        }
        return new Argument(place, block, name, raw.toString().strip(), List.copyOf(items));
    }

    private void list(List<String> items, String name) {
        take();
        boolean expectsItem = true;
        boolean afterComma = false;
        while (next() != ')') {
            if (next() == ',') {
                if (expectsItem) {
                    items.add("");
                }
                take();
                expectsItem = true;
                afterComma = true;
            } else {
                items.add(item("a value of " + name + " or a closing )"));
                expectsItem = false;
            }
        }
        if (expectsItem && afterComma) {
            items.add("");
        }
        take();
    }

    private String item(String wanted) {
        int quote = next();
        if (quote != '"' && quote != '\'') {
            return word(wanted);
        }
        int end = text.indexOf(quote, at + 1);
        if (end < 0 || text.substring(at, end).contains("\n")) {
            throw new ResiduaException(place() + ": a quotation mark is not closed");
        }
        String quoted = text.substring(at + 1, end);
        raw.append(text, at, end + 1);
        at = end + 1;
        return quoted;
    }

    /** Within brackets, as in {@code sincos[1, 2]}, commas and spaces are part of the word. */
    private String word(String wanted) {
        next();
        int start = at;
        boolean bracketed = false;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (!(bracketed && (c == ',' || c == ' ')) && (isSpace(c) || PUNCTUATION.indexOf(c) >= 0)) {
                break;
            }
            bracketed = c == '[' || (bracketed && c != ']');
            at++;
        }
        if (at == start) {
            throw new ResiduaException(place() + ": expected " + wanted + ", but " + found());
        }
        raw.append(text, start, at);
        return text.substring(start, at);
    }

    private void expect(char wanted, String after) {
        if (next() != wanted) {
            throw new ResiduaException(
                    place() + ": expected " + wanted + " after '" + Argument.shortened(after) + "', but " + found());
        }
        at++;
    }

    private void take() {
        raw.append(text.charAt(at++));
    }

    /** Passes over space and comments, and returns the next character, or −1 at the end. */
    private int next() {
        for (boolean comment = false; at < text.length(); at++) {
            char c = text.charAt(at);
            comment = c == '#' || (comment && c != '\n');
            if (!comment && !isSpace(c)) {
                return c;
            }
            line += c == '\n' ? 1 : 0;
            raw.append(comment ? "" : c == '\n' ? "\n" : " ");
        }
        return -1;
    }

    /** Old editors end a file with control-Z. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1A;
    }

    private String found() {
        return at < text.length() ? "found " + text.charAt(at) : "the file ends";
    }

    private String place() {
        return file + ", line " + line;
    }
}

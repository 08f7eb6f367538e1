package dev.residua.io.x13;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Fortran format such as {@code (t7,2(6f6.1,1x))}, which cuts lines into fields. */
final class FortranFormat {
    private static final Pattern ITEM =
            Pattern.compile("(\\d{0,3})(?:([(x/])|(?:([fedg])(\\d{1,2})\\.(\\d{1,2}))|(tl|tr|t|a|i)(\\d{1,3})),?");
    private static final int MOST_STEPS = 2000;
    private static final int DEEPEST = 5;

    private final Argument source;
    private final String text;
    private final List<Step> steps;
    private int at;
    /** Where the format resumes on the next line: at its last group, if it has one. */
    private int resume;

    private record Step(String kind, int width, int decimals) {
        boolean isField() {
            return kind.matches("[fedgai]");
        }
    }

    /** One field of a line. Where a number has no decimal point, its last {@code decimals} digits are behind one. */
    record Field(String text, int decimals, boolean isNumber) {
        /** Fortran reads blanks as zero. */
        double value(Argument file) {
            String digits = text.replace(" ", "");
            return digits.isEmpty() ? 0 : file.number(digits) / (digits.contains(".") ? 1 : Math.pow(10, decimals));
        }
    }

    FortranFormat(String format, Argument source) {
        this.source = source;
        text = format.toLowerCase(Locale.ROOT).replace(" ", "");
        if (!text.startsWith("(")) {
            throw unknown();
        }
        at = 1;
        steps = group(0);
        if (at < text.length() || steps.subList(resume, steps.size()).stream().noneMatch(Step::isField)) {
            throw unknown();
        }
    }

    private List<Step> group(int depth) {
        List<Step> group = new ArrayList<>();
        while (!text.startsWith(")", at)) {
            Matcher item = ITEM.matcher(text).region(at, text.length());
            if (!item.lookingAt() || depth > DEEPEST) {
                throw unknown();
            }
            at = item.end();
            boolean opens = "(".equals(item.group(2));
            List<Step> once = opens ? group(depth + 1) : List.of(step(item));
            resume = opens && depth == 0 ? group.size() : resume;
            int repeats = item.group(1).isEmpty() ? 1 : Integer.parseInt(item.group(1));
            if (group.size() + repeats * once.size() > MOST_STEPS) {
                throw source.fault("has more than " + MOST_STEPS + " fields");
            }
            for (int i = 0; i < repeats; i++) {
                group.addAll(once);
            }
        }
        at += depth > 0 && text.startsWith("),", at) ? 2 : 1;
        return group;
    }

    private static Step step(Matcher item) {
        if (item.group(2) != null) {
            return new Step(item.group(2), 1, 0);
        }
        return item.group(3) != null
                ? new Step(item.group(3), Integer.parseInt(item.group(4)), Integer.parseInt(item.group(5)))
                : new Step(item.group(6), Integer.parseInt(item.group(7)), 0);
    }

    private RuntimeException unknown() {
        return source.fault("is not supported: use free, datevalue, x13save, tramo, one of X-11's such as 1l,"
                + " or a Fortran format of F, E, X and T fields");
    }

    /** Returns the fields of each pass through the format. A short line is padded with blanks. */
    List<List<Field>> read(List<String> lines, boolean restarts) {
        List<List<Field>> passes = new ArrayList<>();
        int count = 0;
        for (int line = 0; line < lines.size(); line++) {
            List<Field> fields = new ArrayList<>();
            int column = 0;
            for (int i = restarts || passes.isEmpty() ? 0 : resume; i < steps.size() && line < lines.size(); i++) {
                Step step = steps.get(i);
                if (step.isField()) {
                    fields.add(field(lines.get(line), column, step));
                }
                line += step.kind.equals("/") ? 1 : 0;
                column = switch (step.kind) {
                    case "/" -> 0;
                    case "t" -> Math.max(0, step.width - 1);
                    case "tl" -> Math.max(0, column - step.width);
                    default -> column + step.width;
                };
            }
            count += fields.size();
            if (count > DataTable.MOST_CELLS) {
                throw source.fault("makes more than " + DataTable.MOST_CELLS + " numbers of the file");
            }
            passes.add(fields);
        }
        return passes;
    }

    private static Field field(String line, int column, Step step) {
        String cut = line.substring(Math.min(column, line.length()), Math.min(column + step.width, line.length()));
        return new Field(cut.strip(), step.decimals, !step.kind.matches("[ai]"));
    }
}

package dev.residua.io.shapes;

import dev.residua.io.cells.DateText;
import dev.residua.io.cells.MonthNames;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts the months of another language into English. */
final class ForeignMonths {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}]{2,}");
    private static final Pattern WEEKDAY = Pattern.compile("^[\\p{L}-]{2,14}\\.?,? (?=\\d\\d?\\.? \\p{L})");
    /** Months are named after the Latin ones, or else their language has letters beyond ASCII. */
    private static final Pattern MONTH_LIKE = Pattern.compile(
            "(?i)(jan|fe[bv]|ma[rijy]|a[pbv]r|ju[nli]|a[ug][gos]|se[pt]|o[kct]t|nov|d[ei][czs]).*|.*\\P{ASCII}.*");

    private static final int LONGEST_DATE = 48;
    private static final int MONTHS = 12;

    private final MonthNames months;
    private final Map<String, Integer> known = new HashMap<>();

    ForeignMonths(MonthNames months) {
        this.months = months;
    }

    /**
     * The language of the months in a column or a row, or null if it has none or they are English. Locales are slow to
     * load, so they are asked only about words that stand where a date has its month, or about a dozen that recur in turn.
     */
    static @Nullable MonthNames language(List<String> cells, boolean hasYears) {
        Set<String> dated = new LinkedHashSet<>();
        List<String> bare = new ArrayList<>();
        int datedCells = 0;
        boolean hasFullYear = false;
        for (String written : cells) {
            String cell = withoutWeekday(written);
            Matcher word = WORD.matcher(cell);
            if (cell.length() > LONGEST_DATE || !word.find()) {
                continue;
            }
            String shaped = word.replaceFirst("Jan");
            if (shaped.equals("Jan") || shaped.equals("Jan.")) {
                bare.add(cell.replace(".", ""));
            } else if (DateText.isDate(shaped) && word.find(0)) {
                dated.add(word.group());
                datedCells++;
                hasFullYear |= DateText.hasDateShape(shaped);
            }
        }
        if (2 * datedCells > cells.size()
                && datedCells > 2
                && dated.size() <= 2 * MONTHS
                && (hasFullYear || dated.size() >= MONTHS)) {
            long english =
                    dated.stream().filter(word -> DateText.month(word) > 0).count();
            return english >= Math.min(MONTHS, dated.size())
                            || cells.stream().filter(DateText::isDate).count() >= datedCells
                    ? null
                    : MonthNames.of(dated);
        }
        Set<String> distinct = new LinkedHashSet<>(bare);
        boolean mayBeMonths = hasYears
                && distinct.size() >= MONTHS
                && distinct.size() <= MONTHS + 4
                && recurInTurn(bare)
                && distinct.stream()
                                .filter(word -> MONTH_LIKE.matcher(word).matches())
                                .count()
                        > 1;
        return mayBeMonths
                        && distinct.stream()
                                        .filter(word -> DateText.month(word) > 0)
                                        .count()
                                < MONTHS
                ? MonthNames.of(distinct)
                : null;
    }

    private static boolean recurInTurn(List<String> words) {
        Set<List<String>> steps = new HashSet<>();
        for (int i = 1; i < words.size(); i++) {
            if (!words.get(i).equals(words.get(i - 1))) {
                steps.add(words.subList(i - 1, i + 1));
            }
        }
        return steps.size() <= 2 * MONTHS;
    }

    private static String withoutWeekday(String cell) {
        return cell.length() > 12 && cell.length() <= LONGEST_DATE
                ? WEEKDAY.matcher(cell).replaceFirst("")
                : cell;
    }

    String inEnglish(String cell) {
        Matcher word = WORD.matcher(withoutWeekday(cell));
        if (cell.length() > LONGEST_DATE || !word.find()) {
            return cell;
        }
        int month =
                known.size() < 1000 ? known.computeIfAbsent(word.group(), months::month) : months.month(word.group());
        return month == 0
                ? cell
                : word.replaceFirst(Month.of(month).name().charAt(0)
                        + Month.of(month).name().substring(1, 3).toLowerCase(Locale.ROOT));
    }
}

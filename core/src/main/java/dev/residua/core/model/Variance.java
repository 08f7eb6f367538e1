package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the variance of a model's shocks changes. Immutable.
 *
 * @since 1.1
 */
public final class Variance {
    private static final Pattern BREAKS = Pattern.compile("(?i)break\\[([^\\s/,\\]]+)(?:[/,]([^\\s/,\\]]+))?]");
    private static final Pattern DATE = Pattern.compile("\\d[\\dQTZ:+-]*");
    private static final Variance CONSTANT = new Variance(Kind.CONSTANT, List.of());

    private final Kind kind;
    private final List<String> dates;

    private Variance(Kind kind, List<String> dates) {
        this.kind = kind;
        this.dates = dates;
    }

    /** Returns the default: one variance throughout. */
    public static Variance constant() {
        return CONSTANT;
    }

    /** Returns GARCH(1,1), with the coefficients {@code omega}, {@code alpha1} and {@code beta1}. */
    public static Variance garch() {
        return new Variance(Kind.GARCH, List.of());
    }

    /** Returns a variance for each season, shrunk toward a smooth one as far as the data allow. */
    public static Variance seasonal() {
        return new Variance(Kind.SEASONAL, List.of());
    }

    /** Returns a variance whose logarithm is a straight line in time. */
    public static Variance trend() {
        return new Variance(Kind.TREND, List.of());
    }

    /**
     * Returns a variance that changes at one or two dates or 1-based positions. If none is given, they are found.
     *
     * @throws ResiduaException for more than two, the same one twice, or text that is neither
     */
    public static Variance breaks(String... datesOrPositions) {
        List<String> dates = Arrays.stream(datesOrPositions)
                .map(date -> date.toUpperCase(Locale.ROOT))
                .toList();
        if (dates.size() > 2
                || Set.copyOf(dates).size() < dates.size()
                || !dates.stream().allMatch(DATE.asMatchPredicate())) {
            throw new ResiduaException("the variance can break at one or two different dates, not at " + dates);
        }
        return new Variance(Kind.BREAK, dates);
    }

    /**
     * Reads {@code constant}, {@code garch}, {@code seasonal}, {@code trend}, {@code break}, {@code break[1984-01]} or
     * {@code break[1984-01/2008-09]}.
     *
     * @throws ResiduaException for anything else
     */
    public static Variance parse(String text) {
        Matcher dated = BREAKS.matcher(text.strip());
        if (dated.matches()) {
            return dated.group(2) == null ? breaks(dated.group(1)) : breaks(dated.group(1), dated.group(2));
        }
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .map(kind -> new Variance(kind, List.of()))
                .orElseThrow(() -> new ResiduaException("unknown variance '" + text
                        + "': use constant, garch, seasonal, trend, break, or dates like break[1984-01/2008-09]"));
    }

    /** Returns the kind. */
    public Kind kind() {
        return kind;
    }

    /** Returns the dates of the breaks, if they are stated. */
    public List<String> dates() {
        return dates;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variance that && kind == that.kind && dates.equals(that.dates);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + (dates.isEmpty() ? "" : "[" + String.join("/", dates) + "]");
    }

    /** The kinds of variance. Later releases may add more. */
    public enum Kind {
        /** See {@link #constant()}. */
        CONSTANT,
        /** See {@link #garch()}. */
        GARCH,
        /** See {@link #seasonal()}. */
        SEASONAL,
        /** See {@link #trend()}. */
        TREND,
        /** See {@link #breaks}. */
        BREAK
    }
}

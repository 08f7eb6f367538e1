package dev.residua.report.document;

import dev.residua.core.Advice;
import dev.residua.core.check.Cause;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Names and phrases that several parts of a report share. */
public final class Words {
    private Words() {}

    /** Returns a constant as JSON and CSV spell it, such as {@code arma-term}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String cause(Advice advice) {
        return cause(advice.causeId());
    }

    public static String cause(String id) {
        Cause listed = Arrays.stream(Cause.values())
                .filter(cause -> of(cause).equals(id))
                .findFirst()
                .orElse(Cause.OTHER);
        return switch (listed) {
            case TRANSFORM -> "wrong transform";
            case OUTLIER -> "outliers";
            case CALENDAR -> "calendar effect";
            case DIFFERENCING -> "differencing";
            case MEAN -> "missing mean or drift";
            case ARMA_TERM -> "missing AR or MA term";
            case SEASONAL_TERM -> "missing seasonal term";
            case NON_NORMAL -> "non-normal shocks";
            default -> id.equals(of(Cause.OTHER)) ? "another cause" : id.replace('-', ' ');
        };
    }

    public static String outlier(OutlierType type) {
        return switch (type) {
            case AO -> "AO, additive outlier";
            case LS -> "LS, level shift";
            case TC -> "TC, temporary change";
            case IO -> "IO, innovational outlier";
            case SLS -> "SLS, seasonal level shift";
        };
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns {@code a, b and c}. */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Returns {@code p = 0.02} or {@code p <1e-15}, under the given name. */
    public static String probability(String name, double p) {
        String value = Numbers.probability(p);
        return value.startsWith("<") ? name + " < " + value.substring(1) : name + " = " + value;
    }

    public static String extent(TimeSeries series, String noun) {
        int gaps = series.length() - series.observedCount();
        return count(series.observedCount(), noun)
                + (gaps == 0 ? "" : " and " + count(gaps, "gap"))
                + (series.timeline().isEmpty()
                        ? ""
                        : ", " + series.label(0) + " to " + series.label(series.length() - 1))
                + (series.period() == 1 ? "" : ", period " + series.period());
    }
}

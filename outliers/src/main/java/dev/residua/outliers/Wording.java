package dev.residua.outliers;

import dev.residua.core.check.Outlier;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How sentences name outliers. */
final class Wording {
    /** A list as short as this is taken in at a glance. */
    private static final int MOST_UNSUMMARISED = 8;

    private Wording() {}

    /** Returns, for a long list, the likes of {@code  (30 AO, 4 TC; 19 of them in December)}, and otherwise nothing. */
    static String summary(List<Outlier> outliers, TimeSeries series) {
        if (outliers.size() <= MOST_UNSUMMARISED) {
            return "";
        }
        String types = tally(outliers, outlier -> outlier.type().name()).stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
        Optional<String> bySeason = series.period() > 1
                ? cluster(outliers, series.period(), outlier -> "for " + series.seasonName(outlier.index()))
                : Optional.empty();
        Optional<String> byMonth = series.timeline()
                .filter(dates -> dates.frequency().isShorterThan(Frequency.MONTHLY))
                .filter(dates -> dates.dateTime(series.length())
                        .isAfter(dates.dateTime(0).plusYears(1)))
                .flatMap(dates -> cluster(
                        outliers,
                        12,
                        outlier -> "in "
                                + dates.dateTime(outlier.index())
                                        .getMonth()
                                        .getDisplayName(TextStyle.FULL, Locale.ENGLISH)));
        return " (" + types + byMonth.or(() -> bySeason).orElse("") + ")";
    }

    /** Names the largest of some equal groups if it has a third of the outliers, and three times its share. */
    private static Optional<String> cluster(List<Outlier> outliers, int groups, Function<Outlier, String> group) {
        return tally(outliers, group).stream()
                .findFirst()
                .filter(most -> most.getValue() * Math.min(9, groups) >= 3L * outliers.size())
                .map(most -> "; " + most.getValue() + " of them " + most.getKey());
    }

    private static List<Map.Entry<String, Long>> tally(List<Outlier> outliers, Function<Outlier, String> group) {
        return outliers.stream()
                .collect(Collectors.groupingBy(group, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
    }

    /** Returns the likes of {@code a level shift at 1983-02 (position 170)}. */
    static String describe(Event event, TimeSeries series) {
        String kind = switch (event.type()) {
            case AO -> "a one-off outlier";
            case LS -> "a level shift";
            case TC -> "a temporary change";
            case IO -> "an innovational outlier";
            case SLS -> "a seasonal level shift";
        };
        return kind + " at " + series.describe(event.index());
    }

    /** Returns the likes of {@code LS 1983-02}. */
    static String label(Event event, TimeSeries series) {
        return event.type() + " " + series.label(event.index());
    }
}

package dev.residua.core.choice;

import dev.residua.core.model.OutlierType;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.util.Set;

/**
 * The settings of the search that depend on how often a series is observed.
 *
 * @param carriesSlopes whether the recent slope may be carried ahead, as two differences do. Weeks, days and hours are
 *     forecast many seasons ahead, where a passing rise would become a trend.
 * @param sharesRegressors whether rivals share one search for regressors. Among thousands of observations one outlier moves
 *     little, while dozens of columns make each search costly.
 * @param longestDifferencedSeason a longer season is smooth, so a few harmonics follow it far more cheaply
 * @param spareTerms AR and MA terms that the first models have beyond the default, so that too few do not pass for a cycle
 * @param grossOnly the outliers that enter only if they are gross. A level that wanders for weeks gives many marginal
 *     shifts, each of which would move every forecast for good.
 */
record Pace(
        boolean carriesSlopes,
        boolean sharesRegressors,
        int longestDifferencedSeason,
        int spareTerms,
        Set<OutlierType> grossOnly) {
    private static final Pace MONTHS_OR_LONGER = new Pace(true, false, Integer.MAX_VALUE, 0, Set.of());
    private static final Pace WEEKS_OR_SHORTER = new Pace(false, true, 100, 1, Set.of(OutlierType.LS));

    /** A shorter series has no room for dozens of columns, nor for spare terms. */
    private static final int FEWEST_FREQUENT_OBSERVATIONS = 50;

    static Pace of(TimeSeries series) {
        boolean frequent = series.timeline()
                .filter(dates -> dates.frequency().isShorterThan(Frequency.MONTHLY))
                .isPresent();
        return frequent && series.observedCount() >= FEWEST_FREQUENT_OBSERVATIONS ? WEEKS_OR_SHORTER : MONTHS_OR_LONGER;
    }
}

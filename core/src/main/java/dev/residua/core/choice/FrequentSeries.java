package dev.residua.core.choice;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the model of a series of weeks, days or less. Such a series differs from a monthly one in two ways.
 *
 * <p>It is forecast many seasons ahead. Two differences would carry the slope of the last few seasons that far, so it
 * gets one at most.
 *
 * <p>It may need dozens of regression columns, which make each fit costly, while one outlier among so many observations
 * moves little. So rival models share their effects, the orders are chosen with the effects held, and outliers are
 * searched for once, at the end.
 */
final class FrequentSeries {
    private final Fits fits;
    private final Shapes shapes;
    private final RegressorSearch search;
    private final Orders orders;
    private final List<String> notes = new ArrayList<>();

    FrequentSeries(Fits fits, Shapes shapes, RegressorSearch search, Orders orders) {
        this.fits = fits;
        this.shapes = shapes;
        this.search = search;
        this.orders = orders;
    }

    static boolean includes(TimeSeries series) {
        return series.timeline()
                .filter(dates -> dates.frequency().compareTo(Frequency.MONTHLY) > 0)
                .isPresent();
    }
}

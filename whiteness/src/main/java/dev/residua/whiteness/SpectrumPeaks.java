package dev.residua.whiteness;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Residuals;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * X-13's search for seasonal and trading-day peaks in the spectrum of a Yule-Walker AR(30) fitted to the last 96
 * monthly residuals.
 *
 * <p>A peak's height in stars is its rise over the higher neighbour, in 52nds of the spectrum's range. It is visually
 * significant from 6 stars on if it is also above the median. The statistic is the most stars among such candidates.
 * Noise often meets that rule, so the check is advisory, and warns only if the periodogram of all the residuals is
 * significant at such a peak too. For other periods it draws the spectrum of all the residuals and tests nothing.
 *
 * @since 1.0
 */
public final class SpectrumPeaks implements DiagnosticCheck {
    private static final int MONTHS = 12;
    private static final int SPAN = 96;
    private static final double SIGNIFICANT_STARS = 6;
    private static final List<Place> PLACES = List.of(
            new Place("s1", "1/12 (seasonal)", 10),
            new Place("s2", "2/12 (seasonal)", 20),
            new Place("s3", "3/12 (seasonal)", 30),
            new Place("s4", "4/12 (seasonal)", 40),
            new Place("s5", "5/12 (seasonal)", 50),
            new Place("t1", "0.348 (trading day)", AutoregressiveSpectrum.FIRST_TRADING_DAY),
            new Place("t2", "0.432 (trading day)", AutoregressiveSpectrum.SECOND_TRADING_DAY));
    private static final CheckInfo INFO = CheckInfo.builder("spectrum-peaks", "whiteness", "Spectral peaks")
            .nullHypothesis("The spectrum has no peak at a seasonal or trading-day frequency.")
            .explanation("Shows how the variance of the residuals is spread over cycles of each length. In monthly"
                    + " data, a sharp peak at a seasonal frequency suggests that seasonality is left, and one at"
                    + " 0.348 or 0.432 that the number of weekdays in a month matters. The rule for a peak is"
                    + " X-13's. Pure noise often meets it, so the check warns only if a test at that frequency"
                    + " agrees. See qs and omitted-calendar next.")
            .citation("U.S. Census Bureau, X-13ARIMA-SEATS")
            .role(Role.ADVISORY)
            .minimumResiduals(60)
            .build();

    /** Creates the check. */
    public SpectrumPeaks() {}

    /** Returns the check with its default settings. */
    public static SpectrumPeaks withDefaults() {
        return new SpectrumPeaks();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return context.residuals().period() == MONTHS ? searchMonthly(context) : describe(context);
    }

    private static CheckResult describe(CheckContext context) {
        AutoregressiveSpectrum spectrum = new AutoregressiveSpectrum(
                context.autocorrelations(AutoregressiveSpectrum.ORDER), context.standardDeviation(), false);
        int highest = 0;
        for (int j = 1; j < spectrum.decibels.length; j++) {
            highest = spectrum.decibels[j] > spectrum.decibels[highest] ? j : highest;
        }
        return CheckResult.builder(
                        "The spectrum is highest at frequency " + Numbers.format(spectrum.frequencies[highest], 3)
                                + ". Peaks are tested only in monthly series.")
                .chart(chart(spectrum, context.residuals().period()).build())
                .build();
    }

    private static CheckResult searchMonthly(CheckContext context) {
        double[] all = context.residuals().values();
        CheckContext recent =
                CheckContext.of(Residuals.of(Arrays.copyOfRange(all, Math.max(0, all.length - SPAN), all.length)));
        if (INFO.unmetNeed(recent).isPresent()) {
            return CheckResult.skipped(
                    "Needs " + INFO.minimumResiduals() + " varying residuals in the last " + SPAN + " months.");
        }
        AutoregressiveSpectrum spectrum = new AutoregressiveSpectrum(
                recent.autocorrelations(AutoregressiveSpectrum.ORDER), recent.standardDeviation(), true);
        Table.Builder table = Table.builder("peaks", "Seasonal and trading-day frequencies")
                .guide("A star is 1/52 of the spectrum's range. X-13 calls a peak significant if it has 6 stars or more"
                        + " and is above the median, but pure noise often has one.")
                .column("name", "Name")
                .column("frequency", "Frequency")
                .column("stars", "Stars")
                .column("aboveMedian", "Above median")
                .column("significant", "Significant");
        StringJoiner peaks = new StringJoiner(", ");
        double mostStars = 0;
        boolean confirmed = false;
        boolean tradingDay = false;
        for (Place place : PLACES) {
            double stars = spectrum.stars(place.index);
            boolean high = spectrum.decibels[place.index] > spectrum.median;
            boolean significant = high && stars >= SIGNIFICANT_STARS;
            table.row(place.name, spectrum.frequencies[place.index], stars, high, significant);
            mostStars = Math.max(mostStars, high ? stars : 0);
            if (significant) {
                peaks.add(place.description);
                boolean real = periodogramPValue(context, spectrum.frequencies[place.index]) <= context.alpha();
                confirmed |= real;
                tradingDay |= real && place.name.startsWith("t");
            }
        }
        boolean found = mostStars >= SIGNIFICANT_STARS;
        CheckResult.Builder result = CheckResult.builder(
                        found
                                ? "The spectrum has a visible peak at " + peaks
                                        + (confirmed ? "." : ", but no more than pure noise often shows.")
                                : "The spectrum has no visible peak at a seasonal or trading-day frequency.")
                .statistic(mostStars)
                .warnIf(confirmed)
                .table(table.build())
                .chart(chart(spectrum, MONTHS)
                        .marker(spectrum.frequencies[AutoregressiveSpectrum.FIRST_TRADING_DAY], "trading day")
                        .marker(spectrum.frequencies[AutoregressiveSpectrum.SECOND_TRADING_DAY], "trading day")
                        .build());
        if (tradingDay && couldAddTradingDay(context)) {
            result.remedy(Remedy.of(
                    Cause.CALENDAR,
                    "The number of working days in a month may matter. See whether the regressor td1 lowers AICC."));
        }
        return result.build();
    }

    /** In noise an ordinate over the variance is exponential; Bonferroni's bound allows for all the places. */
    private static double periodogramPValue(CheckContext context, double frequency) {
        double[] e = Centred.of(context).values;
        double cosine = 0;
        double sine = 0;
        for (int t = 0; t < e.length; t++) {
            cosine += e[t] * Math.cos(2 * Math.PI * frequency * t);
            sine += e[t] * Math.sin(2 * Math.PI * frequency * t);
        }
        return PLACES.size() * Math.exp(-(cosine * cosine + sine * sine) / LeastSquares.dot(e, e));
    }

    private static boolean couldAddTradingDay(CheckContext context) {
        List<Regressor> regressors =
                context.model().map(model -> model.spec().regressors()).orElse(List.of());
        return context.residuals().asSeries().timeline().isPresent()
                && !regressors.contains(Regressor.weekdays())
                && !regressors.contains(Regressor.tradingDay());
    }

    private static Chart.Builder chart(AutoregressiveSpectrum spectrum, int period) {
        Chart.Builder chart = Chart.builder("spectrum", "Spectrum of the residuals")
                .guide("The curve may wander, but should have no sharp peak at a marked frequency.")
                .axes("Frequency (cycles per observation)", "Decibels")
                .layer(Layer.reference(
                        "Median", new double[] {0, 0.5}, new double[] {spectrum.median, spectrum.median}))
                .layer(Layer.line("Spectrum", spectrum.frequencies, spectrum.decibels));
        for (int harmonic = 1; harmonic <= Math.min(period, MONTHS) / 2; harmonic++) {
            chart.marker((double) harmonic / period, "seasonal");
        }
        return chart;
    }

    /** A frequency of interest, with X-13's name for it and its index in the spectrum. */
    private record Place(String name, String description, int index) {}
}

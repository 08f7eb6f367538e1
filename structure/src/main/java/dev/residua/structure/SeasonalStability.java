package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.regressors.SeasonalShift;
import dev.residua.structure.regressors.Slope;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import dev.residua.structure.scores.Searches;
import dev.residua.structure.scores.SeasonalBreak;
import dev.residua.structure.scores.SeasonalScan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The sup-F test for a new seasonal pattern from some date on, beside a fixed one and at the fitted ARMA coefficients.
 * Residuals count for at most 3 standard deviations. The p-value is for the best of 16 dates; the statistic and the date
 * come from a search of all.
 *
 * <p>After a seasonal difference a new pattern is a burst of large residuals, as ARCH also gives. So an objection means
 * {@code caution}, like that to a level shift.
 *
 * @since 1.1
 */
public final class SeasonalStability implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("seasonal-stability", "Stable seasonal pattern")
            .nullHypothesis("The seasonal pattern changes no more than the model allows.")
            .explanation("Asks whether a new seasonal pattern begins at some date, as it may after a change of opening"
                    + " hours, school terms or the way the data are collected. A model takes several cycles to learn"
                    + " the new pattern, and meanwhile makes large errors. If the check objects, add the regressor"
                    + " seasonal-shift[DATE].")
            .citation("Canova and Hansen (1995); Andrews (1993)")
            .role(Role.ASSUMPTION)
            .weight(3)
            .build();

    private static final int LEAST_CYCLES = 4;
    private static final int TESTED_DATES = 16;

    /** With more seasons than this, a coefficient for each costs more than the early data are worth. */
    private static final int MAX_SHIFTED_SEASONS = 24;

    /** Creates the check. */
    public SeasonalStability() {}

    /** Returns the check. It has no options. */
    public static SeasonalStability withDefaults() {
        return new SeasonalStability();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        if (!hasCycles(context)) {
            return Double.NaN;
        }
        SeasonalScan scan = new SeasonalScan(context, starts(context, TESTED_DATES));
        return scan.isTestable() ? Searches.largest(scan.fisher()) : Double.NaN;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        if (!hasCycles(context)) {
            return CheckResult.skipped(
                    "Needs a seasonal series with residuals for at least " + LEAST_CYCLES + " cycles.");
        }
        int[] starts = starts(context, Integer.MAX_VALUE);
        SeasonalScan scan = new SeasonalScan(context, starts);
        if (!scan.isTestable()) {
            return Family.nothingLeft();
        }
        TimeSeries series = Linearised.of(context).series();
        double[] statistics = scan.fisher();
        int rough = starts[Searches.best(statistics)];
        SeasonalBreak found = series.period() <= MAX_SHIFTED_SEASONS
                ? SeasonalBreak.near(context, starts, rough)
                : new SeasonalBreak(rough, Searches.largest(statistics));
        int start = found.start();
        double f = found.fisher();
        List<double[]> directions = directions(context);
        DoubleUnaryOperator pValue = level -> Searches.pValue(
                Tails.fisher(level, scan.effects(), scan.freedom()),
                Math.max(0, level - 1) * scan.effects(),
                directions);
        double[] gains = Arrays.stream(statistics)
                .map(each -> context.n() * Math.log1p(each * scan.effects() / scan.freedom()))
                .map(chiSquared -> Searches.pooledGain(chiSquared, scan.effects()))
                .toArray();
        return CheckResult.builder("The likeliest start of a new seasonal pattern is " + series.describe(start)
                        + ", with F = " + Numbers.fixed(f, 1) + ".")
                .statistic(f)
                .degreesOfFreedom(scan.effects())
                .pValue(pValue.applyAsDouble(discrepancy(context)))
                .value("position", start + 1)
                .chart(Family.breakChart(
                        "seasonal-break",
                        "Evidence for a new seasonal pattern at each date",
                        series,
                        starts,
                        statistics,
                        start,
                        Searches.criticalValue(pValue, context.alpha())))
                .remedy(remedy(context, series, start).withGain(Searches.largest(gains), 1, Searches.candidates(gains)))
                .build();
    }

    private static boolean hasCycles(CheckContext context) {
        int period = context.residuals().period();
        return period > 1 && context.n() >= LEAST_CYCLES * period;
    }

    private static int[] starts(CheckContext context, int most) {
        int[] indices = Linearised.of(context).indices();
        int[] starts = Searches.breaks(indices.length, context.residuals().period(), most);
        Arrays.setAll(starts, i -> indices[starts[i]]);
        return starts;
    }

    /** One wave shows how alike the tests at neighbouring dates are. */
    private static List<double[]> directions(CheckContext context) {
        Linearised model = Linearised.of(context);
        int period = context.residuals().period();
        double frequency = 2 * Math.PI * Math.max(1, period / 4) / period;
        double[] wave = new double[model.series().length()];
        Arrays.setAll(wave, t -> Math.cos(frequency * t + Math.PI / 4));
        Remainder beside = model.remainder().beside(model.whitened(wave));
        List<double[]> directions = new ArrayList<>();
        for (int start : starts(context, TESTED_DATES)) {
            Arrays.fill(wave, 0, start, 0);
            directions.add(beside.unit(model.whitened(wave)));
        }
        return directions;
    }

    private static Remedy remedy(CheckContext context, TimeSeries series, int start) {
        String cause = "seasonal-break";
        String reason = "The seasonal pattern changes at " + series.describe(start) + ". ";
        if (series.period() <= MAX_SHIFTED_SEASONS) {
            return Family.changing(
                    context,
                    Remedy.of(cause, Stage.DYNAMICS, reason + "Add a regressor for the new pattern from that date on."),
                    spec -> withFixedPattern(spec).plus(new SeasonalShift(series.label(start))));
        }
        return Family.canStartAt(context, start)
                ? Remedy.of(cause, Stage.DYNAMICS, reason + "Shorten the series to start there.")
                        .withStart(start)
                : Remedy.of(cause, Stage.DYNAMICS, reason + "Fit the later part alone once it is long enough.");
    }

    /** A plugin's regressor may be a seasonal wave, with which seasonal effects would be collinear. */
    private static ModelSpec withFixedPattern(ModelSpec spec) {
        boolean mayHaveOne = spec.seasonalDifferences() > 0
                || spec.regressors().stream()
                        .anyMatch(each -> each.kind() == Regressor.Kind.SEASONAL
                                || (each.kind() == Regressor.Kind.CONTRIBUTED && !(each instanceof Slope)));
        return mayHaveOne ? spec : spec.plus(Regressor.seasonal());
    }
}

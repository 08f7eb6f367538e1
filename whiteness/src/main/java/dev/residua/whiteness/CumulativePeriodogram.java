package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import java.util.Arrays;

/**
 * Bartlett's test of a flat spectrum. In Gaussian white noise, the first m − 1 normalised partial sums of the m = ⌊(n
 * − 1)/2⌋ periodogram ordinates are an ordered uniform sample. The statistic is their Kolmogorov-Smirnov distance D
 * from that law, with Stephens's small-sample factor in the p-value (Hipel and McLeod 1994, section 7.3.4).
 *
 * <p>Fitting ARMA coefficients flattens the spectrum, so the p-value and the band are then conservative until
 * calibrated.
 *
 * @since 1.0
 */
public final class CumulativePeriodogram implements DiagnosticCheck {
    private static final int MAX_POINTS = 500;
    private static final double ROUNDING = 1e-12;
    private static final CheckInfo INFO = CheckInfo.builder(
                    "cumulative-periodogram", "whiteness", "Cumulative periodogram")
            .nullHypothesis("The residuals have equal variance at every frequency.")
            .explanation("Splits the variance of the residuals into cycles, from slow to fast, and adds it up. Pure"
                    + " noise has as much at each frequency, so the curve follows the diagonal. A bow above the"
                    + " diagonal means that slow movements are left, and a bow below it means that the residuals"
                    + " zigzag. A step means a regular cycle. For a fitted model the band is too wide and the"
                    + " asymptotic p-value too large, so rely on the simulated p-value.")
            .citation("Hipel and McLeod (1994), section 7.3.4")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .minimumResiduals(12)
            .build();

    /** Creates the check. */
    public CumulativePeriodogram() {}

    /** Returns the check with its default settings. */
    public static CumulativePeriodogram withDefaults() {
        return new CumulativePeriodogram();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Centred residuals = Centred.of(context);
        if (residuals.pairs(1) == 0) {
            return CheckResult.skipped("Gaps leave no two residuals side by side.");
        }
        int length = residuals.values.length;
        double[] cumulative = cumulative(residuals.values);
        int farthest = farthest(cumulative);
        double distance = distance(cumulative, farthest);
        // Gaps change the variance of the low-lag autocorrelations, on which the distance mostly depends.
        double forGaps = Math.pow((double) context.n() / length, 2) * (length - 1) / residuals.pairs(1);
        double root = Math.sqrt((cumulative.length - 1) * forGaps);
        double scale = root + 0.12 + 0.11 / root;
        double p = Tails.kolmogorov(scale * distance);
        double frequency = (farthest + 1.0) / length;
        double halfWidth = Math.sqrt(-Math.log(context.alpha() / 2) / 2) / scale;
        CheckResult.Builder result = CheckResult.builder(
                        "The residuals' variance, added up from slow cycles to fast ones, strays at most "
                                + Numbers.format(distance, 2)
                                + " from that of pure noise, at frequency " + Numbers.format(frequency, 2) + ".")
                .statistic(distance)
                .pValue(p)
                .value("frequency", frequency)
                .chart(chart(cumulative, length, halfWidth, context));
        return TermRemedy.offerUpTo(context.defaultLags(), p, context, result).build();
    }

    @Override
    public double discrepancy(CheckContext context) {
        double[] cumulative = cumulative(Centred.of(context).values);
        double distance = distance(cumulative, farthest(cumulative));
        return cumulative.length * distance * distance;
    }

    private static double[] cumulative(double[] values) {
        double[] sums = Periodogram.of(values);
        for (int j = 1; j < sums.length; j++) {
            sums[j] += sums[j - 1];
        }
        // A pure zigzag has all its variance at frequency 1/2, which is left out; its curve stays at zero.
        double total = sums[sums.length - 1];
        double scale = total > ROUNDING * values.length ? 1 / total : 0;
        for (int j = 0; j < sums.length; j++) {
            sums[j] *= scale;
        }
        return sums;
    }

    private static int farthest(double[] cumulative) {
        int farthest = 0;
        double largest = 0;
        for (int j = 0; j < cumulative.length - 1; j++) {
            double distance = distance(cumulative, j);
            if (distance > largest) {
                largest = distance;
                farthest = j;
            }
        }
        return farthest;
    }

    private static double distance(double[] cumulative, int j) {
        double step = 1.0 / (cumulative.length - 1);
        return Math.abs(cumulative[j] - (j + 0.5) * step) + step / 2;
    }

    private static Chart chart(double[] cumulative, int length, double halfWidth, CheckContext context) {
        int count = cumulative.length;
        int[] shown = new int[Math.min(count, MAX_POINTS) + 1];
        Arrays.setAll(shown, i -> (int) ((long) i * count / (shown.length - 1)));
        double[] x = Arrays.stream(shown).mapToDouble(j -> (double) j / length).toArray();
        double[] y = Arrays.stream(shown)
                .mapToDouble(j -> j == 0 ? 0 : cumulative[j - 1])
                .toArray();
        double[] lower = Arrays.stream(shown)
                .mapToDouble(j -> Math.max(0, (double) j / count - halfWidth))
                .toArray();
        double[] upper = Arrays.stream(shown)
                .mapToDouble(j -> Math.min(1, (double) j / count + halfWidth))
                .toArray();
        return Chart.builder("cumulative-periodogram", "Cumulative periodogram")
                .guide("The curve should follow the diagonal and stay inside the band.")
                .axes("Frequency (cycles per observation)", "Share of variance")
                .layer(Layer.band(Correlogram.limits(context), x, lower, upper))
                .layer(Layer.reference("White noise", new double[] {0, x[x.length - 1]}, new double[] {0, 1}))
                .layer(Layer.line("Residuals", x, y))
                .build();
    }
}

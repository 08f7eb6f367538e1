package dev.residua.overfitting.search;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ACF and PACF of a series and of its differences, from which Box and Jenkins read a model's orders. They are of the
 * values that the orders describe: transformed, and without the effects of regressors.
 */
public final class IdentificationPlots {
    private static final double CRITICAL = Tails.normalQuantile(0.975);
    private static final int CYCLES_SHOWN = 3;
    private static final int MOST_LAGS = 1000;
    private static final int FEWEST_VALUES = 10;

    private final int period;
    private final List<Chart> charts = new ArrayList<>();

    private IdentificationPlots(int period) {
        this.period = period;
    }

    /** Returns the plots of the series, and of each stage on the way to the model's differences or else to the first. */
    public static List<Chart> of(FittedModel model) {
        ModelSpec spec = model.spec();
        IdentificationPlots plots = new IdentificationPlots(model.series().period());
        double[] values = withoutEffects(model);
        String subject = (spec.transform().equals(Transform.none()) ? "the series" : "the transformed series")
                + (spec.regressors().isEmpty() ? "" : " less its regressors");
        plots.add("", subject, values, true);
        int regular = spec.isDifferenced() ? spec.differences() : 1;
        int stages = regular + spec.seasonalDifferences();
        for (int stage = 1; stage <= stages; stage++) {
            int d = Math.min(stage, regular);
            values = differenced(values, stage <= regular ? 1 : plots.period);
            plots.add(
                    "-d" + d + (stage > d ? "-sd" + (stage - d) : ""),
                    differences(d, stage - d),
                    values,
                    stage == stages && spec.isDifferenced());
        }
        return List.copyOf(plots.charts);
    }

    private static double[] withoutEffects(FittedModel model) {
        double[] values = model.spec().transform().apply(model.series());
        for (Regressor regressor : model.spec().regressors()) {
            double[] effect = model.effectOf(regressor);
            Arrays.setAll(values, t -> values[t] - effect[t]);
        }
        return values;
    }

    private static double[] differenced(double[] values, int lag) {
        return IntStream.range(lag, values.length)
                .mapToDouble(t -> values[t] - values[t - lag])
                .toArray();
    }

    private static String differences(int regular, int seasonal) {
        List<String> counts = List.of("one", "two", "three");
        List<String> parts = new ArrayList<>();
        if (regular > 0) {
            parts.add(counts.get(regular - 1) + (seasonal > 0 ? " regular" : ""));
        }
        if (seasonal > 0) {
            parts.add(counts.get(seasonal - 1) + " seasonal");
        }
        int last = seasonal > 0 ? seasonal : regular;
        return "the series after " + String.join(" and ", parts) + (last == 1 ? " difference" : " differences");
    }

    private void add(String suffix, String subject, double[] values, boolean featured) {
        int count = (int) Arrays.stream(values).filter(Double::isFinite).count();
        if (count < FEWEST_VALUES) {
            return;
        }
        int wanted = Math.max((int) (10 * Math.log10(count)), CYCLES_SHOWN * period);
        int lags = Math.min(MOST_LAGS, Math.min(wanted, count / 2));
        double[] acf = Autocorrelations.of(values, lags);
        // Bartlett's limit at a lag holds if the process is a moving average that ends before it.
        double[] bartlett = new double[lags];
        double variance = 1.0 / count;
        for (int lag = 1; lag <= lags; lag++) {
            bartlett[lag - 1] = CRITICAL * Math.sqrt(variance);
            variance += 2 * acf[lag] * acf[lag] / count;
        }
        double[] ofNoise = new double[lags];
        Arrays.fill(ofNoise, CRITICAL / Math.sqrt(count));
        charts.add(chart(
                Chart.builder("acf" + suffix, "ACF of " + subject)
                        .guide(
                                "Bars that fade slowly call for a difference, and bars that stop after lag q for MA(q)."),
                acf,
                bartlett,
                featured));
        charts.add(chart(
                Chart.builder("pacf" + suffix, "PACF of " + subject)
                        .guide("Bars that stop after lag p call for AR(p), and bars that fade for MA terms."),
                Autocorrelations.partial(acf),
                ofNoise,
                featured));
    }

    private Chart chart(Chart.Builder chart, double[] byLag, double[] upper, boolean featured) {
        int lags = upper.length;
        double[] x = Layer.sequence(1, lags);
        chart.axes("Lag", "Correlation")
                .layer(Layer.band(
                        "95% limits",
                        x, Arrays.stream(upper).map(limit -> -limit).toArray(), upper))
                .layer(Layer.bars("Correlation", x, Arrays.copyOfRange(byLag, 1, lags + 1)));
        for (int lag = period; period > 1 && lag <= Math.min(lags, CYCLES_SHOWN * period); lag += period) {
            chart.marker(lag, "seasonal");
        }
        return (featured ? chart.featured() : chart).build();
    }
}

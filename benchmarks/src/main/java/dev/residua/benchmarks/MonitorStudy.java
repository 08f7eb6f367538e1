package dev.residua.benchmarks;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.forecast.Monitor;
import dev.residua.forecast.Monitoring.Action;
import java.util.Locale;
import java.util.SplittableRandom;

/** How often the monitor raises an alarm within a year: for correct models, and after changes of a known size. */
public final class MonitorStudy {
    private static final String AIRLINE = "(0 1 1)(0 1 1)";
    private static final int YEAR = 12;

    private MonitorStudy() {}

    /** Gives the new value at a step, from the old one and a fresh normal draw. */
    private interface Change {
        double at(int step, double value, double noise);
    }

    /** Takes the number of series for each row. */
    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        Change none = (step, value, noise) -> value;
        System.out.println("| model | fitted | change | any alarm | refit |");
        for (int fitted : new int[] {48, 144, 360}) {
            row(AIRLINE, fitted, "none", none, count, -0.4, -0.6);
        }
        row(AIRLINE + " td easter[8]", 144, "none", none, count, -0.4, -0.6);
        row("(1 0 0)", 48, "none", none, count, 0.7);
        row("(1 0 0)", 144, "none", none, count, 0.7);
        row("(0 1 1) drift", 144, "none", none, count, -0.5);
        row(
                AIRLINE,
                144,
                "one value off by 5 σ",
                (step, value, noise) -> value + (step == 5 ? 5 : 0),
                count,
                -0.4,
                -0.6);
        row(AIRLINE, 144, "level up by 5 σ", (step, value, noise) -> value + 5, count, -0.4, -0.6);
        row(AIRLINE, 144, "slope up by σ a month", (step, value, noise) -> value + step + 1, count, -0.4, -0.6);
        row(AIRLINE, 144, "added noise of 2 σ", (step, value, noise) -> value + 2 * noise, count, -0.4, -0.6);
    }

    private static void row(String model, int fitted, String name, Change change, int count, double... coefficients) {
        ModelSpec spec = ModelSpec.parse(model);
        ArimaProcess process = ArimaProcess.of(spec, YEAR).withCoefficients(coefficients);
        SplittableRandom random = new SplittableRandom(1);
        int alarms = 0;
        int refits = 0;
        for (int i = 0; i < count; i++) {
            double[] values = process.simulate(fitted + YEAR, random);
            for (int step = 0; step < YEAR; step++) {
                values[fitted + step] = change.at(step, values[fitted + step], random.nextGaussian());
            }
            TimeSeries series = TimeSeries.of(values).withTimeline(Timeline.monthly(1990, 1));
            FittedModel fit = new ArimaEstimator().fit(series.slice(0, fitted), spec);
            // An alarm stays, so the last look of the year shows whether any of the twelve raised one.
            Action action = Monitor.withDefaults().run(fit, series).action();
            alarms += action == Action.KEEP ? 0 : 1;
            refits += action == Action.REFIT ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %s | %.1f%% | %.1f%% |%n",
                model,
                fitted,
                name,
                100.0 * alarms / count,
                100.0 * refits / count);
    }
}

package dev.residua.calendar.cycles;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sets a fixed wave against a cycle whose phase wanders, which an autoregression follows. The periodogram can hardly tell
 * them apart, but forecasts can. From several origins, both are fitted to the values before it, the wave's period
 * included, and forecast the next turns.
 *
 * @param waveError the root mean squared error of the wave, with an autoregression for what it leaves
 * @param rivalError that of an autoregression alone
 * @param leavesCycle whether the series less the wave still has a cycle of about that length
 */
record WaveContest(double waveError, double rivalError, boolean leavesCycle) {
    private static final int ORIGINS = 16;
    private static final int HIGHEST_ORDER = 30;
    private static final double FIRST_ORIGIN = 0.6;
    /** A wandering cycle keeps its phase for a turn or so, and a fixed wave for ever. */
    private static final int TURNS_AHEAD = 3;

    /** Frequencies within this share of one another may belong to one cycle. */
    private static final double BAND = 0.2;

    private static final double LEVEL_OF_HUMP = 0.1;
    private static final double SHARP_LINE = 30;
    private static final double CLEAR_WIN = 0.75;

    static WaveContest ofWave(CheckContext context, double frequency, int harmonics) {
        return of(
                context,
                frequency,
                harmonics,
                past -> Spectrum.of(less(past, mean(past, past.length)))
                        .highestPeak(frequency * (1 - BAND), frequency * (1 + BAND)));
    }

    /** A pattern keeps its length at every origin, as its many lines leave little doubt of that. */
    static WaveContest ofPattern(CheckContext context, double length, int harmonics, double peak) {
        return of(context, peak, harmonics, past -> 1 / length);
    }

    private static WaveContest of(
            CheckContext context, double frequency, int harmonics, ToDoubleFunction<double[]> fundamental) {
        double[] values = context.model()
                .map(WaveContest::differencedErrors)
                .orElseGet(() -> context.residuals().asSeries().values());
        int first = (int) (FIRST_ORIGIN * values.length);
        int horizon = (int) Math.min(values.length / 4.0, Math.max(TURNS_AHEAD / frequency, values.length / 16.0));
        double waveSquares = 0;
        double rivalSquares = 0;
        for (int k = 0; k < ORIGINS; k++) {
            int origin = first + k * (values.length - horizon - first) / (ORIGINS - 1);
            double[] past = Arrays.copyOf(values, origin);
            double[] wave = wave(past, fundamental.applyAsDouble(past), harmonics, origin + horizon);
            waveSquares += squaredErrors(values, wave, origin);
            rivalSquares += squaredErrors(values, mean(past, wave.length), origin);
        }
        int count = ORIGINS * horizon;
        return new WaveContest(
                Math.sqrt(waveSquares / count),
                Math.sqrt(rivalSquares / count),
                stillCycles(
                        less(values, wave(values, fundamental.applyAsDouble(values), harmonics, values.length)),
                        frequency));
    }

    /** The average of a wandering cycle is a wave too, but one that leaves a cycle of its own length. It must win clearly. */
    boolean waveWins() {
        return waveError < rivalError * (leavesCycle ? CLEAR_WIN : 1);
    }

    /** Returns whether what a wave leaves has clearly more power near its frequency than on either side. */
    private static boolean stillCycles(double[] rest, double frequency) {
        Spectrum spectrum = Spectrum.of(lessSharpLine(rest, frequency));
        double sides = Math.max(
                spectrum.meanPower(frequency / 2, frequency * (1 - BAND)),
                spectrum.meanPower(frequency * (1 + BAND), frequency * 3 / 2));
        double within = spectrum.meanPower(frequency * (1 - BAND), frequency * (1 + BAND));
        // Each Fourier frequency in a band gives two degrees of freedom.
        double perUnitWidth = 2 * frequency * rest.length;
        return within > sides
                && Tails.fisher(within / sides, 2 * BAND * perUnitWidth, (0.5 - BAND) * perUnitWidth) < LEVEL_OF_HUMP;
    }

    /** A second fixed wave of a similar length is no sign of wandering. */
    private static double[] lessSharpLine(double[] rest, double near) {
        Spectrum spectrum = Spectrum.of(rest);
        double line = spectrum.highestPeak(near * (1 - BAND), near * (1 + BAND));
        return spectrum.heightOfLine(line) > SHARP_LINE ? less(rest, wave(rest, line, 1, rest.length)) : rest;
    }

    private static double[] differencedErrors(FittedModel model) {
        double[] values = model.regressionErrors();
        for (int i = 0; i < model.spec().differences(); i++) {
            values = differences(values, 1);
        }
        for (int i = 0; i < model.spec().seasonalDifferences(); i++) {
            values = differences(values, model.series().period());
        }
        return values;
    }

    private static double[] differences(double[] values, int lag) {
        return IntStream.range(lag, values.length)
                .mapToDouble(t -> values[t] - values[t - lag])
                .toArray();
    }

    /** Returns the wave that fits the past best, continued to a length. */
    private static double[] wave(double[] past, double frequency, int harmonics, int length) {
        double[][] columns = new double[1 + 2 * harmonics][length];
        columns[0] = ones(length);
        for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
            double step = 2 * Math.PI * frequency * harmonic;
            double cos = Math.cos(step);
            // A harmonic that turns every second value has no sine, only rounding errors.
            double sin = Math.abs(step - Math.PI) > 1e-9 ? Math.sin(step) : 0;
            double[] cosine = columns[2 * harmonic - 1];
            double[] sine = columns[2 * harmonic];
            cosine[0] = 1;
            for (int t = 1; t < length; t++) {
                cosine[t] = cosine[t - 1] * cos - sine[t - 1] * sin;
                sine[t] = sine[t - 1] * cos + cosine[t - 1] * sin;
            }
        }
        return regression(past, columns);
    }

    private static double[] mean(double[] past, int length) {
        return regression(past, new double[][] {ones(length)});
    }

    /** Fits columns to the past values that are there, and returns the fit over the columns' whole length. */
    private static double[] regression(double[] past, double[][] columns) {
        int[] seen = IntStream.range(0, past.length)
                .filter(t -> !Double.isNaN(past[t]))
                .toArray();
        double[][] design =
                Arrays.stream(columns).map(column -> at(column, seen)).toArray(double[][]::new);
        double[] coefficients = LeastSquares.of(design).coefficients(at(past, seen));
        double[] fit = new double[columns[0].length];
        for (int j = 0; j < columns.length; j++) {
            for (int t = 0; t < fit.length; t++) {
                fit[t] += coefficients[j] * columns[j][t];
            }
        }
        return fit;
    }

    /** Forecasts from an origin to the end of a fixed part, with an autoregression for the rest. */
    private static double squaredErrors(double[] values, double[] fixed, int origin) {
        double[] rest =
                Autoregression.continued(less(Arrays.copyOf(values, origin), fixed), HIGHEST_ORDER, fixed.length);
        return IntStream.range(origin, fixed.length)
                .filter(t -> !Double.isNaN(values[t]))
                .mapToDouble(t -> Math.pow(values[t] - fixed[t] - rest[t], 2))
                .sum();
    }

    /** A missing value is taken to be as fitted. */
    private static double[] less(double[] values, double[] fit) {
        double[] rest = new double[values.length];
        for (int t = 0; t < rest.length; t++) {
            rest[t] = Double.isNaN(values[t]) ? 0 : values[t] - fit[t];
        }
        return rest;
    }

    private static double[] at(double[] values, int[] indices) {
        double[] taken = new double[indices.length];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = values[indices[i]];
        }
        return taken;
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }
}

package dev.residua.calendar.cycles;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A shape that repeats, of which the highest peak of the periodogram is only one harmonic. It shows as sharp lines at the
 * multiples of one frequency, and the peak may be any of them.
 *
 * @param frequency that of the whole shape, in turns an observation
 * @param harmonicOfPeak which of its multiples the peak is
 * @param highest the last multiple that adds to the score
 * @param score the evidence of the lines other than the peak
 */
record RepeatingPattern(double frequency, int harmonicOfPeak, int highest, double score) {
    static final int MOST_HARMONICS = 60;

    private static final int FEWEST_TURNS = 5;
    /** How far the peak may lie from its true place, in Fourier steps. */
    private static final double PLAY = 0.3;

    /** Noise has a height of about 1, so a harmonic without a line counts against the pattern. */
    private static final double PRICE_OF_HARMONIC = 3;

    /** No line counts for more, so that one tall line cannot pay for many harmonics that have none. */
    private static final double FULL_HEIGHT = 12;

    /** What a pattern must gain on the peak alone, or on a shorter pattern. One clear line is enough. */
    private static final double LEAST_GAIN = 8;

    static Optional<RepeatingPattern> around(double peak, double[] residuals) {
        Spectrum spectrum = Spectrum.of(residuals);
        int n = residuals.length;
        RepeatingPattern best = new RepeatingPattern(peak, 1, 1, 0);
        for (int harmonic = 1; harmonic <= Math.min(MOST_HARMONICS, peak * n / FEWEST_TURNS); harmonic++) {
            RepeatingPattern longer = scored(spectrum, tuned(spectrum, n, peak, harmonic), harmonic);
            if (longer.score > best.score + LEAST_GAIN) {
                best = longer;
            }
        }
        return best.score > 0 ? Optional.of(best) : Optional.empty();
    }

    /** Tries the frequencies that the peak allows, in steps that move the last harmonic a quarter of a Fourier step. */
    private static double tuned(Spectrum spectrum, int n, double peak, int harmonicOfPeak) {
        double centre = peak / harmonicOfPeak;
        double step = 1.0 / (4.0 * n * harmonicsOf(centre));
        int steps = (int) Math.ceil(PLAY / n / harmonicOfPeak / step);
        return IntStream.rangeClosed(-steps, steps)
                .mapToObj(i -> centre + i * step)
                .max(Comparator.comparingDouble(frequency -> spectrum.summedPower(frequency, harmonicsOf(frequency))))
                .orElseThrow();
    }

    private static int harmonicsOf(double frequency) {
        return (int) Math.min(MOST_HARMONICS, 0.5 / frequency);
    }

    private static RepeatingPattern scored(Spectrum spectrum, double frequency, int harmonicOfPeak) {
        RepeatingPattern best = new RepeatingPattern(frequency, harmonicOfPeak, harmonicOfPeak, 0);
        double score = 0;
        for (int harmonic = 1; harmonic <= harmonicsOf(frequency); harmonic++) {
            if (harmonic != harmonicOfPeak) {
                score += Math.min(FULL_HEIGHT, spectrum.heightOfLine(harmonic * frequency)) - PRICE_OF_HARMONIC;
            }
            if (harmonic >= harmonicOfPeak && score > best.score) {
                best = new RepeatingPattern(frequency, harmonicOfPeak, harmonic, score);
            }
        }
        return best;
    }
}

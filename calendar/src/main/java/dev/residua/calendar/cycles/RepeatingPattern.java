package dev.residua.calendar.cycles;

import java.util.Optional;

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

    private static final double LEAST_SCORE = 8;

    static Optional<RepeatingPattern> around(double peak, double[] residuals) {
        Spectrum spectrum = Spectrum.of(residuals);
        int n = residuals.length;
        RepeatingPattern best = new RepeatingPattern(peak, 1, 1, 0);
        for (int harmonic = 1; harmonic <= Math.min(MOST_HARMONICS, peak * n / FEWEST_TURNS); harmonic++) {
            // A step moves the last harmonic by a quarter of a Fourier step.
            double step = 1.0 / (4.0 * n * harmonicsOf(peak / harmonic));
            int steps = (int) (PLAY / n / harmonic / step);
            for (int i = -steps; i <= steps; i++) {
                RepeatingPattern pattern = scored(spectrum, peak / harmonic + i * step, harmonic);
                if (pattern.score > best.score) {
                    best = pattern;
                }
            }
        }
        return best.score > LEAST_SCORE ? Optional.of(best) : Optional.empty();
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

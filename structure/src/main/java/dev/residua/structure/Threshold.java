package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import dev.residua.structure.scores.Searches;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A score test for a threshold autoregression: does the slope on the step before differ above and below some level?
 *
 * <p>The levels tried are the mean of what the model carries over, and 0.65 and 1.3 standard deviations on either side. The
 * statistic is the largest squared score, studentised so that it holds under ARCH.
 *
 * @since 1.1
 */
public final class Threshold implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("threshold", "Threshold non-linearity")
            .nullHypothesis("High and low values carry over to the next step in the same proportion.")
            .explanation("A linear model treats highs and lows alike. If one kind lingers and the other passes quickly,"
                    + " as with unemployment or animal populations, the residuals bend when they are drawn against the"
                    + " step before. A transform may straighten that; otherwise it takes a threshold model.")
            .citation("Tong (1990); Hansen (1996)")
            .weight(0.75)
            .build();

    /** In standard deviations; about the median, quartiles and outer deciles of a normal series. */
    private static final double[] LEVELS = {-1.3, -0.65, 0, 0.65, 1.3};

    /** Creates the check. */
    public Threshold() {}

    /** Returns the check. It has no options. */
    public static Threshold withDefaults() {
        return new Threshold();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        Linearised model = Linearised.of(context);
        Remainder remainder = model.remainder().beside(model.past());
        return remainder.isTestable() ? Searches.largest(scores(remainder, past(model))) : Double.NaN;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Linearised model = Linearised.of(context);
        Remainder remainder = model.remainder().beside(model.past());
        if (!remainder.isTestable()) {
            return Family.nothingLeft();
        }
        double[] past = past(model);
        double[] scores = scores(remainder, past);
        double largest = Searches.largest(scores);
        double[] hinge = hinge(past, LEVELS[Searches.best(scores)]);
        List<double[]> directions = Arrays.stream(LEVELS)
                .mapToObj(level -> remainder.unit(hinge(past, level)))
                .toList();
        double z = remainder.studentised(hinge);
        String finding = z > 0 ? "Highs carry over more than lows" : "Lows carry over more than highs";
        return CheckResult.builder(finding + ", with z = " + Numbers.fixed(Math.abs(z), 1) + ".")
                .statistic(largest)
                .pValue(Searches.pValue(Tails.chiSquared(largest, 1), largest, directions))
                .chart(chart(past, remainder, hinge))
                .remedy(Remedy.of(
                                "nonlinearity",
                                Stage.DYNAMICS,
                                finding + ". Unless a transform evens that out, it takes a threshold autoregression"
                                        + " (SETAR), which Residua does not fit.")
                        .withGain(remainder.gain(hinge), 1, 1))
                .build();
    }

    private static double[] past(Linearised model) {
        double[] past = Remainder.centredUnit(model.past());
        double scale = Math.sqrt(past.length);
        Arrays.setAll(past, i -> scale * past[i]);
        return past;
    }

    private static double[] scores(Remainder remainder, double[] past) {
        double[] scores = new double[LEVELS.length];
        for (int i = 0; i < scores.length; i++) {
            double z = remainder.studentised(hinge(past, LEVELS[i]));
            scores[i] = z * z;
        }
        return scores;
    }

    /** Beside a constant and the past itself, the distance from a level stands for a second slope. */
    private static double[] hinge(double[] past, double level) {
        double[] column = new double[past.length];
        for (int i = 0; i < column.length; i++) {
            column[i] = Math.abs(past[i] - level);
        }
        return column;
    }

    private static Chart chart(double[] past, Remainder remainder, double[] hinge) {
        double[] ones = new double[past.length];
        Arrays.fill(ones, 1);
        double[] unexplained = LeastSquares.of(ones, past, hinge).residuals(remainder.values());
        int[] rising = IntStream.range(0, past.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> past[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Chart.builder("threshold", "Residuals against the step before")
                .guide("If the model is linear, the line through the cloud is flat, with no kink.")
                .axes("Step before, in standard deviations", "Residual")
                .layer(Layer.points("Standardised residuals", past, remainder.values()))
                .layer(Layer.reference(
                        "Two slopes",
                        Arrays.stream(rising).mapToDouble(i -> past[i]).toArray(),
                        Arrays.stream(rising)
                                .mapToDouble(i -> remainder.values()[i] - unexplained[i])
                                .toArray()))
                .build();
    }
}

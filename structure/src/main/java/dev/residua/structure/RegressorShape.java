package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.structure.regressors.Square;
import dev.residua.structure.scores.CautiousT;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import dev.residua.structure.scores.Searches;
import dev.residua.structure.shapes.Bend;
import dev.residua.structure.shapes.Curves;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Tests whether the effect of each of the user's columns is a straight line, or the curve that the model gives it.
 *
 * <p>It tries the column's square, its logarithm if it is positive, and a knot at 20, 50 and 80% of its distinct values,
 * each beside the model's own terms. The statistic is the largest t², with a standard error that allows for a changing
 * variance and for autocorrelation that the model has left. The value {@code reset} is Ramsey's F for the square.
 *
 * @since 1.2.0
 */
public final class RegressorShape implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("regressor-shape", "Shape of the regressors' effects")
            .nullHypothesis("The effect of each column has the shape that the model gives it.")
            .explanation("A regression takes each effect to be a straight line. But advertising saturates, and both"
                    + " heat and cold raise the demand for power. For each of your columns, this check tries a square,"
                    + " a logarithm and a change of slope (a knot) at a few levels. Add the one that helps as"
                    + " square[COLUMN], log[COLUMN] or knot[COLUMN:LEVEL].")
            .citation("Ramsey (1969); Mallows (1986)")
            .needs(InputLevel.MODEL)
            .weight(3)
            .build();

    /** Creates the check. */
    public RegressorShape() {}

    /** Returns the check. It has no options. */
    public static RegressorShape withDefaults() {
        return new RegressorShape();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        return trials(context).stream().mapToDouble(Trial::statistic).max().orElse(Double.NaN);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        List<Trial> trials = trials(context);
        if (trials.isEmpty()) {
            return CheckResult.skipped(
                    "Needs a column of your own among the regressors, with at least three different" + " values.");
        }
        Linearised model = Linearised.of(context);
        Remainder remainder = model.remainder();
        Trial worst = Collections.max(trials, Comparator.comparingDouble(Trial::statistic));
        double statistic = worst.statistic();
        double single = Tails.fisher(statistic, 1, remainder.freedom());
        double p = trials.stream()
                .mapToDouble(trial -> Searches.pValue(single, statistic, trial.directions(remainder)))
                .sum();
        Curves curves = worst.curves();
        Bend bend = new Bend(context, curves, trials.size());
        return CheckResult.builder("The effect that departs most from its assumed shape is that of " + curves.column()
                        + ", with t = "
                        + Numbers.fixed(Math.sqrt(statistic), 1) + ".")
                .statistic(statistic)
                .pValue(Math.min(1, p))
                .value("reset", remainder.fisher(curves.whitened(new Square(curves.column()), model)))
                .chart(bend.chart())
                .remedy(bend.remedy())
                .build();
    }

    private static List<Trial> trials(CheckContext context) {
        List<Curves> columns = Curves.in(context.model().orElseThrow());
        if (columns.isEmpty() || !Linearised.of(context).remainder().isTestable()) {
            return List.of();
        }
        return columns.stream()
                .map(curves -> Trial.of(curves, Linearised.of(context)))
                .toList();
    }

    /** One column's curves as columns of the linearised model, and the largest t² among them. */
    private record Trial(Curves curves, List<double[]> columns, double statistic) {
        static Trial of(Curves curves, Linearised model) {
            List<double[]> columns = curves.tested().stream()
                    .map(curve -> curves.whitened(curve, model))
                    .toList();
            double[] squares = columns.stream()
                    .mapToDouble(column -> CautiousT.of(model.remainder(), column))
                    .toArray();
            Arrays.setAll(squares, i -> squares[i] * squares[i]);
            return new Trial(curves, columns, Searches.largest(squares));
        }

        List<double[]> directions(Remainder remainder) {
            return columns.stream()
                    .map(remainder::unit)
                    .filter(unit -> LeastSquares.dot(unit, unit) > 0)
                    .toList();
        }
    }
}

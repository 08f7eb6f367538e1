package dev.residua.structure.shapes;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.structure.regressors.Change;
import dev.residua.structure.regressors.Knot;
import dev.residua.structure.regressors.Logarithm;
import dev.residua.structure.regressors.OfColumn;
import dev.residua.structure.regressors.Square;
import dev.residua.structure.scores.Linearised;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One column of numbers in a model, and the curves that could be added to its effect. */
public final class Curves {
    /** A straight line goes through any two levels. */
    private static final int FEWEST_LEVELS = 3;

    private static final double[] TESTED_SHARES = {0.2, 0.5, 0.8};

    /** A remedy's knot is sought at each twentieth of the levels, but for the outer ones. */
    private static final int KNOT_STEPS = 20;

    private final FittedModel model;
    private final Regressor column;

    /** The distinct values beside an observation, rising. Counting repeats would put every knot of a sparse column at 0. */
    private final double[] levels;

    private Curves(FittedModel model, Regressor column) {
        this.model = model;
        this.column = column;
        double[] values = valuesOf(column);
        double[] sorted = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(model.series().value(t)))
                .mapToDouble(t -> values[t])
                .toArray();
        Arrays.sort(sorted);
        levels = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Returns the columns whose effect is estimated, as a line or a curve, and could bend. */
    public static List<Curves> in(FittedModel model) {
        return model.spec().regressors().stream()
                .filter(term -> !model.spec().fixed().containsKey(term.name()))
                .map(Curves::columnOf)
                .filter(term -> isColumnOfNumbers(term, model))
                .distinct()
                .map(term -> new Curves(model, term))
                .filter(curves -> curves.levels.length >= FEWEST_LEVELS)
                .toList();
    }

    static boolean isColumnOfNumbers(Regressor term, FittedModel model) {
        return term.kind() == Regressor.Kind.COLUMN
                && term.coefficientNames(model.series()).equals(List.of(term.name()));
    }

    /** A change at a date is no function of the column alone, so it stands for itself. */
    private static Regressor columnOf(Regressor term) {
        return term instanceof OfColumn curve && !(term instanceof Change) ? curve.source() : term;
    }

    public Regressor column() {
        return column;
    }

    /** Returns the model's own terms that are functions of the column. */
    List<Regressor> terms() {
        return model.spec().regressors().stream()
                .filter(term -> columnOf(term).equals(column))
                .toList();
    }

    /** Returns the curves of the test, each next to those that it resembles most. */
    public List<Regressor> tested() {
        List<Regressor> curves = new ArrayList<>();
        for (double share : TESTED_SHARES) {
            curves.add(new Knot(column, BigDecimal.valueOf(level(share))));
        }
        curves.addAll(1, smooth());
        return curves.stream().distinct().toList();
    }

    /** Returns the curves without a knot that the model lacks. */
    List<Regressor> smooth() {
        List<Regressor> curves = new ArrayList<>();
        if (isPositive()) {
            curves.add(new Logarithm(column));
        }
        curves.addAll(List.of(column, new Square(column)));
        curves.removeAll(model.spec().regressors());
        return curves;
    }

    /** Returns knots at numbers that are round on the scale of the column. */
    List<Knot> knots() {
        double middle = level(0.9) - level(0.1);
        double spread = middle > 0 ? middle : levels[levels.length - 1] - levels[0];
        return IntStream.range(2, KNOT_STEPS - 1)
                .mapToObj(step -> new Knot(column, rounded(level((double) step / KNOT_STEPS), spread / KNOT_STEPS)))
                .distinct()
                .toList();
    }

    /** Rounds to the largest power of ten that is no more than the precision. */
    static BigDecimal rounded(double value, double precision) {
        return BigDecimal.valueOf(value).setScale((int) Math.ceil(-Math.log10(precision)), RoundingMode.HALF_EVEN);
    }

    boolean isPositive() {
        return levels[0] > 0;
    }

    /** Returns a curve as a column of the linearised model. */
    public double[] whitened(Regressor curve, Linearised linearised) {
        return linearised.whitened(valuesOf(curve));
    }

    double[] valuesOf(Regressor term) {
        return term.columns(model.series(), model.series().length(), model.process())[0];
    }

    /** A knot at the lowest or highest level would add nothing. */
    private double level(double share) {
        int place = (int) Math.round(share * (levels.length - 1));
        return levels[Math.max(1, Math.min(levels.length - 2, place))];
    }
}

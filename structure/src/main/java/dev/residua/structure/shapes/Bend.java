package dev.residua.structure.shapes;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Ordering;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.structure.regressors.Knot;
import dev.residua.structure.regressors.Logarithm;
import dev.residua.structure.regressors.Square;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Searches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The curve that best repairs the effect of one column, as a remedy and as a chart. */
public final class Bend {
    private static final String CAUSE = "curved-effect";

    private final CheckContext context;
    private final FittedModel model;
    private final Linearised linearised;
    private final Curves curves;
    private final Offer best;

    /** Takes the number of columns that were tested, which the remedy pays for. */
    public Bend(CheckContext context, Curves curves, int columns) {
        this.context = context;
        this.curves = curves;
        model = context.model().orElseThrow();
        linearised = Linearised.of(context);
        List<Offer> offers = new ArrayList<>();
        logInstead().ifPresent(offers::add);
        List<Regressor> smooth = curves.smooth();
        int kinds = smooth.size() + 1;
        smooth.forEach(curve -> offers.add(beside(curve, columns * kinds)));
        List<Knot> knots = curves.knots();
        double[] gains = knots.stream().mapToDouble(this::gain).toArray();
        offers.add(beside(knots.get(Searches.best(gains)), columns * kinds * Searches.candidates(gains)));
        best = Collections.max(
                offers,
                Comparator.comparingDouble(
                        offer -> offer.remedy.support(context.n()).orElse(Double.NEGATIVE_INFINITY)));
    }

    private record Offer(Regressor curve, Remedy remedy) {}

    public Remedy remedy() {
        return best.remedy;
    }

    private double gain(Regressor curve) {
        return linearised.remainder().gain(curves.whitened(curve, linearised));
    }

    private Offer beside(Regressor curve, int candidates) {
        String name = curves.column().name();
        String text;
        if (curve instanceof Knot knot) {
            text = "Give " + name + " a second slope from " + Numbers.format(knot.level()) + " on, as its effect bends"
                    + " there.";
        } else if (curve instanceof Square) {
            text = "Add the square of " + name + ", as its effect curves. Do not trust that curve far beyond the values"
                    + " that " + name + " has had.";
        } else {
            text = "Add " + (curve instanceof Logarithm ? "the logarithm of " + name : name + " itself")
                    + ", as its effect does not have the shape that the model assumes.";
        }
        return new Offer(
                curve,
                Remedy.of(CAUSE, Stage.DYNAMICS, text)
                        .withModel(model.spec().plus(curve))
                        .withGain(gain(curve), 1, candidates));
    }

    /** Dropping the column is no score test, so this takes a fit. */
    private Optional<Offer> logInstead() {
        Regressor column = curves.column();
        if (!curves.isPositive() || !curves.terms().equals(List.of(column))) {
            return Optional.empty();
        }
        Regressor log = new Logarithm(column);
        ModelSpec spec = model.spec().minus(column).plus(log);
        String text = "Use the logarithm of " + column + " in its place: each doubling of it has the same effect.";
        try {
            return context.estimator()
                    .map(estimator -> estimator.refit(model.series(), spec, model))
                    .map(other -> other.logLikelihood() - model.logLikelihood())
                    .filter(gain -> gain > 0)
                    .map(gain -> new Offer(
                            log,
                            Remedy.of(CAUSE, Stage.DYNAMICS, text)
                                    .withModel(spec)
                                    .withGain(gain, 0, 1)));
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    /**
     * Draws Mallows' (1986) augmented partial residuals: the curve, plus what it leaves. Plain partial residuals would
     * hide a bend under differences, where the residuals answer to the changes of the column and not to its level.
     */
    public Chart chart() {
        double[] ones = new double[model.series().length()];
        Arrays.fill(ones, 1);
        double[] effect = new double[ones.length];
        for (Regressor term : curves.terms()) {
            double[] own = model.effectOf(term);
            Arrays.setAll(effect, t -> effect[t] + own[t]);
        }
        double[] curve = curves.valuesOf(best.curve);
        LeastSquares fit =
                LeastSquares.of(linearised.whitened(ones), linearised.whitened(effect), linearised.whitened(curve));
        double[] residuals = context.residuals().observed();
        double[] weights = fit.coefficients(residuals);
        double[] left = fit.residuals(residuals);

        double[] x = linearised.lagged(curves.valuesOf(curves.column()), 0);
        double[] present = linearised.lagged(effect, 0);
        double[] added = linearised.lagged(curve, 0);
        Arrays.setAll(added, i -> weights[1] * present[i] + weights[2] * added[i]);
        double offset = Arrays.stream(added).average().orElse(0);
        double[] bent = new double[x.length];
        Arrays.setAll(bent, i -> present[i] + added[i] - offset);
        double[] points = new double[x.length];
        Arrays.setAll(points, i -> bent[i] + left[i]);

        int[] rising = Ordering.rising(x);
        String name = curves.column().name();
        return Chart.builder("partial-residuals", "Partial residuals against " + name)
                .guide("If the model has the right shape, the points and the curve follow its line.")
                .axes(name, "Effect plus residual")
                .layer(Layer.points("Partial residuals", x, points))
                .layer(Layer.reference("The model", pick(x, rising), pick(present, rising)))
                .layer(Layer.line("With " + best.curve, pick(x, rising), pick(bent, rising)))
                .build();
    }

    private static double[] pick(double[] values, int[] order) {
        return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    }
}

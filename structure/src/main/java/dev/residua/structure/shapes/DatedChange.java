package dev.residua.structure.shapes;

import dev.residua.core.check.CheckContext;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.structure.regressors.Change;
import dev.residua.structure.regressors.OfColumn;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import dev.residua.structure.scores.Searches;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The likeliest date at which the effect of a regressor changed, with the model that has that change.
 *
 * @param index the first observation with the new effect
 * @param rises whether the coefficient is larger from then on
 * @param gain the rise in log-likelihood
 * @param parameters 2 if the level shifts too, and else 1
 * @param candidates the number of distinct dates that the search amounts to
 */
public record DatedChange(ModelSpec spec, int index, boolean rises, double gain, int parameters, int candidates) {
    private static final int FIRST_DATES = 40;
    private static final int PIVOT_STEPS = 20;

    /** In log-likelihood, as for one more parameter under AIC. Without it the plainer name would lose by chance. */
    private static final double PRICE_OF_PIVOT = 1;

    /** An outlier's price in log-likelihood, over ln n. A level shift has to pay it wherever models are compared. */
    private static final double PRICE_OF_SHIFT = 1.5;

    /** Returns nothing unless the coefficient is that of a column of numbers, or of a curve or change of one. */
    public static Optional<DatedChange> of(CheckContext context, String coefficient) {
        return context.model()
                .flatMap(model -> model.spec().regressors().stream()
                        .filter(term -> term.name().equals(coefficient))
                        .filter(term -> term instanceof OfColumn || Curves.isColumnOfNumbers(term, model))
                        .map(term -> term instanceof Change earlier ? earlier.source() : term)
                        .findFirst()
                        .map(term -> best(context, term)));
    }

    /** The old and the new line may cross at 0, or at the column's usual value. Anywhere else takes a level shift. */
    private static DatedChange best(CheckContext context, Regressor term) {
        FittedModel model = context.model().orElseThrow();
        double[] values = term.columns(model.series(), model.series().length(), model.process())[0];
        DoubleSummaryStatistics seen =
                Arrays.stream(Linearised.of(context).lagged(values, 0)).summaryStatistics();
        double range = seen.getMax() - seen.getMin();
        BigDecimal usual = range > 0 ? Curves.rounded(seen.getAverage(), range / PIVOT_STEPS) : BigDecimal.ZERO;
        DatedChange atZero = new Search(context, term, BigDecimal.ZERO, false).run();
        DatedChange atUsual = new Search(context, term, usual, false).run();
        DatedChange alone = atUsual.gain - atZero.gain > PRICE_OF_PIVOT ? atUsual : atZero;
        DatedChange shifted = new Search(context, term, BigDecimal.ZERO, true).run();
        return shifted.gain - alone.gain > PRICE_OF_SHIFT * Math.log(context.n()) ? shifted : alone;
    }

    /** Tries a few dates throughout, and then every one between the neighbours of the best. */
    private static final class Search {
        private final FittedModel model;
        private final Linearised linearised;
        private final Regressor term;
        private final BigDecimal pivot;
        private final double[] values;
        private final boolean shiftsLevel;

        Search(CheckContext context, Regressor term, BigDecimal pivot, boolean shiftsLevel) {
            this.pivot = pivot;
            this.term = term;
            this.shiftsLevel = shiftsLevel;
            model = context.model().orElseThrow();
            linearised = Linearised.of(context);
            double[] column = term.columns(model.series(), model.series().length(), model.process())[0];
            double origin = pivot.doubleValue();
            values = Arrays.stream(column).map(value -> value - origin).toArray();
        }

        DatedChange run() {
            int[] indices = linearised.indices();
            int[] coarse = Searches.breaks(indices.length, 1, FIRST_DATES);
            double[] gains =
                    Arrays.stream(coarse).mapToDouble(at -> gain(indices[at])).toArray();
            int peak = Searches.best(gains);
            int[] fine = IntStream.rangeClosed(
                            coarse[Math.max(0, peak - 1)], coarse[Math.min(coarse.length - 1, peak + 1)])
                    .map(at -> indices[at])
                    .toArray();
            int index = fine[
                    Searches.best(Arrays.stream(fine).mapToDouble(this::gain).toArray())];
            String when = model.series().label(index);
            ModelSpec spec = model.spec().plus(new Change(term, when, pivot));
            return new DatedChange(
                    shiftsLevel ? spec.plus(Regressor.outlier(OutlierType.LS, when)) : spec,
                    index,
                    base(index).studentised(from(index, values)) > 0,
                    gain(index),
                    shiftsLevel ? 2 : 1,
                    Searches.candidates(gains));
        }

        private double gain(int index) {
            double ofShift = shiftsLevel ? linearised.remainder().gain(step(index)) : 0;
            return ofShift + base(index).gain(from(index, values));
        }

        private Remainder base(int index) {
            return shiftsLevel ? linearised.remainder().beside(step(index)) : linearised.remainder();
        }

        private double[] step(int index) {
            double[] ones = new double[values.length];
            Arrays.fill(ones, 1);
            return from(index, ones);
        }

        private double[] from(int index, double[] column) {
            double[] late = column.clone();
            Arrays.fill(late, 0, index, 0);
            return linearised.whitened(late);
        }
    }
}

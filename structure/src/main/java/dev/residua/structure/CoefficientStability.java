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
import dev.residua.structure.scores.CramerVonMises;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import dev.residua.structure.scores.Searches;
import dev.residua.structure.shapes.DatedChange;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Nyblom's test that each coefficient is the same throughout, in Hansen's form, which holds under ARCH.
 *
 * <p>With s the product of the residuals and a coefficient's centred column, and S its running sum, L = ΣS²/(nΣs²). The
 * statistic is the largest L among the ARMA coefficients and those of the user's regressors, and the p-value is Šidák's.
 * Without ARMA coefficients the lag-1 autocorrelation is tested. The date is that of the largest score for one break.
 * A regression coefficient gets the remedy {@code change[COLUMN:DATE]}, and any other a shorter series.
 *
 * @since 1.1
 */
public final class CoefficientStability implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("coefficient-stability", "Stable coefficients")
            .nullHypothesis("Every coefficient is the same throughout the series.")
            .explanation("Asks of each observation whether a larger or a smaller coefficient would fit it better. If"
                    + " the early observations pull one way and the late ones the other, the series has changed its"
                    + " behaviour, and the estimate suits neither part. Let a regressor's effect change with"
                    + " change[COLUMN:DATE]. For an AR or MA term, fit only the later part, with --span.")
            .citation("Nyblom (1989); Hansen (1992)")
            .weight(1)
            .build();

    private static final String CAUSE = "changing-coefficients";

    /** The 5% point of the largest excursion of a Brownian bridge. */
    private static final double BAND = 1.358;

    private static final double LEAST_SQUARES = 1e-12;

    /** Creates the check. */
    public CoefficientStability() {}

    /** Returns the check. It has no options. */
    public static CoefficientStability withDefaults() {
        return new CoefficientStability();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        return leastStable(Linearised.of(context)).map(Pull::nyblom).orElse(Double.NaN);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Linearised model = Linearised.of(context);
        return leastStable(model).map(pull -> report(context, model, pull)).orElseGet(Family::nothingLeft);
    }

    private static Optional<Pull> leastStable(Linearised model) {
        Pull worst = null;
        for (Map<String, double[]> columns : List.of(model.dynamics(), model.covariates())) {
            for (Map.Entry<String, double[]> column : columns.entrySet()) {
                Pull pull = Pull.of(column.getKey(), column.getValue(), model.remainder());
                worst = pull.nyblom() > (worst == null ? 0 : worst.nyblom()) ? pull : worst;
            }
        }
        return Optional.ofNullable(worst);
    }

    private static CheckResult report(CheckContext context, Linearised model, Pull pull) {
        int tested = model.dynamics().size() + model.covariates().size();
        Finding finding = DatedChange.of(context, pull.name)
                .map(change -> ofEffect(model, pull, change, tested))
                .orElseGet(() -> ofBehaviour(context, model, pull, tested));
        return CheckResult.builder("The likeliest change is that " + finding.change() + ", with Nyblom's L = "
                        + Numbers.fixed(pull.nyblom(), 2) + ".")
                .statistic(pull.nyblom())
                .pValue(-Math.expm1(tested * Math.log1p(-CramerVonMises.tail(pull.nyblom()))))
                .value("position", finding.index() + 1)
                .chart(chart(model, pull, finding.index()))
                .remedy(finding.remedy())
                .build();
    }

    /** The index of a change, a clause that describes it, and what to do about it. */
    private record Finding(int index, String change, Remedy remedy) {}

    /** One more regressor gives a column two effects, so no data need be dropped. */
    private static Finding ofEffect(Linearised model, Pull pull, DatedChange found, int tested) {
        String change = "the effect of " + clause(model, pull, found.rises(), found.index());
        Remedy remedy = Remedy.of(
                        CAUSE,
                        Stage.DYNAMICS,
                        "Estimate one effect before the change and one after it, as " + change + ".")
                .withModel(found.spec())
                .withGain(found.gain(), found.parameters(), tested * found.candidates());
        return new Finding(found.index(), change, remedy);
    }

    private static Finding ofBehaviour(CheckContext context, Linearised model, Pull pull, int tested) {
        int[] breaks = Searches.breaks(context.n(), 1, Integer.MAX_VALUE);
        double[] gains = pull.gains(breaks);
        int position = breaks[Searches.best(gains)];
        int index = model.indices()[position];
        double[] late = pull.column.clone();
        Arrays.fill(late, 0, position, 0);
        String change = clause(model, pull, pull.path[position - 1] < 0, index);
        double gain = model.remainder().beside(pull.column).gain(late);
        return new Finding(
                index,
                change,
                shortening(context, change, index).withGain(gain, 1, tested * Searches.candidates(gains)));
    }

    private static String clause(Linearised model, Pull pull, boolean rises, int index) {
        return pull.name + (rises ? " rises" : " falls") + " at "
                + model.series().describe(index);
    }

    private static Remedy shortening(CheckContext context, String change, int index) {
        String reason = "The series changes its behaviour: " + change + ". ";
        boolean canShorten = Family.canStartAt(context, index);
        Remedy remedy = Remedy.of(
                CAUSE,
                Stage.DYNAMICS,
                reason
                        + (canShorten
                                ? "Shorten the series to start there."
                                : "Fit the later part alone once it is long enough, or use a model with time-varying"
                                        + " coefficients, which Residua does not fit."));
        return canShorten ? remedy.withStart(index) : remedy;
    }

    private static Chart chart(Linearised model, Pull pull, int index) {
        double[] times = model.times();
        double[] ends = {times[0], times[times.length - 1]};
        return Chart.builder("coefficient-pull", "Accumulated evidence for a change in " + pull.name)
                .guide("If the coefficient is stable, the line stays inside the band. A sharp turn dates a change.")
                .overTime("Cumulative score")
                .layer(Layer.band("95% band", ends, new double[] {-BAND, -BAND}, new double[] {BAND, BAND}))
                .layer(Layer.line("Cumulative score", times, pull.path))
                .marker(index, model.series().label(index))
                .build();
    }

    /** One coefficient's running score, scaled to be a Brownian bridge. */
    private static final class Pull {
        final String name;
        final double[] column;
        final double[] path;

        private Pull(String name, double[] column, double[] path) {
            this.name = name;
            this.column = column;
            this.path = path;
        }

        static Pull of(String name, double[] uncentred, Remainder remainder) {
            double[] column = Remainder.centredUnit(uncentred);
            double[] residuals = remainder.values();
            // The lag-1 autocorrelation may not have been fitted, and its level is not in question here.
            double level = LeastSquares.dot(residuals, column);
            double[] path = new double[column.length];
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < path.length; i++) {
                double score = (residuals[i] - level * column[i]) * column[i];
                sum += score;
                squares += score * score;
                path[i] = sum;
            }
            double scale = remainder.isTestable() && squares > LEAST_SQUARES ? 1 / Math.sqrt(squares) : 0;
            for (int i = 0; i < path.length; i++) {
                path[i] *= scale;
            }
            return new Pull(name, column, path);
        }

        double nyblom() {
            return LeastSquares.dot(path, path) / path.length;
        }

        /** Returns half the score statistic for a break before each position. */
        double[] gains(int[] breaks) {
            double[] shares = new double[column.length + 1];
            for (int i = 0; i < column.length; i++) {
                shares[i + 1] = shares[i] + column[i] * column[i];
            }
            return Arrays.stream(breaks)
                    .mapToDouble(at ->
                            path[at - 1] * path[at - 1] / Math.max(LEAST_SQUARES, 2 * shares[at] * (1 - shares[at])))
                    .toArray();
        }
    }
}

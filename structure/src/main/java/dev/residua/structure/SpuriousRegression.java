package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Measure;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Regressor;
import dev.residua.structure.scores.CramerVonMises;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.UnitRoot;
import dev.residua.structure.spurious.Likeness;
import dev.residua.structure.spurious.Suspicion;
import java.util.List;
import java.util.Optional;

/**
 * Asks whether a regressor only resembles the series: because both wander, drift, or have seasons.
 *
 * <p>The p-value is for the hypothesis that the model is right. Its statistic is ΣS²/n², with S the running sum of the
 * standardised residuals. It counts only where a regressor wanders and Engle and Granger's test does not reject a unit root
 * in the errors at 1%; where that test rejects, the p-value is 1.
 *
 * <p>An AR term can imitate a unit root so well that no test objects. So the burden of proof is also reversed: unless the
 * unit root is rejected, the model is refitted in differences, and an effect that vanishes there gets a {@link
 * Measure#CAVEAT caveat}. Shared seasons and a shared drift are tried in the same way.
 *
 * @since 1.2.0
 */
public final class SpuriousRegression implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("spurious-regression", "Spurious regression")
            .nullHypothesis("The errors of a regression on wandering series keep returning to zero.")
            .explanation("Two series that wander, drift or have seasons look related even when they are not, often"
                    + " with a huge t value. If they really are related, they never stray far apart for long. If"
                    + " they do stray, take differences, and believe only the effects that are still there.")
            .citation("Granger and Newbold (1974); Engle and Granger (1987); Shin (1994); MacKinnon (2010)")
            .needs(InputLevel.MODEL)
            .gives(Measure.CAVEAT)
            .weight(2)
            .build();

    /** AR estimates fall short of the truth, which leaves slow swings in the residuals. This is as for a trend. */
    private static final double SMALL_SAMPLE_BIAS = OmittedTrend.SMALL_SAMPLE_BIAS;

    /** Creates the check. */
    public SpuriousRegression() {}

    /** Returns the check. It has no options. */
    public static SpuriousRegression withDefaults() {
        return new SpuriousRegression();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        return Levels.of(new Likeness(context.model().orElseThrow()))
                .map(levels -> levels.areTied() ? 0 : accumulation(context))
                .orElse(Double.NaN);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Likeness likeness = new Likeness(context.model().orElseThrow());
        if (likeness.terms().isEmpty()) {
            return CheckResult.skipped("Needs a column of your own among the regressors.");
        }
        Optional<Levels> levels = Levels.of(likeness);
        List<Regressor> untied =
                levels.filter(each -> !each.areTied()).map(Levels::wandering).orElse(List.of());
        List<Regressor> seasonal = likeness.seasonal();
        boolean showsNoFault = untied.isEmpty() && seasonal.isEmpty();
        if (showsNoFault) {
            seasonal = likeness.standingForSeasons();
        }
        List<Regressor> drifting = likeness.drifting();
        if (untied.isEmpty() && seasonal.isEmpty() && drifting.isEmpty()) {
            return levels.map(tied -> describe(context, likeness, tied).build())
                    .orElseGet(() -> CheckResult.skipped(
                            "No regressor wanders, drifts or has seasons in a way that the model does not allow for."));
        }
        Suspicion suspicion = new Suspicion(context, untied, seasonal, drifting);
        boolean seemTied = levels.map(Levels::seemTied).orElse(true);
        // Where the residuals show no fault, seasons are a ground for doubt only if the rival contradicts the estimate.
        boolean isCleared =
                showsNoFault && drifting.isEmpty() && suspicion.moving().isEmpty();
        Optional<String> caveat = isCleared ? Optional.empty() : caveat(context, suspicion, seemTied);
        String finding = suspicion.remedy().isPresent()
                ? "The effects were estimated again in a more cautious model, because " + suspicion.likeness() + "."
                : "The effects could not be confirmed in a more cautious model, though " + suspicion.likeness() + ".";
        CheckResult.Builder result = levels.map(each -> describe(context, likeness, each))
                .orElseGet(() -> CheckResult.builder(finding).warnIf(caveat.isPresent()));
        caveat.ifPresent(text -> result.measure(Measure.CAVEAT, text));
        // Once differences have confirmed the effects, weaker evidence of a tie is enough to stay in levels.
        boolean mayStay = caveat.isEmpty() && suspicion.restsOnWanderingAlone() && seemTied;
        if (!mayStay) {
            suspicion.remedy().ifPresent(result::remedy);
        }
        return result.build();
    }

    /** Beside errors that wander, even an effect that is real may have the wrong size, and has the wrong standard error. */
    private static Optional<String> caveat(CheckContext context, Suspicion suspicion, boolean seemTied) {
        Optional<String> vanishing = suspicion.vanishing();
        if (vanishing.isPresent() || seemTied) {
            return vanishing;
        }
        boolean objects = pValue(context) <= context.alpha();
        return suspicion.moving().or(() -> objects ? suspicion.overstated() : Optional.empty());
    }

    private static CheckResult.Builder describe(CheckContext context, Likeness likeness, Levels levels) {
        String behaviour = levels.areTied()
                ? "The gap between the series and its regression keeps returning to zero"
                : "The gap between the series and its regression may wander without returning to zero";
        return CheckResult.builder(behaviour + ": Engle and Granger's t is "
                        + Numbers.fixed(levels.errors().t(), 1) + ", and only a t below "
                        + Numbers.fixed(levels.criticalValue(), 1) + " rules out wandering.")
                .statistic(accumulation(context))
                .pValue(levels.areTied() ? 1 : pValue(context))
                .value("engleGranger", levels.errors().t())
                .value("criticalValue", levels.criticalValue())
                .value("lags", levels.errors().lags())
                .chart(chart(context, likeness.errors(levels.wandering())));
    }

    private static double pValue(CheckContext context) {
        return CramerVonMises.tail(
                accumulation(context) / Linearised.of(context).inflation(SMALL_SAMPLE_BIAS));
    }

    /** Kwiatkowski, Phillips, Schmidt and Shin's statistic. It needs no lags, since a right model leaves white residuals. */
    private static double accumulation(CheckContext context) {
        double sum = 0;
        double squares = 0;
        for (double residual : context.standardized()) {
            sum += residual;
            squares += sum * sum;
        }
        return squares / context.n() / context.n();
    }

    private static Chart chart(CheckContext context, double[] errors) {
        Linearised model = Linearised.of(context);
        double[] times = model.times();
        return Chart.builder("regression-errors", "The gap between the series and its regression")
                .guide("If the series are really related, the line crosses zero often. Long swings are a sign that"
                        + " they are not.")
                .overTime("Error")
                .layer(Layer.line("Error", times, model.lagged(errors, 0)))
                .layer(Layer.reference("Zero", new double[] {times[0], times[times.length - 1]}, new double[2]))
                .build();
    }

    /** A regression in levels on some regressors that wander, with the test of its errors. */
    private record Levels(List<Regressor> wandering, UnitRoot errors, int walks) {
        static Optional<Levels> of(Likeness likeness) {
            List<Regressor> wandering = likeness.wandering();
            if (wandering.isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(new Levels(
                            wandering, UnitRoot.of(likeness.errors(wandering)), likeness.walks(wandering.size())))
                    .filter(levels -> Double.isFinite(levels.errors.t()));
        }

        double criticalValue() {
            return errors.onePerCentPoint(walks);
        }

        boolean areTied() {
            return errors.t() < criticalValue();
        }

        boolean seemTied() {
            return errors.t() < errors.tenPerCentPoint(walks);
        }
    }
}

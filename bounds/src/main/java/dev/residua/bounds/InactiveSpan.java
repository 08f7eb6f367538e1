package dev.residua.bounds;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.model.Closure;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Optional;

/**
 * Does the series begin with zeros before a launch, or end with zeros after it stopped?
 *
 * <p>The p-value is the chance that, with the values in random order, so many zeros would stand together at that end. Where the live
 * part has zeros of its own, the run must also stand out from the values next to it, and be over twice as long as any run among them.
 *
 * @since 1.2.0
 */
public final class InactiveSpan implements DiagnosticCheck {
    /** Fewer live values cannot tell a trend from noise. */
    private static final int FEWEST_TO_MODEL = 8;
    /** A random walk needs so many values for its variance. */
    private static final int FEWEST_TO_FIT = 4;

    private static final CheckInfo INFO = Family.describe("inactive-span", "Zeros before a launch or after an end")
            .nullHypothesis("The series is active from its first value to its last.")
            .explanation(
                    "A product has zeros before it is launched and after it is withdrawn. A model that takes them as"
                            + " data learns a false trend and false seasons. The remedy leaves them out of the fit, and forecasts 0"
                            + " for a series that has stopped.")
            .citation("Fisher's exact test, on the zeros at either end against the other values")
            .build();

    /** Creates the check. */
    public InactiveSpan() {}

    /** Returns the check. It has no options. */
    public static InactiveSpan withDefaults() {
        return new InactiveSpan();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = Family.model(context);
        TimeSeries series = model.series();
        Optional<ZeroRun> found = ZeroRun.in(series);
        if (found.isEmpty()) {
            return CheckResult.skipped("The fit includes no long run of zeros at the start or at the end.");
        }
        ZeroRun run = found.get();
        return CheckResult.builder(finding(run, model))
                .statistic(run.zeros())
                .pValue(run.pValue())
                .value("liveValues", run.live())
                .chart(Family.marking(
                        Chart.builder("inactive-span", "Zeros before the start or after the end")
                                .guide("A series that is active throughout has no long run of zeros at either end."),
                        series,
                        "Inactive",
                        run::covers))
                .remedy(remedy(run, context))
                .build();
    }

    /** Returns whether the model is that of a launch with too few live values for anything but a random walk. */
    static boolean isYoung(FittedModel model) {
        return !model.spec().closures().isEmpty() && model.series().observedCount() <= FEWEST_TO_MODEL;
    }

    private static String finding(ZeroRun run, FittedModel model) {
        TimeSeries series = model.series();
        String zeros = run.zeros() + " " + Family.noun(model) + " are 0";
        String others =
                ", against " + (run.liveZeros() == 0 ? "none" : run.liveZeros()) + " of the " + run.live() + " others.";
        if (run.isLeading()) {
            return "The series starts after " + series.describe(run.edge()) + ": its first " + zeros + others;
        }
        // Laplace's rule of succession.
        return "The series has been inactive since " + series.describe(run.edge()) + ": its last " + zeros + others
                + " The data cannot show whether it will start again. If nothing else is known, the chance that it"
                + " does so at the next step is about 1 in " + (run.zeros() + 2) + ".";
    }

    private static Remedy remedy(ZeroRun run, CheckContext context) {
        FittedModel model = Family.model(context);
        TimeSeries series = model.series();
        if (run.live() < FEWEST_TO_MODEL) {
            // The jump from zero stays in, as the only sign of how far the series can move.
            int edge = run.edge() + (run.isLeading() ? -1 : 1) * Math.max(1, FEWEST_TO_FIT - run.live());
            ModelSpec flat = Restatement.flat(Restatement.closing(context, List.of(closure(run, series, edge))));
            return remedy("Leave out the zeros. The remaining values are too few for a trend or seasons, so forecast"
                            + " with a random walk.")
                    .withModel(flat);
        }
        return remedy(
                        run.isLeading()
                                ? "Fit the model to the values since the launch, and leave out the zeros before it."
                                : "Fit the model to the values before the end, and forecast 0 for as long as the series stays stopped.")
                .withModel(Restatement.closing(context, List.of(closure(run, series, run.edge()))));
    }

    private static Remedy remedy(String text) {
        return Remedy.of("inactive-span", Stage.VALUES, text);
    }

    private static Closure closure(ZeroRun run, TimeSeries series, int edge) {
        return Closure.parse(run.isLeading() ? ".." + series.label(edge) : series.label(edge) + "..");
    }
}

package dev.residua.bounds;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.model.Closure;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Are some months, weekdays, hours or dates always 0, or the rows in which a column has some value?
 *
 * <p>The p-value is the chance that, with the values in random order, none but zeros would fall on those times. It is multiplied by
 * the number of such sets of times that were searched. Up to a tenth of a time's values may be rare openings, where zeros are rare elsewhere.
 *
 * @since 1.2.0
 */
public final class FixedZeros implements DiagnosticCheck {
    private static final int MOST_NAMED = 4;

    private static final CheckInfo INFO = Family.describe("fixed-zeros", "Times that are always 0")
            .nullHypothesis("The series is not always 0 in some season, on some weekday, at some hour, or where a"
                    + " column marks it as closed.")
            .explanation(
                    "A shop that is shut on Sundays sells exactly nothing then, but an ordinary model forecasts those"
                            + " days like any other, and its errors there are far too small. The remedy leaves such"
                            + " times out of the fit and forecasts them as 0. A column that marks closed times is"
                            + " noticed only if it is a regressor in the model.")
            .citation("Fisher's exact test, with Bonferroni's correction for the search")
            .build();

    /** Creates the check. */
    public FixedZeros() {}

    /** Returns the check. It has no options. */
    public static FixedZeros withDefaults() {
        return new FixedZeros();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        TimeSeries series = Family.model(context).series();
        if (ZeroRun.in(series).isPresent()) {
            return CheckResult.skipped("The zeros at one end of the series must be left out first.");
        }
        Optional<ShutTimes> found = ShutTimes.in(series);
        if (found.isEmpty()) {
            return CheckResult.skipped(
                    "Zeros do not keep falling at the same times, apart from any times that the model takes as"
                            + " closed.");
        }
        ShutTimes shut = found.get();
        List<Closure> closures = List.copyOf(shut.closures().keySet());
        boolean[] closed = ModelSpec.arima(0, 0, 0).withClosures(closures).closedTimes(series, series.length());
        String always =
                (Family.model(context).spec().isRunningTotal() ? "The total never grows " : "The series is always 0 ")
                        + when(shut)
                        + (shut.openings() == 0
                                ? ""
                                : ", with "
                                        + (shut.openings() == 1 ? "one exception" : shut.openings() + " exceptions"));
        return CheckResult.builder(always + ". That accounts for " + shut.zeros() + " zeros, while "
                        + (shut.otherZeros() == 0 ? "none" : shut.otherZeros()) + " of the other " + shut.others()
                        + " values " + (shut.otherZeros() == 1 ? "is 0." : "are 0."))
                .statistic(shut.zeros())
                .pValue(shut.pValue())
                .chart(Family.marking(
                        Chart.builder("fixed-zeros", "Times that are always 0")
                                .guide("In an ordinary series, zeros do not come back at the same times."),
                        series,
                        "Always 0",
                        t -> closed[t]))
                .remedy(Remedy.of(
                                "fixed-zeros",
                                Stage.VALUES,
                                "Leave the zeros " + when(shut) + " out of the fit, and forecast those times as 0.")
                        .withModel(Restatement.closing(context, closures)))
                .build();
    }

    private static String when(ShutTimes shut) {
        int count = shut.closures().size();
        String named = shut.closures().values().stream().limit(MOST_NAMED).collect(Collectors.joining(" and "));
        return named + (count > MOST_NAMED ? " and at " + (count - MOST_NAMED) + " more times" : "");
    }
}

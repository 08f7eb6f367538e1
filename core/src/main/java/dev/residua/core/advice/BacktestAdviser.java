package dev.residua.core.advice;

import dev.residua.core.calibration.Judgement;
import dev.residua.core.calibration.Outcome;
import dev.residua.core.check.Cause;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.score.Policy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Gives one piece of advice for each cause that the failed checks of a backtest name. */
public final class BacktestAdviser {
    private BacktestAdviser() {}

    /** Faults of the point forecasts come first, since they make intervals miss too; then the order is by gain. */
    public static List<Prescription> advise(Judgement judgement) {
        Map<String, List<Outcome>> byCause = new LinkedHashMap<>();
        judgement.failed().stream()
                .sorted(Comparator.comparing((Outcome each) -> each.info().role() != Role.DEPENDENCE)
                        .thenComparingDouble(each -> -remedyOf(each).laterGain().orElse(Policy.NEGLIGIBLE_GAIN))
                        .thenComparingDouble(each -> each.pValue().orElse(1)))
                .forEach(outcome -> byCause.computeIfAbsent(remedyOf(outcome).causeId(), cause -> new ArrayList<>())
                        .add(outcome));
        return byCause.values().stream()
                .map(BacktestAdviser::prescribe)
                .sorted(Comparator.comparing(each -> !each.matters()))
                .toList();
    }

    private static Prescription prescribe(List<Outcome> failed) {
        Outcome first = failed.get(0);
        Remedy remedy = remedyOf(first);
        Optional<Worth> worth = remedy.laterGain().stream()
                .mapToObj(gain -> worth(gain, first.info().role() == Role.DEPENDENCE))
                .findFirst();
        return new Prescription(remedy, first.info().id(), "", Prescription.ids(failed), Optional.empty(), worth);
    }

    /** A check of residuals words its remedy for an ARIMA model, which the forecaster need not be. */
    private static Remedy remedyOf(Outcome outcome) {
        Optional<Remedy> own = outcome.result().remedies().stream().findFirst();
        if (outcome.info().needs() == InputLevel.BACKTEST) {
            return own.orElseGet(() -> Remedy.of(Cause.OTHER, "Residua knows no remedy for this fault."));
        }
        return own.filter(remedy -> remedy.cause() == Cause.CALENDAR).isPresent()
                ? Remedy.of(Cause.CALENDAR, "The errors recur on certain dates. Give the forecaster those dates.")
                : Remedy.of(
                        "recurring-errors",
                        Stage.DYNAMICS,
                        "The one-step errors repeat a pattern, such as that of the seasons. Let the forecaster model it.");
    }

    private static Worth worth(double gain, boolean ofPoints) {
        String finding = "Applied to the later forecasts, using only what was known at the time, this "
                + (gain < 0 ? "raises " : "cuts ")
                + (ofPoints ? "the error" : "the interval score (width plus a penalty for misses)") + " by "
                + Numbers.fixed(100 * Math.abs(gain), 1) + "%";
        return new Worth(
                OptionalDouble.empty(),
                ofPoints ? OptionalDouble.of(gain) : OptionalDouble.empty(),
                OptionalDouble.empty(),
                gain >= Policy.NEGLIGIBLE_GAIN,
                finding);
    }
}

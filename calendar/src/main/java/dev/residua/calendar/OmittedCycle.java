package dev.residua.calendar;

import dev.residua.calendar.cycles.CycleReport;
import dev.residua.calendar.cycles.CycleScan;
import dev.residua.calendar.gls.Evidence;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;

/**
 * Looks for a fixed cycle that the model lacks: the day, week, month or year where the dates imply one, and any other.
 *
 * <p>At an implied cycle it makes F tests of the harmonics, an octave at a time. A slow cycle is also measured against
 * the slow noise around it, which finds it where a difference or an AR root near 1 has absorbed it. For an unknown cycle
 * it takes the highest peak of the periodogram relative to its neighbours. The p-value allows for all of these. Sources:
 * Hannan (1961), Testing for a jump in the spectral function; Davies (1987), Hypothesis testing when a nuisance parameter
 * is present only under the alternative.
 *
 * @since 1.1
 */
public final class OmittedCycle implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("omitted-cycle", "calendar", "Long and hidden cycles")
            .nullHypothesis("The series has no fixed cycle beyond those in the model.")
            .explanation(
                    "A seasonal model follows one cycle, but daily data often have a yearly cycle as well as a weekly"
                            + " one, and hourly data a weekly cycle as well as a daily one. Left out, such a cycle"
                            + " looks like persistence or a changing variance, and forecasts miss it altogether. This"
                            + " check tests the cycles that the dates suggest, and searches for one of any other"
                            + " length. The remedy adds smooth waves, called Fourier terms or harmonics.")
            .citation("Hannan (1961), Testing for a jump in the spectral function, JRSS B")
            .minimumResiduals(24)
            .role(Role.DEPENDENCE)
            .weight(0.2)
            .proposesRegressors()
            .build();

    /** Creates the check. */
    public OmittedCycle() {}

    /** Returns the check. It has no options. */
    public static OmittedCycle withDefaults() {
        return new OmittedCycle();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        CycleScan scan = CycleScan.of(context);
        return scan.isEmpty()
                ? CheckResult.skipped("The series is too short to show a cycle other than its seasonal one.")
                : new CycleReport(context, scan).result();
    }

    @Override
    public CheckResult propose(CheckContext context) {
        return Evidence.screened(context, Math.exp(-discrepancy(context)), this::evaluate);
    }

    @Override
    public double discrepancy(CheckContext context) {
        CycleScan scan = CycleScan.of(context);
        return scan.isEmpty() ? Double.NaN : -Math.log(scan.pValue());
    }
}

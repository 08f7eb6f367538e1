package dev.residua.calendar;

import dev.residua.calendar.gls.Evidence;
import dev.residua.calendar.holidays.HolidayReport;
import dev.residua.calendar.holidays.HolidayScan;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import java.util.Optional;

/**
 * Looks for large residuals that recur by a calendar rule, and names the rule: the public holidays of a country or one
 * of its states, a lunar festival, or a date such as the last day of the month.
 *
 * <p>The residuals are replaced by the normal scores of their ranks, so that no outlier can pass for a holiday, and
 * summed over the days of each rule. The p-value allows for the number of rules by Šidák's inequality. Many countries
 * share holidays, so it is cautious until it is calibrated. Months are tested for lunar festivals only.
 *
 * @since 1.1
 */
public final class OmittedHolidays implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "omitted-holidays", "calendar", "Holidays and recurring dates")
            .nullHypothesis("No holiday or recurring date has an effect beyond those in the model.")
            .explanation(
                    "Holidays that a model lacks show as outliers and heavy tails, and its forecasts miss every one."
                            + " This check compares the residuals with the public holidays of each country, the lunar"
                            + " festivals, and every date that recurs each month or year, and names the rule that"
                            + " explains them.")
            .citation(
                    "Šidák (1967), Rectangular confidence regions for the means of multivariate normal distributions, JASA")
            .minimumResiduals(24)
            .role(Role.DEPENDENCE)
            .weight(0.3)
            .suitsForecastErrors()
            .proposesRegressors()
            .build();

    /** Creates the check. */
    public OmittedHolidays() {}

    /** Returns the check. It has no options. */
    public static OmittedHolidays withDefaults() {
        return new OmittedHolidays();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Optional<String> obstacle = HolidayScan.obstacle(context.residuals().asSeries());
        if (obstacle.isPresent()) {
            return CheckResult.skipped(obstacle.get());
        }
        HolidayScan scan = new HolidayScan(context);
        return scan.isEmpty()
                ? CheckResult.skipped("The series is too short for a holiday to recur.")
                : new HolidayReport(context, scan).result();
    }

    @Override
    public CheckResult propose(CheckContext context) {
        return Evidence.screened(context, Math.exp(-discrepancy(context)), this::evaluate);
    }

    @Override
    public double discrepancy(CheckContext context) {
        if (HolidayScan.obstacle(context.residuals().asSeries()).isPresent()) {
            return Double.NaN;
        }
        HolidayScan scan = new HolidayScan(context);
        return scan.isEmpty() ? Double.NaN : -Math.log(scan.pValue());
    }
}

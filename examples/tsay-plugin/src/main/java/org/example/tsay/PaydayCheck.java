package org.example.tsay;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.Frequency;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Do months with a third payday differ? Paydays are taken to be every other Friday, in either of the two rhythms. */
public final class PaydayCheck implements DiagnosticCheck {
    private static final List<Paydays> RHYTHMS =
            List.of(new Paydays(LocalDate.of(2024, 1, 5)), new Paydays(LocalDate.of(2024, 1, 12)));
    private static final CheckInfo INFO = CheckInfo.builder("paydays", "payroll", "Fortnightly paydays")
            .needs(InputLevel.MODEL)
            .minimumResiduals(24)
            .role(Role.DEPENDENCE)
            .proposesRegressors()
            .build();

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        if (model.series()
                .timeline()
                .filter(dates -> dates.frequency() == Frequency.MONTHLY)
                .isEmpty()) {
            return CheckResult.skipped("Needs monthly dates.");
        }
        Paydays best = Collections.max(RHYTHMS, Comparator.comparingDouble(rhythm -> score(model, rhythm)));
        double chiSquared = score(model, best);
        return CheckResult.builder("The likelier rhythm is " + best + ".")
                .statistic(chiSquared)
                .pValue(Math.min(1, RHYTHMS.size() * Tails.chiSquared(chiSquared, 1)))
                .remedy(Remedy.of("omitted-paydays", Stage.REGRESSION, "Count the paydays of each month.")
                        .withModel(model.spec().plus(best))
                        .withGain(chiSquared / 2, 1, RHYTHMS.size()))
                .build();
    }

    /** The score test of one more column, after the model's own filter and beside its own regressors. */
    private static double score(FittedModel model, Paydays rhythm) {
        ArimaFilter filter = model.filter();
        double[] column = rhythm.columns(model.series(), model.series().length(), model.process())[0];
        double[] news = LeastSquares.of(model.freeRegressionColumns().values().stream()
                        .map(filter::whiten)
                        .toArray(double[][]::new))
                .residuals(filter.whiten(column));
        double product = LeastSquares.dot(news, filter.whiten(model.regressionErrors()));
        double size = LeastSquares.dot(news, news);
        return size < 1e-9 ? 0 : product * product / size / model.sigma2();
    }
}

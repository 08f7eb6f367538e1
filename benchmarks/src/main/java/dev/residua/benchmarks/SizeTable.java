package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Rates;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Prints, in Markdown, how often each check's own p-value rejects a correct model at 5%. Arguments, if any, are the ids or
 * families to measure. The checks of backtests are left to {@link BacktestStudy}.
 */
public final class SizeTable {
    private static final int[] LENGTHS = {35, 100, 500};
    private static final int REPLICATES = 4000;
    private static final int PROBES = 20;
    private static final double ALPHA = 0.05;
    private static final double LEAST_SHARE_TESTED = 0.95;
    private static final Timeline MONTHS = Timeline.monthly(1980, 1);
    private static final ModelSpec REGRESSION = ModelSpec.parse("(1 0 0) x");

    private SizeTable() {}

    /** Prints the table. */
    public static void main(String[] args) {
        Diagnostics diagnostics = Diagnostics.discover().withSelection(List.of(args));
        ModelEstimator estimator = new RememberedFits(diagnostics.estimator(), 3 * LENGTHS.length * REPLICATES);
        List<String> names = List.of(args);
        System.out.println("| Family | Check | Data | n = 35 | n = 100 | n = 500 |");
        System.out.println("|---|---|---|--:|--:|--:|");
        for (CheckInfo info : diagnostics.catalog().checks()) {
            boolean isAskedFor = names.isEmpty() || names.contains(info.id()) || names.contains(info.family());
            if (isAskedFor && info.needs() != InputLevel.BACKTEST) {
                printRow(
                        info,
                        CheckKit.of(new WithoutRemedyFits(diagnostics.catalog().check(info.id())))
                                .withRefit(estimator));
            }
        }
    }

    /** Measures a check on the first kind of data that it tests, if there is one. */
    private static void printRow(CheckInfo info, CheckKit kit) {
        Stream.of(
                        Map.entry("non-seasonal", kit),
                        Map.entry("monthly", kit.withDates(MONTHS)),
                        Map.entry("random walk", kit.withModel(ModelSpec.arima(0, 1, 0))),
                        Map.entry("regression", withColumns(kit)))
                .filter(data -> givesPValues(data.getValue()))
                .findFirst()
                .ifPresent(data -> System.out.println(row(info, data.getKey(), data.getValue())));
    }

    /** The model uses one column, and three more are left for the check that looks for a missing one. */
    private static CheckKit withColumns(CheckKit kit) {
        return kit.withCovariates("x", "a", "b", "c").withModel(REGRESSION, 0.5);
    }

    private static String row(CheckInfo info, String data, CheckKit kit) {
        StringJoiner row = new StringJoiner(" | ", "| ", " |");
        row.add(info.family()).add("`" + info.id() + "`").add(data);
        for (int n : LENGTHS) {
            row.add(cell(kit.withLength(n).withReplicates(REPLICATES).measureSize()));
        }
        return row.toString();
    }

    private static boolean givesPValues(CheckKit kit) {
        return isMostlyTested(kit.withReplicates(PROBES).measureSize());
    }

    private static String cell(Rates rates) {
        return isMostlyTested(rates)
                ? Numbers.fixed(100 * rates.rejectionRate(ALPHA).orElseThrow(), 1)
                : "skipped";
    }

    private static boolean isMostlyTested(Rates rates) {
        return rates.pValues().length >= LEAST_SHARE_TESTED * rates.replicates();
    }

    /** Withholds the estimator from a check that can do without, and would use it only to try out remedies. */
    private record WithoutRemedyFits(DiagnosticCheck check) implements DiagnosticCheck {
        @Override
        public CheckInfo info() {
            return check.info();
        }

        @Override
        public CheckResult evaluate(CheckContext context) {
            return check.evaluate(
                    info().needs() == InputLevel.REFITTABLE
                            ? context
                            : CheckContext.of(context.model().orElseThrow()));
        }
    }
}

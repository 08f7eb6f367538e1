package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Rates;
import java.util.List;
import java.util.StringJoiner;

/**
 * Prints, in Markdown, how often each check's own p-value rejects a correct model at 5%. Arguments, if any, are the ids or
 * families to measure.
 */
public final class SizeTable {
    private static final int[] LENGTHS = {35, 100, 500};
    private static final int REPLICATES = 4000;
    private static final int PROBES = 20;
    private static final double ALPHA = 0.05;
    private static final double LEAST_SHARE_TESTED = 0.95;
    private static final Timeline MONTHS = Timeline.monthly(1980, 1);

    private SizeTable() {}

    /** Prints the table. */
    public static void main(String[] args) {
        Diagnostics diagnostics = Diagnostics.discover().withSelection(List.of(args));
        List<String> names = List.of(args);
        System.out.println("| Family | Check | Data | n = 35 | n = 100 | n = 500 |");
        System.out.println("|---|---|---|--:|--:|--:|");
        for (CheckInfo info : diagnostics.catalog().checks()) {
            if (names.isEmpty() || names.contains(info.id()) || names.contains(info.family())) {
                printRow(
                        info,
                        CheckKit.of(diagnostics.catalog().check(info.id())).withRefit(diagnostics.estimator()));
            }
        }
    }

    private static void printRow(CheckInfo info, CheckKit plain) {
        boolean needsSeasons = !givesPValues(plain);
        CheckKit kit = needsSeasons ? plain.withDates(MONTHS) : plain;
        if (needsSeasons && !givesPValues(kit)) {
            return;
        }
        StringJoiner row = new StringJoiner(" | ", "| ", " |");
        row.add(info.family()).add("`" + info.id() + "`").add(needsSeasons ? "monthly" : "non-seasonal");
        for (int n : LENGTHS) {
            row.add(cell(kit.withLength(n).withReplicates(REPLICATES).measureSize()));
        }
        System.out.println(row);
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
}

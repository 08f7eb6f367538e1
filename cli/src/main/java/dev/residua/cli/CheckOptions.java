package dev.residua.cli;

import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.Verdict;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Status;
import dev.residua.forecast.LatestValue;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which checks run, with what settings, and which verdict counts as a failure. */
final class CheckOptions {
    enum FailOn {
        CAUTION,
        INADEQUATE,
        MATERIAL
    }

    @Option(
            names = "--checks",
            paramLabel = "LIST",
            split = ",",
            hideParamSyntax = true,
            description = "Checks and families to run; see 'residua list'.")
    List<String> checks = new ArrayList<>();

    @Option(
            names = "--replicates",
            paramLabel = "B",
            description = "How many series to simulate for the p-values (default: set by the size of the job). 0 takes"
                    + " them from formulas, which is faster but rougher.")
    @Nullable
    Integer replicates;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the simulation (default: 1).")
    @Nullable
    Long seed;

    @Option(
            names = "--outlier-types",
            paramLabel = "LIST",
            description = "The outliers to look for: AO (one-off), LS"
                    + " (level shift), TC (temporary change), IO (innovational) or SLS (seasonal level shift).")
    @Nullable
    String outlierTypes;

    @Option(
            names = "--critical-value",
            paramLabel = "C",
            description = "The smallest |t| that counts as an outlier (default: set by the length of the series).")
    @Nullable
    String criticalValue;

    @Option(
            names = "--fail-on",
            paramLabel = "VERDICT",
            description = "Exit with 1 on this verdict: caution (or worse), inadequate, or material (any fault worth"
                    + " repairing). A check that fails to run also gives 1.")
    @Nullable
    FailOn failOn;

    @Mixin
    TestOptions tests;

    Diagnostics applyTo(Diagnostics base) {
        Diagnostics diagnostics =
                base.withSelection(checks.stream().map(String::strip).toList());
        diagnostics = replicates == null ? diagnostics : diagnostics.withReplicates(replicates);
        diagnostics = seed == null ? diagnostics : diagnostics.withSeed(seed);
        diagnostics = outlierTypes == null ? diagnostics : diagnostics.withOption("outlier-types", outlierTypes);
        diagnostics = criticalValue == null ? diagnostics : diagnostics.withOption("critical-value", criticalValue);
        return tests.applyTo(diagnostics);
    }

    /** Whether the list has that check, or its family. */
    boolean namesLatestValue() {
        return names(LatestValue.withDefaults().info());
    }

    /** Whether the list has a check that looks at the file's other columns. */
    boolean needsOtherColumns(Diagnostics diagnostics) {
        return diagnostics.catalog().checks().stream().anyMatch(check -> check.readsOtherColumns() && names(check));
    }

    private boolean names(CheckInfo check) {
        return checks.stream().map(String::strip).anyMatch(List.of(check.id(), check.family())::contains);
    }

    boolean fails(Diagnosis diagnosis) {
        if (failOn == null) {
            return false;
        }
        Verdict verdict = diagnosis.verdict();
        if (!verdict.lostChecks().isEmpty()) {
            // The lost check might have been the one to object.
            return true;
        }
        if (verdict.pValue().isPresent()) {
            return switch (failOn) {
                case CAUTION -> verdict.level() != Verdict.Level.ADEQUATE;
                case INADEQUATE -> verdict.level() == Verdict.Level.INADEQUATE;
                case MATERIAL -> verdict.isMaterial();
            };
        }
        // Advisory checks alone, as in screening with latest-value, give warnings but no verdict.
        List<Status> statuses =
                diagnosis.checks().stream().map(CheckOutcome::status).toList();
        if (failOn == FailOn.CAUTION && (statuses.contains(Status.WARN) || statuses.contains(Status.PASS))) {
            return statuses.contains(Status.WARN) || statuses.contains(Status.ERROR);
        }
        throw new ResiduaException("--fail-on has no verdict to go by: none of the checks that decide one could run");
    }
}

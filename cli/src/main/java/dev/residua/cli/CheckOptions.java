package dev.residua.cli;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which checks run, with what settings, and which verdict counts as a failure. */
final class CheckOptions {
    enum FailOn {
        CAUTION,
        INADEQUATE
    }

    @Option(
            names = "--checks",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            description = "A comma list of checks and families to run; see 'residua list'.")
    List<String> checks = new ArrayList<>();

    @Option(names = "--lags", paramLabel = "L", description = "The lag of every portmanteau test and of arch-lm.")
    @Nullable
    String lags;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "How often a correct model is objected to (default: 0.05).")
    @Nullable
    Double alpha;

    @Option(
            names = "--replicates",
            paramLabel = "B",
            description = "Series to simulate; 0 gives asymptotic p-values (default: by size).")
    @Nullable
    Integer replicates;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the simulation (default: 1).")
    @Nullable
    Long seed;

    @Option(names = "--outlier-types", paramLabel = "TYPES", description = "A comma list of AO, LS, TC, IO and SLS.")
    @Nullable
    String outlierTypes;

    @Option(
            names = "--critical-value",
            paramLabel = "C",
            description = "The |t| from which a value is an outlier (default: by length).")
    @Nullable
    String criticalValue;

    @Option(
            names = "--set",
            paramLabel = "CHECK.OPTION=VALUE",
            description = "Set one check's option; see 'residua explain'.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--fail-on",
            paramLabel = "VERDICT",
            description = "Exit with 1 on caution or worse, or on inadequate.")
    @Nullable
    FailOn failOn;

    Diagnostics applyTo(Diagnostics base) {
        Diagnostics diagnostics =
                base.withSelection(checks.stream().map(String::strip).toList());
        diagnostics = alpha == null ? diagnostics : diagnostics.withAlpha(alpha);
        diagnostics = replicates == null ? diagnostics : diagnostics.withReplicates(replicates);
        diagnostics = seed == null ? diagnostics : diagnostics.withSeed(seed);
        diagnostics = lags == null ? diagnostics : diagnostics.withOption("lags", lags);
        diagnostics = outlierTypes == null ? diagnostics : diagnostics.withOption("outlier-types", outlierTypes);
        diagnostics = criticalValue == null ? diagnostics : diagnostics.withOption("critical-value", criticalValue);
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals <= 0) {
                throw new ResiduaException(
                        "--set takes CHECK.OPTION=VALUE, like ljung-box.lags=24, not '" + setting + "'");
            }
            diagnostics = diagnostics.withOption(setting.substring(0, equals), setting.substring(equals + 1));
        }
        return diagnostics;
    }

    boolean fails(Diagnosis diagnosis) {
        Verdict.Level level = diagnosis.verdict().level();
        return failOn != null
                && (failOn == FailOn.CAUTION ? level != Verdict.Level.ADEQUATE : level == Verdict.Level.INADEQUATE);
    }
}

package dev.residua.cli;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The settings of the checks that matter wherever any of them is run, in a comparison too. */
final class TestOptions {
    @Option(
            names = "--lags",
            paramLabel = "L",
            description = "The last lag for ljung-box and the other tests of" + " several lags, and for arch-lm.")
    @Nullable
    String lags;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "The chance that the verdict objects to a correct model (default: 0.05).")
    @Nullable
    Double alpha;

    @Option(
            names = "--set",
            paramLabel = "CHECK.OPTION=VALUE",
            description = "Set one check's option; see 'residua explain'.")
    List<String> settings = new ArrayList<>();

    Diagnostics applyTo(Diagnostics base) {
        Diagnostics diagnostics = alpha == null ? base : base.withAlpha(alpha);
        diagnostics = lags == null ? diagnostics : diagnostics.withOption("lags", lags);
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
}

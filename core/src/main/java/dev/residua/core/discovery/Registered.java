package dev.residua.core.discovery;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.OptionValue;
import dev.residua.core.task.Attempt;
import dev.residua.core.task.Log;
import java.util.Objects;

/** A check with its description, asked for once, and its source. */
public record Registered(DiagnosticCheck check, CheckInfo info, Source plugin) {
    /** Sets an option that the check lists. A value that it refuses is the user's error; any other failure is its own. */
    Registered withOption(OptionValue option) {
        DiagnosticCheck configured = Attempt.of(
                () -> Objects.requireNonNull(check.withOption(option), "withOption() returned null"), failure -> {
                    if (failure instanceof ResiduaException refusal && !disownsOption(refusal, option)) {
                        throw refusal;
                    }
                    Log.debug("the check " + info.id() + " could not be configured", failure);
                    return new Unconfigured(
                            info, "its option '" + option.name() + "' could not be set: " + Log.describe(failure));
                });
        return new Registered(configured, info, plugin);
    }

    /** Whether the check lists the option but does not handle it, as when it has not overridden {@code withOption}. */
    private static boolean disownsOption(ResiduaException refusal, OptionValue option) {
        return Objects.equals(refusal.getMessage(), option.unknown().getMessage());
    }

    /** Fails in place of a check that could not take an option, which would otherwise run with the wrong settings. */
    private record Unconfigured(CheckInfo info, String reason) implements DiagnosticCheck {
        @Override
        public CheckResult evaluate(CheckContext context) {
            throw new ResiduaException(reason);
        }

        @Override
        public DiagnosticCheck withOption(OptionValue option) {
            return this;
        }
    }
}

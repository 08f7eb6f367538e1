package dev.residua.core;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.OptionValue;

/** A check with its description, asked for once, and its source. */
record Registered(DiagnosticCheck check, CheckInfo info, Plugin plugin) {
    Registered withOption(OptionValue option) {
        return new Registered(check.withOption(option), info, plugin);
    }
}

package dev.residua.core.choice;

import dev.residua.core.Diagnosis;

/** One step of {@link Improver}: the remedy taken, what it gained, and the diagnosis after it. */
public record Change(Suggestion suggestion, String evidence, Diagnosis after) {}

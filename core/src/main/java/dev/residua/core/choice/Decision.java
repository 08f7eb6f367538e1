package dev.residua.core.choice;

/** A draft, and the sentence that says why it was preferred. */
record Decision(Draft draft, String reason) {}

package dev.residua.report.document;

/** How good or bad a word is, from worst to best. It only sets the colour, so the word must be clear without it. */
public enum Tone {
    BAD,
    DOUBTFUL,
    NEUTRAL,
    GOOD,
    PLAIN
}

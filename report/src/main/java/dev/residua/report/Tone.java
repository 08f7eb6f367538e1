package dev.residua.report;

/** How good or bad a word is. It only ever adds to the word, which must say the same. From worst to best. */
enum Tone {
    BAD,
    DOUBTFUL,
    NEUTRAL,
    GOOD,
    PLAIN
}

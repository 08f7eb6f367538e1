package dev.residua.report;

/** How much a document holds. */
enum Detail {
    /** About one screen. */
    BRIEF,
    /** Every check, table and chart, to be read from top to bottom. */
    FULL,
    /** The same with the series drawn, for a page that can fold things away. */
    PAGE
}

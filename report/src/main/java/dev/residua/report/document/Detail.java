package dev.residua.report.document;

/** How much a document holds. */
public enum Detail {
    /** About one screen. */
    BRIEF,
    /** Every check, table and chart, to be read from top to bottom. */
    FULL,
    /** The same with the series drawn, for a page that can fold things away. */
    PAGE
}

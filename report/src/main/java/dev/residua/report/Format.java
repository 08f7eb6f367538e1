package dev.residua.report;

/**
 * The forms that a report can take. Later releases may add formats.
 *
 * @since 1.0
 */
public enum Format {
    /** Plain text for a terminal of 80 columns. */
    TEXT,
    /** Markdown with GitHub's tables. */
    MARKDOWN,
    /** One JSON object or, for a batch, one a line. */
    JSON,
    /** One comma-separated table, in which no cell is a formula. */
    CSV,
    /** One self-contained page with every check and chart, to be stored as UTF-8. */
    HTML
}

package dev.residua.io.dialect;

/**
 * How the values of rows that share a time become one. Missing values take no part. Later releases may add ways.
 *
 * @since 1.1
 */
public enum Aggregation {
    /** Their total, as for sales. */
    SUM,
    /** Their mean, as for temperatures. */
    MEAN,
    /** The latest of them, as for a stock or a rate. */
    LAST
}

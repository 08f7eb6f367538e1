package dev.residua.io.dialect;

/**
 * What a blank line stands for in a file that is one column of numbers.
 *
 * @since 1.1
 */
public enum BlankLines {
    /** Nothing: the values around it are neighbours. */
    SKIP,
    /** A missing observation. */
    MISSING
}

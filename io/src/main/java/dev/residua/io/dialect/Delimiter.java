package dev.residua.io.dialect;

/**
 * What separates the cells of a text file. Later releases may add delimiters.
 *
 * @since 1.1
 */
public enum Delimiter {
    /** A tab. */
    TAB,
    /** A semicolon. */
    SEMICOLON,
    /** A vertical bar. */
    PIPE,
    /** A comma. */
    COMMA,
    /** Any run of spaces and tabs. */
    SPACE,
    /** Nothing: each line is one cell. */
    NONE
}

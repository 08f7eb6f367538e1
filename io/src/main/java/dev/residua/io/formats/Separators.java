package dev.residua.io.formats;

import dev.residua.io.dialect.Delimiter;

/** The character that each delimiter stands for. */
final class Separators {
    private Separators() {}

    static char of(Delimiter delimiter) {
        return switch (delimiter) {
            case TAB -> '\t';
            case SEMICOLON -> ';';
            case PIPE -> '|';
            case COMMA -> ',';
            case SPACE -> ' ';
            // The parser needs some separator, so it gets a control character that text does not use.
            case NONE -> '\u001f';
        };
    }
}

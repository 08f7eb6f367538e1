package dev.residua.cli.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the file. Whatever is null or empty is inferred.
 *
 * @param columns the value columns, or {@code all}; an item may be a comma list
 * @param time the time column or columns, or {@code none}
 * @param by the column or columns that name the series of a long file
 * @param covariates the columns to carry along with each series
 */
public record ReadOptions(
        List<String> columns,
        @Nullable String time,
        @Nullable String by,
        List<String> covariates,
        @Nullable Integer period,
        @Nullable String sheet,
        @Nullable Delimiter delimiter,
        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,
        @Nullable BlankLines blankLines) {

    /** What separates the cells of a text file. */
    public enum Delimiter {
        TAB('\t'),
        SEMICOLON(';'),
        PIPE('|'),
        COMMA(','),
        SPACE(' '),
        NONE('\u001f');

        final char character;

        Delimiter(char character) {
            this.character = character;
        }
    }

    /** The decimal mark; the other of the two separates thousands. */
    public enum Decimal {
        POINT('.', ','),
        COMMA(',', '.');

        final char mark;
        final char thousands;

        Decimal(char mark, char thousands) {
            this.mark = mark;
            this.thousands = thousands;
        }
    }

    /** How to read 01/02/2024. */
    public enum DateOrder {
        DMY,
        MDY
    }

    /** What a blank line inside a lone column of numbers stands for. */
    public enum BlankLines {
        SKIP,
        MISSING
    }
}

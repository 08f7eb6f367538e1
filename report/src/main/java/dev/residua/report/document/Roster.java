package dev.residua.report.document;

import dev.residua.report.document.Grid.Cell;
import java.util.List;

/**
 * The series of a batch, for a page on which the reader filters them and opens one. Text and Markdown take a {@link Grid}.
 *
 * @param groups what the reader can narrow the list to, such as a status
 * @param members may be a view that makes each when asked
 */
public record Roster(String guide, boolean hasPValues, List<Group> groups, List<Member> members) implements Block {
    /** Some of the series, under a short name. */
    public record Group(Badge name, int size) {}

    /**
     * One series.
     *
     * @param sketch its small chart as the page's script reads it, or empty
     * @param groups the positions of the groups that it belongs to
     * @param details what the reader sees on opening it; if they have no chart, the page enlarges the sketch
     */
    public record Member(
            String name,
            String sketch,
            Badge status,
            Cell pValue,
            Cell falseDiscoveryRate,
            String cause,
            String finding,
            List<Integer> groups,
            List<Block> details) {}
}

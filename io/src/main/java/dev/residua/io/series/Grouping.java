package dev.residua.io.series;

import dev.residua.io.cells.Row;
import dev.residua.io.dialect.BlankLines;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.Roles;
import dev.residua.io.layout.Survey;
import dev.residua.io.layout.TimeColumn.Form;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The second pass over a file: collects the rows of each series, and hands it over after its last row. */
final class Grouping {
    private final Plan plan;
    private final Survey survey;
    private final Consumer<RowGroup> action;
    private final Map<String, RowGroup> open = new HashMap<>();
    private final Deque<RowGroup> waiting = new ArrayDeque<>();
    private final Roles roles;
    private final boolean isUndated;
    private final boolean isLoneColumn;
    private long previousLine;

    Grouping(Plan plan, Survey survey, Consumer<RowGroup> action) {
        this.plan = plan;
        this.survey = survey;
        this.action = action;
        roles = plan.roles();
        isUndated = roles.time.form() == Form.NONE && roles.keys.isEmpty();
        isLoneColumn = isUndated && plan.layout().isLoneColumn();
        previousLine = plan.layout().firstDataLine();
    }

    void add(Row row) {
        if (row.line() < plan.layout().firstDataLine() || (isLoneColumn && row.isBlank())) {
            return;
        }
        for (long blank = previousLine + 1; isLoneColumn && blank < row.line(); blank++) {
            addBlank(blank);
        }
        previousLine = row.line();
        // With nothing else to place it in time, a row of empty cells is an observation that is missing.
        boolean isGap = isUndated && row.isBlank() && row.cells().size() > 1;
        String key = roles.key(row);
        // A heading between two series of a long file belongs to neither.
        if (isGap || (!survey.ignores(row) && row.line() <= survey.lastLine(key))) {
            // Rows that were made from one line share its number, so a series is complete only on a later line.
            release(row.line() - 1);
            group(key).add(row);
        }
    }

    private void addBlank(long line) {
        BlankLines meaning = plan.options().blankLines;
        if (meaning == null) {
            group("")
                    .fail("line " + line + " is blank, which in a file of one column may mean a missing value; give"
                            + " --blank-lines missing or --blank-lines skip");
        } else if (meaning == BlankLines.MISSING) {
            group("").add(new Row(line, List.of()));
        }
    }

    private RowGroup group(String key) {
        RowGroup group = open.get(key);
        if (group == null) {
            group = new RowGroup(key, survey.rows(key), plan);
            open.put(key, group);
            waiting.add(group);
        }
        return group;
    }

    /** Hands over the waiting series that end at or before this line, up to the first that does not. */
    void release(long line) {
        while (!waiting.isEmpty() && survey.lastLine(waiting.element().key) <= line) {
            RowGroup group = waiting.remove();
            open.remove(group.key);
            group.finish();
            action.accept(group);
        }
    }
}

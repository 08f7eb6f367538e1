package dev.residua.report.subject;

import dev.residua.report.document.Detail;
import dev.residua.report.document.Document;
import dev.residua.report.document.Grid;
import dev.residua.report.json.JsonObject;
import dev.residua.report.outline.Guidance;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A kind of result, in each of the shapes that the renderers take. */
public interface Subject {
    /** Returns this subject with the commands and reasons that go with it, if it has any use for them. */
    default Subject with(Guidance guidance) {
        return this;
    }

    Document outline(Detail detail, List<String> notes);

    /** Returns what may stand in for a brief outline that is too long, from the longest to the shortest. */
    default List<Supplier<Document>> shorterOutlines(List<String> notes) {
        return List.of();
    }

    JsonObject json(boolean checksTables, boolean charts, List<String> notes);

    Grid mainTable();

    BatchRow batchRow();

    /** Returns the command that follows the advice of its row, if there is one. */
    default Optional<String> batchCommand() {
        return Optional.empty();
    }

    /** Returns sentences on method and plugins, each of which a batch states once however many series share it. */
    List<String> batchRemarks();
}

package dev.residua.report.outline;

import dev.residua.core.Diagnosis;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Status;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Document.Section;
import java.util.ArrayList;
import java.util.List;

/** What limits the trust in a model or its verdict. It follows the verdict, and no form of the report hides it. */
public final class Caveats {
    private Caveats() {}

    static Section of(Diagnosis diagnosis, List<String> notes) {
        List<String> warnings = new ArrayList<>();
        diagnosis.model().ifPresent(model -> warnings.addAll(model.warnings()));
        diagnosis
                .checks()
                .forEach(check -> check.result().measure(Measure.CAVEAT).ifPresent(warnings::add));
        return of(warnings, notes);
    }

    public static Section of(List<String> warnings, List<String> notes) {
        List<Block> blocks = new ArrayList<>();
        warnings.forEach(warning -> blocks.add(Entry.of(Badge.of(Status.WARN), "", warning)));
        blocks.addAll(CommonSections.notes(notes).blocks());
        return new Section("", blocks);
    }
}

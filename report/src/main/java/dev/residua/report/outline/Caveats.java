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
import java.util.Optional;

/** The checks' doubts about a model's coefficients, which belong beside them. */
final class Caveats {
    private Caveats() {}

    private static List<String> of(Diagnosis diagnosis) {
        return diagnosis.checks().stream()
                .flatMap(check -> check.result().measure(Measure.CAVEAT).stream())
                .toList();
    }

    static Optional<Section> modelSection(Diagnosis diagnosis) {
        return diagnosis.model().map(CommonSections::model).map(section -> {
            List<Block> blocks = new ArrayList<>(section.blocks());
            of(diagnosis).forEach(caveat -> blocks.add(Entry.of(Badge.of(Status.WARN), "", caveat)));
            return new Section(section.title(), blocks);
        });
    }
}

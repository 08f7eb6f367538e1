package dev.residua.report.outline;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Tone;
import dev.residua.report.effects.CoefficientGroup;
import java.util.ArrayList;
import java.util.List;

/** The sections that every kind of report may have. */
public final class CommonSections {
    private static final int CRITERION_DECIMALS = 2;

    private CommonSections() {}

    public static Section notes(List<String> notes) {
        Badge badge = new Badge("note", Tone.NEUTRAL);
        return new Section(
                "", notes.stream().<Block>map(note -> Entry.of(badge, "", note)).toList());
    }

    public static Section model(FittedModel model, Detail detail) {
        List<Block> blocks = new ArrayList<>();
        List<CoefficientGroup> groups = detail == Detail.FULL ? List.of() : CoefficientGroup.in(model);
        if (!model.coefficients().isEmpty()) {
            blocks.add(CoefficientGrid.of(model, groups));
        }
        blocks.add(Paragraph.of("σ² " + Numbers.format(model.sigma2())
                + criterion("log-likelihood", model.logLikelihood())
                + criterion("AICC", model.criteria().aicc())
                + criterion("BIC", model.criteria().bic())));
        if (detail == Detail.PAGE && !groups.isEmpty()) {
            Badge count = new Badge(Integer.toString(model.coefficients().size()), Tone.PLAIN);
            blocks.add(Entry.of(count, "", "coefficients, one by one")
                    .folding(List.of(CoefficientGrid.of(model, List.of()))));
        }
        return new Section("Model " + Abridged.model(model.spec()), blocks);
    }

    private static String criterion(String name, double value) {
        return Double.isFinite(value) ? ", " + name + " " + Numbers.fixed(value, CRITERION_DECIMALS) : "";
    }
}

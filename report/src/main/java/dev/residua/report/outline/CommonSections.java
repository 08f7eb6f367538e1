package dev.residua.report.outline;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Response;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Grid.Column;
import dev.residua.report.document.Tone;
import dev.residua.report.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The sections that every kind of report may have. */
public final class CommonSections {
    private static final int CRITERION_DECIMALS = 2;

    private CommonSections() {}

    public static Section notes(List<String> notes) {
        Badge badge = new Badge("note", Tone.NEUTRAL);
        return new Section(
                "", notes.stream().<Block>map(note -> Entry.of(badge, "", note)).toList());
    }

    public static Section model(FittedModel model) {
        List<Block> blocks = new ArrayList<>();
        if (!model.coefficients().isEmpty()) {
            blocks.add(coefficients(model));
        }
        blocks.add(Paragraph.of("σ² " + Numbers.format(model.sigma2())
                + criterion("log-likelihood", model.logLikelihood())
                + criterion("AICC", model.criteria().aicc())
                + criterion("BIC", model.criteria().bic())));
        Response.in(model).forEach(response -> blocks.add(Paragraph.of(Responses.words(response, model))));
        return new Section("Model " + Abridged.model(model.spec()), blocks);
    }

    private static String criterion(String name, double value) {
        return Double.isFinite(value) ? ", " + name + " " + Numbers.fixed(value, CRITERION_DECIMALS) : "";
    }

    private static Grid coefficients(FittedModel model) {
        List<Column> columns = List.of(
                Column.text("name", "Term"),
                Column.number("estimate", "Estimate"),
                Column.number("standardError", "Std. error"),
                Column.number("tValue", "t"),
                Column.text("origin", "Note"));
        List<List<Cell>> rows = model.coefficients().stream()
                .map(coefficient -> List.of(
                        Cell.of(Abridged.name(coefficient.name())),
                        Cell.of(OptionalDouble.of(coefficient.estimate()), value -> format(value, coefficient)),
                        Cell.of(coefficient.standardError(), value -> format(value, coefficient)),
                        Cell.of(coefficient.tValue(), t -> Numbers.fixed(t, 2)),
                        coefficient.origin() == Coefficient.Origin.ESTIMATED
                                ? Cell.EMPTY
                                : Cell.of(Words.of(coefficient.origin()))))
                .toList();
        return new Grid("", "", columns, rows).keeping(column -> true);
    }

    /** The standard error sets the number of decimals, since a regressor's coefficient is in the units of the data. */
    private static String format(double value, Coefficient coefficient) {
        double precision = coefficient.standardError().orElse(Math.abs(coefficient.estimate()));
        if (precision < 0.001 || Math.abs(value) >= 1e9) {
            return Numbers.format(value);
        }
        return Numbers.fixed(value, precision < 1 ? 4 : precision < 100 ? 2 : 0);
    }
}

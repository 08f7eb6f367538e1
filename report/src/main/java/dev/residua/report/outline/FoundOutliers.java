package dev.residua.report.outline;

import dev.residua.core.Diagnosis;
import dev.residua.core.check.Outlier;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Words;
import java.util.Comparator;
import java.util.List;

/** The table of the outliers that the checks found, and that the model does not have. */
final class FoundOutliers {
    private static final int MOST_IN_BRIEF = 4;

    private FoundOutliers() {}

    static Section of(Diagnosis diagnosis, Detail detail) {
        List<Outlier> all = diagnosis.outliers();
        if (all.isEmpty()) {
            return new Section("", List.of());
        }
        List<Outlier> shown = detail != Detail.BRIEF
                ? all
                : all.stream()
                        .sorted(Comparator.comparingDouble(outlier -> -Math.abs(outlier.tValue())))
                        .limit(MOST_IN_BRIEF)
                        .sorted(Comparator.comparingInt(Outlier::index))
                        .toList();
        TimeSeries series = diagnosis.series();
        boolean multiplies = diagnosis
                .model()
                .filter(model -> model.spec().transform().equals(Transform.log()))
                .isPresent();
        Table.Builder table = Table.builder("outliers", "")
                .column("type", "Type")
                .column("time", "Date")
                .column("index", "Position")
                .column("estimate", "Size")
                .column("tValue", "t")
                .column("change", "Change");
        for (Outlier outlier : shown) {
            table.row(
                    Words.outlier(outlier.type()),
                    series.timeline().map(dates -> dates.label(outlier.index())),
                    outlier.index() + 1,
                    outlier.estimate(),
                    outlier.tValue(),
                    multiplies ? inPerCent(outlier.estimate()) : "");
        }
        String title = "Outliers that are not in the model"
                + (shown.size() == all.size() ? "" : ": the " + shown.size() + " clearest of " + all.size());
        return new Section(title, List.of(Grid.of(table.build()).keeping(column -> true)));
    }

    private static String inPerCent(double logarithm) {
        double percent = 100 * Math.expm1(logarithm);
        return (percent > 0 ? "+" : "") + Numbers.fixed(percent, Math.abs(percent) < 10 ? 1 : 0) + "%";
    }
}

package dev.residua.report.subject;

import dev.residua.core.Diagnosis;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Words;
import dev.residua.report.json.CommonJson;
import dev.residua.report.json.DiagnosisJson;
import dev.residua.report.json.JsonObject;
import dev.residua.report.outline.BacktestOutline;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The diagnosis of a backtest, or of a pool of them, as the subject of a report. It may have rivals that it was ranked with. */
public record BacktestSubject(Diagnosis diagnosis, Optional<Table> ranking) implements Subject {
    public boolean isPool() {
        return diagnosis.backtests().size() > 1;
    }

    @Override
    public Document outline(Detail detail, List<String> notes) {
        BacktestOutline outline = new BacktestOutline(diagnosis, ranking, detail);
        List<Section> sections = outline.sections(notes);
        IntSummaryStatistics horizons = horizons();
        String reach = horizons.getMin() == horizons.getMax()
                ? "horizon " + horizons.getMax()
                : "horizons " + horizons.getMin() + " to " + horizons.getMax();
        String extent = "backtest of " + model()
                + ranking.map(table -> ", the most accurate of " + table.rows().size() + " models")
                        .orElse("")
                + "; " + Words.count(horizons.getCount(), "forecast")
                + (isPool() ? " of " + diagnosis.backtests().size() + " series from up to " : " from ")
                + Words.count(origins(), "origin") + ", " + reach + span();
        return new Document(diagnosis.series().title(), extent, outline.banner(origins()), sections);
    }

    private String span() {
        Backtest first = diagnosis.backtests().get(0);
        TimeSeries series = first.actual();
        return isPool() || series.timeline().isEmpty()
                ? ""
                : ", " + series.label(first.origin(0) + first.horizon(0)) + " to " + series.label(series.length() - 1);
    }

    @Override
    public JsonObject json(boolean checksTables, boolean charts, List<String> notes) {
        IntSummaryStatistics horizons = horizons();
        JsonObject report = CommonJson.start(isPool() ? "pooled-backtest" : "backtest", diagnosis.series(), notes)
                .put(
                        "backtest",
                        new JsonObject()
                                .put("model", model())
                                .put("series", diagnosis.backtests().size())
                                .put("origins", origins())
                                .put("forecasts", horizons.getCount())
                                .put("shortestHorizon", horizons.getMin())
                                .put("longestHorizon", horizons.getMax()));
        return new DiagnosisJson(diagnosis, checksTables || isPool(), charts)
                .addTo(report)
                .putAny("tables", ranking.stream().toList(), CommonJson::table);
    }

    /** With several models the ranking is the result, and has each one's verdict. */
    @Override
    public Grid mainTable() {
        return ranking.map(Grid::of).orElseGet(() -> new DiagnosisSubject(diagnosis).mainTable());
    }

    @Override
    public BatchRow batchRow() {
        BatchRow row = new DiagnosisSubject(diagnosis).batchRow();
        boolean isJudged = diagnosis.verdict().pValue().isPresent();
        return new BatchRow(
                row.series(),
                (int) horizons().getCount(),
                model(),
                Badge.of(diagnosis.verdict()),
                diagnosis.verdict().pValue(),
                row.cause(),
                isJudged ? row.finding() : BacktestOutline.obstacle(diagnosis),
                row.options(),
                row.lostChecks(),
                row.problems());
    }

    @Override
    public List<String> batchRemarks() {
        List<String> remarks = new ArrayList<>(List.of("n is the number of forecasts."));
        ranking.ifPresent(table -> remarks.add("Each series is judged by its most accurate model."));
        if (origins() < BacktestOutline.FEW_ORIGINS) {
            remarks.add("Some or all series have so few origins that large faults can pass unseen in their own rows.");
        }
        return remarks;
    }

    private String model() {
        return diagnosis.backtests().get(0).model();
    }

    /** Returns the most that any series has. */
    private int origins() {
        return diagnosis.backtests().stream()
                .mapToInt(each -> (int) IntStream.range(0, each.size())
                        .map(each::origin)
                        .distinct()
                        .count())
                .max()
                .orElseThrow();
    }

    private IntSummaryStatistics horizons() {
        return diagnosis.backtests().stream()
                .flatMapToInt(each -> IntStream.range(0, each.size()).map(each::horizon))
                .summaryStatistics();
    }
}

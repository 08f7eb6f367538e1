package dev.residua.report.subject;

import dev.residua.core.Advice;
import dev.residua.core.Calibration;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Gain;
import dev.residua.core.Verdict;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Table;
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
import dev.residua.report.outline.DiagnosisOutline;
import dev.residua.report.outline.Findings;
import dev.residua.report.outline.Guidance;
import dev.residua.report.outline.Room;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A diagnosis as the subject of a report. */
public record DiagnosisSubject(Diagnosis diagnosis, Guidance guidance) implements Subject {
    private static final List<Status> WORST_FIRST =
            List.of(Status.ERROR, Status.WARN, Status.PASS, Status.INFO, Status.SKIPPED);

    public DiagnosisSubject(Diagnosis diagnosis) {
        this(diagnosis, Guidance.NONE);
    }

    @Override
    public Subject with(Guidance guidance) {
        return new DiagnosisSubject(diagnosis, guidance);
    }

    @Override
    public Document outline(Detail detail, List<String> notes) {
        return outline(detail, notes, Room.AMPLE);
    }

    @Override
    public List<Supplier<Document>> shorterOutlines(List<String> notes) {
        return DiagnosisOutline.rooms(diagnosis).stream()
                .filter(room -> room != Room.AMPLE)
                .<Supplier<Document>>map(room -> () -> outline(Detail.BRIEF, notes, room))
                .toList();
    }

    private Document outline(Detail detail, List<String> notes, Room room) {
        List<Section> sections = new DiagnosisOutline(diagnosis, detail, guidance, room).sections(notes, List.of());
        TimeSeries series = diagnosis.series();
        String extent = diagnosis.model().isPresent()
                ? Words.extent(series.asRecorded(), "observation")
                : Words.extent(series, "residual") + ", "
                        + Words.count(diagnosis.residuals().fittedParameters(), "fitted parameter");
        return new Document(series.title(), extent, DiagnosisOutline.banner(diagnosis), sections);
    }

    @Override
    public JsonObject json(boolean checksTables, boolean charts, List<String> notes) {
        return new DiagnosisJson(diagnosis, checksTables, charts, guidance::commandFor)
                .addTo(CommonJson.start("diagnosis", diagnosis.series(), notes));
    }

    @Override
    public Grid mainTable() {
        Table.Builder table = Table.builder("checks", "");
        Stream.of(
                        "series",
                        "verdict",
                        "verdictPValue",
                        "check",
                        "family",
                        "status",
                        "statistic",
                        "df",
                        "asymptoticPValue",
                        "pValue",
                        "adjustedPValue",
                        "finding",
                        "advice",
                        "options",
                        "plugin",
                        "errorReduction",
                        "coverageError",
                        "negligible",
                        "lostChecks",
                        "problems",
                        "overallGain",
                        "material",
                        "command")
                .forEach(key -> table.column(key, key));
        for (CheckOutcome check : diagnosis.checks()) {
            String id = check.info().id();
            CheckResult result = check.result();
            Optional<Advice> advice = diagnosis.advice().stream()
                    .filter(each ->
                            each.explains().contains(id) || each.checkId().equals(id))
                    .findFirst();
            Optional<Gain> gain = advice.flatMap(Advice::gain);
            table.row(
                    diagnosis.series().name(),
                    Badge.of(diagnosis.verdict()).word(),
                    diagnosis.verdict().pValue(),
                    id,
                    check.info().family(),
                    Words.of(check.status()),
                    result.statistic(),
                    result.degreesOfFreedom(),
                    result.pValue(),
                    check.pValue(),
                    check.adjustedPValue(),
                    result.finding(),
                    advice.map(Advice::text),
                    advice.flatMap(Advice::options),
                    check.plugin(),
                    gain.map(Gain::errorReduction).orElseGet(OptionalDouble::empty),
                    gain.map(Gain::coverageError).orElseGet(OptionalDouble::empty),
                    gain.map(Gain::isNegligible),
                    lostChecks(diagnosis),
                    String.join("; ", diagnosis.problems()),
                    gain.map(Gain::overall).orElseGet(OptionalDouble::empty),
                    diagnosis.verdict().isMaterial(),
                    advice.flatMap(guidance::commandFor));
        }
        return Grid.of(table.build());
    }

    @Override
    public BatchRow batchRow() {
        BatchRow row = BatchRow.of(diagnosis.series(), diagnosis.model())
                .troubled(lostChecks(diagnosis), diagnosis.problems());
        Verdict verdict = diagnosis.verdict();
        if (verdict.pValue().isEmpty()) {
            return screened(row);
        }
        Findings findings = new Findings(diagnosis);
        Optional<CheckOutcome> doubting = checkWithCaveat();
        Optional<Advice> first = firstAdvice();
        Optional<CheckOutcome> evidence = doubting.or(findings::mainEvidence);
        return row.judged(Badge.of(verdict), verdict.pValue())
                .explained(
                        first.map(advice -> Words.cause(advice))
                                .or(() -> evidence.map(check -> check.info().family()))
                                .orElse(""),
                        evidence.map(CheckOutcome::result)
                                .map(result -> result.measure(Measure.CAVEAT).orElse(result.finding()))
                                .orElse(""),
                        first.flatMap(Advice::options).orElse(""));
    }

    @Override
    public Optional<String> batchCommand() {
        return firstAdvice().flatMap(guidance::commandFor);
    }

    private Optional<Advice> firstAdvice() {
        List<Advice> advice = checkWithCaveat().isPresent() ? diagnosis.advice() : new Findings(diagnosis).remedies();
        return advice.stream().findFirst();
    }

    /** Its remedy is the first advice, whatever the verdict. */
    private Optional<CheckOutcome> checkWithCaveat() {
        return diagnosis.checks().stream()
                .filter(check -> check.result().measure(Measure.CAVEAT).isPresent())
                .findFirst();
    }

    @Override
    public List<String> batchRemarks() {
        List<String> remarks = new ArrayList<>();
        diagnosis.checks().stream()
                .filter(check -> check.status() == Status.ERROR)
                .forEach(check -> remarks.add(
                        "The check " + check.info().id() + " of " + check.plugin() + " failed on some series."));
        checkWithCaveat()
                .ifPresent(check -> remarks.add("The check " + check.info().id()
                        + " doubts the coefficients of some series, whatever their verdict. JSON gives its reasons."));
        if (diagnosis.verdict().pValue().isPresent()) {
            remarks.add(
                    diagnosis.calibration().method() == Calibration.Method.ASYMPTOTIC
                            ? "For some or all series, the p-values come from large-sample formulas."
                            : "For some or all series, the p-values come from simulation (seed "
                                    + diagnosis.calibration().seed() + ").");
        }
        remarks.add(DiagnosisOutline.plugins(diagnosis));
        return remarks;
    }

    static String lostChecks(Diagnosis diagnosis) {
        return String.join(", ", diagnosis.verdict().lostChecks());
    }

    /** Without a verdict the most telling check speaks for the series, with Bonferroni's allowance for any others. */
    private BatchRow screened(BatchRow row) {
        double[] pValues = diagnosis.checks().stream()
                .flatMapToDouble(check -> check.pValue().stream())
                .toArray();
        OptionalDouble p = Arrays.stream(pValues)
                .map(each -> Math.min(1, each * pValues.length))
                .min();
        return diagnosis.checks().stream()
                .min(Comparator.comparingInt((CheckOutcome check) -> WORST_FIRST.indexOf(check.status()))
                        .thenComparingDouble(check -> check.pValue().orElse(1)))
                .map(check -> row.judged(Badge.of(check), p)
                        .explained("", check.result().finding(), ""))
                .orElseGet(() -> row.judged(Badge.of(diagnosis.verdict()), p));
    }
}

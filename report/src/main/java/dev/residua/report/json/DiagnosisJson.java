package dev.residua.report.json;

import dev.residua.core.Advice;
import dev.residua.core.Calibration;
import dev.residua.core.CheckOutcome;
import dev.residua.core.Diagnosis;
import dev.residua.core.Gain;
import dev.residua.core.Verdict;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Outlier;
import dev.residua.report.document.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The JSON of a diagnosis, with or without its checks' tables and charts. */
public record DiagnosisJson(
        Diagnosis diagnosis, boolean tables, boolean charts, Function<Advice, Optional<String>> commands) {
    public DiagnosisJson(Diagnosis diagnosis, boolean tables, boolean charts) {
        this(diagnosis, tables, charts, advice -> Optional.empty());
    }

    /** Returns the model, with the checks' caveats among its warnings. */
    public static Optional<JsonObject> model(Diagnosis diagnosis) {
        return diagnosis.model().map(model -> {
            List<String> warnings = new ArrayList<>(model.warnings());
            diagnosis
                    .checks()
                    .forEach(check -> check.result().measure(Measure.CAVEAT).ifPresent(warnings::add));
            return CommonJson.model(model).putAny("warnings", warnings, warning -> warning);
        });
    }

    public JsonObject addTo(JsonObject report) {
        Calibration calibration = diagnosis.calibration();
        report.put("verdict", verdict(diagnosis))
                .putEach("advice", diagnosis.advice(), this::advice)
                .put("model", model(diagnosis))
                .put(
                        "residuals",
                        new JsonObject()
                                .put("n", diagnosis.residuals().count())
                                .put("fittedParameters", diagnosis.residuals().fittedParameters()))
                .putEach("outliers", diagnosis.outliers(), this::outlier)
                .putEach(
                        "families",
                        List.copyOf(diagnosis.families().entrySet()),
                        family -> new JsonObject()
                                .put("name", family.getKey())
                                .put("status", Words.of(family.getValue())))
                .putEach("checks", diagnosis.checks(), this::check)
                .put(
                        "calibration",
                        new JsonObject()
                                .put("method", Words.of(calibration.method()))
                                .put("replicates", calibration.replicates())
                                .put("failedRefits", calibration.failedRefits())
                                .put("seed", calibration.seed())
                                .put("description", calibration.description()))
                .putEach(
                        "plugins",
                        diagnosis.plugins(),
                        plugin -> new JsonObject().put("name", plugin.name()).put("version", plugin.version()))
                .putAny("problems", diagnosis.problems(), problem -> problem);
        diagnosis.model().ifPresent(model -> EffectsJson.addTo(report, model));
        return report;
    }

    public static JsonObject verdict(Diagnosis diagnosis) {
        Verdict verdict = diagnosis.verdict();
        return new JsonObject()
                .put("status", Words.of(verdict.level()))
                .put("pValue", verdict.pValue())
                .put("material", verdict.isMaterial())
                .put("alpha", diagnosis.alpha())
                .put("meaning", verdict.meaning())
                .putAny("lostChecks", verdict.lostChecks(), name -> name);
    }

    public JsonObject advice(Advice advice) {
        return new JsonObject()
                .put("text", advice.text())
                .put("options", advice.options())
                .put("command", commands.apply(advice))
                .put("cause", advice.causeId())
                .put("check", advice.checkId())
                .put("explains", advice.explains())
                .put("span", advice.span().map(Object::toString))
                .put("gain", advice.gain().map(DiagnosisJson::gain));
    }

    private static JsonObject gain(Gain gain) {
        return new JsonObject()
                .put("text", gain.text())
                .put("overall", gain.overall())
                .put("errorReduction", gain.errorReduction())
                .put("coverageError", gain.coverageError())
                .put("negligible", gain.isNegligible());
    }

    private JsonObject outlier(Outlier outlier) {
        return new JsonObject()
                .put("type", outlier.type().name())
                .put("index", outlier.index() + 1)
                .put("time", diagnosis.series().timeline().map(dates -> dates.label(outlier.index())))
                .put("estimate", outlier.estimate())
                .put("tValue", outlier.tValue());
    }

    private JsonObject check(CheckOutcome check) {
        CheckResult result = check.result();
        return new JsonObject()
                .put("id", check.info().id())
                .put("family", check.info().family())
                .put("status", Words.of(check.status()))
                .put("finding", result.finding())
                .put("statistic", result.statistic())
                .put("df", result.degreesOfFreedom())
                .put("asymptoticPValue", result.pValue())
                .put("pValue", check.pValue())
                .put("adjustedPValue", check.adjustedPValue())
                .put("values", result.values().isEmpty() ? Optional.empty() : JsonObject.of(result.values()))
                .putAny("tables", tables ? result.tables() : List.of(), CommonJson::table)
                .putAny("charts", charts ? result.charts() : List.of(), CommonJson::chart);
    }
}

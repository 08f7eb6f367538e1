package dev.residua.report.json;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.Closure;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.InformationCriteria;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Response;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.report.document.Words;
import dev.residua.report.outline.Responses;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The parts of the JSON that every kind of report shares. {@code report.schema.json} must follow any change. */
public final class CommonJson {
    private static final int SCHEMA_VERSION = 1;

    private CommonJson() {}

    public static JsonObject start(String kind, TimeSeries series, List<String> notes) {
        return versioned().put("kind", kind).put("series", series(series)).putAny("notes", notes, note -> note);
    }

    public static JsonObject failure(String seriesName, String error, List<String> notes) {
        return versioned()
                .put("series", new JsonObject().put("name", seriesName))
                .put("error", error)
                .putAny("notes", notes, note -> note);
    }

    public static JsonObject model(FittedModel model) {
        ModelSpec spec = model.spec();
        InformationCriteria criteria = model.criteria();
        return new JsonObject()
                .put("name", spec.toString())
                .put("options", spec.toOptions())
                .put("order", new double[] {spec.order(ArmaFactor.AR), spec.differences(), spec.order(ArmaFactor.MA)})
                .put("seasonal", new double[] {
                    spec.order(ArmaFactor.SAR), spec.seasonalDifferences(), spec.order(ArmaFactor.SMA)
                })
                .put("transform", spec.transform().toString())
                .putAny("regressors", spec.regressors(), Regressor::name)
                .put("method", Words.of(spec.method()))
                .put("variance", model.variance().toString())
                .put("shocks", spec.shocks().toString())
                .put("runningTotal", spec.isRunningTotal())
                .putAny("closed", spec.closures(), Closure::toString)
                .put("converged", model.converged())
                .putEach("coefficients", model.coefficients(), CommonJson::coefficient)
                .putAny("responses", Response.in(model), CommonJson::response)
                .put("effectiveObservations", model.effectiveObservations())
                .put("sigma2", model.sigma2())
                .put("logLikelihood", model.logLikelihood())
                .put("adjustedLogLikelihood", model.adjustedLogLikelihood())
                .put("aic", criteria.aic())
                .put("aicc", criteria.aicc())
                .put("bic", criteria.bic())
                .put("hannanQuinn", criteria.hannanQuinn())
                .putAny("warnings", model.warnings(), warning -> warning);
    }

    public static JsonObject table(Table table) {
        return new JsonObject()
                .put("id", table.id())
                .put("title", table.title())
                .putAny("guide", table.guide())
                .putEach(
                        "columns",
                        table.columns(),
                        column -> new JsonObject().put("key", column.key()).put("label", column.label()))
                .putEach("rows", table.rows(), cells -> {
                    JsonObject row = new JsonObject();
                    for (int i = 0; i < cells.size(); i++) {
                        row.put(table.columns().get(i).key(), cells.get(i));
                    }
                    return row;
                });
    }

    public static JsonObject chart(Chart chart) {
        int origin = chart.isOverTime() ? 1 : 0;
        return new JsonObject()
                .put("id", chart.id())
                .put("title", chart.title())
                .putAny("guide", chart.guide())
                .putAny("xLabel", chart.xLabel())
                .putAny("yLabel", chart.yLabel())
                .put("overTime", chart.isOverTime())
                .putEach("layers", chart.layers(), layer -> layer(layer, origin))
                .putAny(
                        "markers",
                        chart.markers(),
                        marker -> new JsonObject().put("x", marker.x() + origin).put("label", marker.label()));
    }

    private static JsonObject versioned() {
        return new JsonObject().put("schemaVersion", SCHEMA_VERSION);
    }

    private static JsonObject series(TimeSeries series) {
        Optional<Timeline> dates = series.timeline();
        return new JsonObject()
                .put("name", series.name())
                .put("n", series.length())
                .put("missing", series.length() - series.asRecorded().observedCount())
                .put("period", series.period())
                .put("frequency", dates.map(timeline -> Words.of(timeline.frequency())))
                .put("start", dates.map(timeline -> timeline.label(0)))
                .put("end", dates.map(timeline -> timeline.label(series.length() - 1)));
    }

    private static JsonObject coefficient(Coefficient coefficient) {
        return new JsonObject()
                .put("name", coefficient.name())
                .put("estimate", coefficient.estimate())
                .put("standardError", coefficient.standardError())
                .put("tValue", coefficient.tValue())
                .put("origin", Words.of(coefficient.origin()));
    }

    private static JsonObject response(Response response) {
        return new JsonObject()
                .put("regressor", response.function().name())
                .put("delay", response.function().firstLag())
                .put("decay", response.decay())
                .put("longRun", response.longRun().estimate())
                .put("longRunLower95", response.lower(Responses.COVERAGE))
                .put("longRunUpper95", response.upper(Responses.COVERAGE))
                .put(
                        "effects",
                        IntStream.range(0, Responses.length(response))
                                .mapToDouble(lag -> response.effect(lag).estimate())
                                .toArray());
    }

    private static JsonObject layer(Layer layer, int origin) {
        JsonObject json = new JsonObject()
                .put("kind", Words.of(layer.kind()))
                .put("name", layer.name())
                .put("x", Arrays.stream(layer.x()).map(x -> x + origin).toArray());
        return layer.kind() == Layer.Kind.BAND
                ? json.put("lower", layer.y()).put("upper", layer.upper())
                : json.put("y", layer.y());
    }
}

package dev.residua.report.json;

import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Words;
import dev.residua.report.effects.Effect;
import dev.residua.report.effects.Effects;
import dev.residua.report.effects.Size;

/** The JSON of what a model says about its data. */
final class EffectsJson {
    private EffectsJson() {}

    static void addTo(JsonObject report, FittedModel model) {
        Effects effects = Effects.of(model);
        report.putEach("effects", effects.all(), effect -> effect(effect, model.series()))
                .putAny("effectNotes", effects.notes(), note -> note);
    }

    private static JsonObject effect(Effect effect, TimeSeries series) {
        Size size = effect.size();
        JsonObject json = new JsonObject()
                .put("topic", Words.of(effect.topic()))
                .put("text", effect.sentence())
                .put("estimate", size.value())
                .put("lower95", size.lower())
                .put("upper95", size.upper())
                .put("unit", Words.of(size.unit()))
                .putAny("regressors", effect.regressors(), name -> name);
        effect.index()
                .ifPresent(index -> json.put("index", index + 1)
                        .put("time", series.timeline().map(dates -> dates.label(index))));
        return json;
    }
}

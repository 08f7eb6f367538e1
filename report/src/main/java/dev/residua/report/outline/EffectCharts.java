package dev.residua.report.outline;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Response;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What each regressor adds to the series over time. Outliers share a chart, as do the parts of one effect. */
final class EffectCharts {
    private static final int MOST_CHARTS = 24;

    private EffectCharts() {}

    static List<Block> of(FittedModel model) {
        Map<String, List<Regressor>> groups = model.spec().regressors().stream()
                .collect(Collectors.groupingBy(EffectCharts::group, LinkedHashMap::new, Collectors.toList()));
        List<Block> blocks = new ArrayList<>();
        groups.forEach((group, members) -> {
            if (blocks.size() < MOST_CHARTS) {
                String title = members.size() == 1 ? members.get(0).name() : group;
                blocks.add(new Figure(chart(model, "effect-" + (blocks.size() + 1), title, members), model.series()));
            }
        });
        for (Response response : Response.in(model)) {
            blocks.add(new Figure(Responses.chart(response, "response-" + (blocks.size() + 1)), model.series()));
        }
        if (groups.size() > MOST_CHARTS) {
            blocks.add(Block.Paragraph.aside((groups.size() - MOST_CHARTS) + " more effects are not drawn."));
        }
        return blocks;
    }

    /** A plugin's regressors are parts of one effect if they agree up to the first colon, as in {@code holidays[US:…]}. */
    private static String group(Regressor regressor) {
        return switch (regressor.kind()) {
            case OUTLIER -> "the outliers";
            case CONTRIBUTED -> regressor.name().replaceFirst(":.*", "]");
            default -> regressor.name();
        };
    }

    private static Chart chart(FittedModel model, String id, String title, List<Regressor> members) {
        TimeSeries series = model.series();
        double[] effect = new double[series.length()];
        for (Regressor regressor : members) {
            double[] own = model.effectOf(regressor);
            Arrays.setAll(effect, t -> effect[t] + own[t]);
        }
        // A transfer function's effect is followed only from the first observation on.
        boolean isTransfer = members.get(0).kind() == Regressor.Kind.TRANSFER;
        for (int t = 0; isTransfer && Double.isNaN(series.value(t)); t++) {
            effect[t] = Double.NaN;
        }
        boolean transformed = !model.spec().transform().equals(Transform.none());
        return Chart.builder(id, "Effect of " + Abridged.name(title))
                .guide("What it adds to the " + (transformed ? "transformed " : "")
                        + "series. Its size and timing should be plausible.")
                .overTime("")
                .layer(Layer.line("Effect", Layer.sequence(0, effect.length), effect))
                .build();
    }
}

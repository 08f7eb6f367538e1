package dev.residua.report.outline;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The chart of a fitted transfer function. */
public final class Responses {
    public static final double COVERAGE = 0.95;

    /** The chart ends where this share of the decaying effect is left. */
    private static final double LEFT_AT_THE_END = 0.02;

    private static final int SHORTEST_TAIL = 6;
    private static final int LONGEST_TAIL = 120;

    private Responses() {}

    /** Returns how many steps, from lag 0 on, show nearly all of the response. */
    public static int length(Response response) {
        double tail = Math.log(LEFT_AT_THE_END) / Math.log(Math.abs(response.decay()));
        return response.function().lastLag() + 1 + (int) Math.max(SHORTEST_TAIL, Math.min(LONGEST_TAIL, tail));
    }

    static Chart chart(Response response, String id) {
        int length = length(response);
        double[] lags = Layer.sequence(0, length);
        IntFunction<Coefficient> banded = isPulse(response) ? response::effect : response::cumulative;
        List<Coefficient> path = IntStream.range(0, length).mapToObj(banded).toList();
        double reach = Tails.normalQuantile((1 + COVERAGE) / 2);
        Chart.Builder chart = Chart.builder(
                        id,
                        "Response to "
                                + Abridged.name(response.function().input().name()))
                .guide(
                        isPulse(response)
                                ? "The bars are the effect at each step after the event. They should die away."
                                : "The bars follow a rise of 1 for one period, and the line a rise that lasts. It should level off.")
                .axes("Steps later", "Effect")
                .layer(Layer.band("95% interval", lags, shifted(path, -reach), shifted(path, reach)))
                .layer(Layer.bars(
                        "One period",
                        lags,
                        shifted(
                                IntStream.range(0, length)
                                        .mapToObj(response::effect)
                                        .toList(),
                                0)));
        if (!isPulse(response)) {
            chart.layer(Layer.line("Lasting", lags, shifted(path, 0)));
        }
        return chart.build();
    }

    private static double[] shifted(List<Coefficient> path, double errors) {
        return path.stream()
                .mapToDouble(
                        each -> each.estimate() + errors * each.standardError().orElse(0))
                .toArray();
    }

    private static boolean isPulse(Response response) {
        Optional<OutlierType> type = response.function().input().outlierType();
        return type.isPresent() && type.get() != OutlierType.LS;
    }
}

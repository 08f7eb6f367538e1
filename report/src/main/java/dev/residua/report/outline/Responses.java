package dev.residua.report.outline;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Response;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.model.Transform;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a fitted transfer function says, in a few sentences and as a chart. */
public final class Responses {
    public static final double COVERAGE = 0.95;

    /** The chart ends where this share of the decaying effect is left. */
    private static final double LEFT_AT_THE_END = 0.02;

    private static final int SHORTEST_TAIL = 6;
    private static final int LONGEST_TAIL = 120;
    private static final int DIGITS = 3;

    private Responses() {}

    static String words(Response response, FittedModel model) {
        Transform transform = model.spec().transform();
        String series = transform.equals(Transform.none())
                ? "the series"
                : transform.equals(Transform.log()) ? "the log of the series" : "the transformed series";
        Regressor input = response.function().input();
        String size = Numbers.format(response.longRun().estimate(), DIGITS) + interval(response);
        String cause = input.kind() == Regressor.Kind.COLUMN
                ? "A lasting rise of 1 in " + Abridged.name(input.name())
                : "The " + (isPulse(response) ? "event at " : "step at ")
                        + model.series().label(input.onset(model.series()).orElseThrow());
        String total = isPulse(response)
                ? cause + " changes " + series + " by " + size + ", summed over all periods."
                : cause + " changes " + series + " by " + size + " in the long run.";
        return total + " " + timing(response);
    }

    private static String interval(Response response) {
        if (response.lower(COVERAGE).isPresent()) {
            return " (95%: " + Numbers.format(response.lower(COVERAGE).orElseThrow(), DIGITS) + " to "
                    + Numbers.format(response.upper(COVERAGE).orElseThrow(), DIGITS) + ")";
        }
        return response.longRun().standardError().isPresent() ? " (without a bound, as the decay may be 1)" : "";
    }

    private static String timing(Response response) {
        TransferFunction function = response.function();
        int delay = function.firstLag();
        String begins =
                "The effect begins " + (delay == 0 ? "at once" : "after " + delay + (delay == 1 ? " step" : " steps"));
        if (response.decay() < 0) {
            return begins + ", and changes its sign at each step as it dies away.";
        }
        if (response.decay() <= 0.5) {
            return begins + ", and what is still to come at least halves with each step after lag " + function.lastLag()
                    + ".";
        }
        return begins + ", and what is still to come after lag " + function.lastLag() + " halves every "
                + Numbers.fixed(Math.log(0.5) / Math.log(response.decay()), 1) + " steps.";
    }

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

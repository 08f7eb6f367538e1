package dev.residua.report.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Block;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextPlotTest {
    private static final double[] SCALES = {0, 1, 1e-300, 1e-9, 1e12, 1e300};

    @Property(tries = 300, seed = "1")
    void anyChartFitsTheWidthAndShowsNoNaN(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Chart.Builder chart = Chart.builder("random", "Random").marker(random.nextInt(-5, 50), "marker");
        for (int layers = random.nextInt(4); layers > 0; layers--) {
            int count = random.nextInt(1 << random.nextInt(9));
            double[] x = random.nextBoolean()
                    ? Layer.sequence(1, count)
                    : DoubleStream.of(values(random, count)).sorted().toArray();
            double[] y = DoubleStream.of(values(random, count))
                    .map(value -> random.nextInt(9) == 0 ? Double.NaN : value)
                    .toArray();
            List<Layer> kinds = List.of(
                    Layer.bars("", x, y),
                    Layer.line("", x, y),
                    Layer.points("", x, y),
                    Layer.reference("", x, y),
                    Layer.band("", x, y, values(random, count)));
            chart.layer(kinds.get(random.nextInt(kinds.size())));
        }

        List<String> rows = TextPlot.draw(new Block.Figure(chart.build(), TimeSeries.of(1, 2)), 78);

        assertThat(rows)
                .allMatch(row -> row.length() <= 78)
                .noneMatch(row -> row.contains("NaN") || row.contains("n/a"));
    }

    private static double[] values(SplittableRandom random, int count) {
        double scale = SCALES[random.nextInt(SCALES.length)];
        return random.doubles(count, -random.nextInt(2), 1)
                .map(value -> value * scale)
                .toArray();
    }
}

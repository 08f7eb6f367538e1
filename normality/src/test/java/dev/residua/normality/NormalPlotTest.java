package dev.residua.normality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NormalPlotTest {
    private final CheckResult sunspots = NormalPlot.withDefaults().run(Data.sample("sunspots"));

    @Test
    void plotsBlomsPositionsWithinLillieforssBand() {
        // R: p = ppoints(n, 3/8); z = sort(scale(x)); qnorm(p[100] + c(-1, 1) * 0.886 / sqrt(n))
        List<Layer> layers = sunspots.charts().get(0).layers();
        assertThat(layers.get(2).x()[0]).isCloseTo(-2.821183065679743, within(1e-12));
        assertThat(layers.get(2).y()[0]).isCloseTo(-1.21805480064094, within(1e-12));
        assertThat(layers.get(0).y()[99]).isCloseTo(-0.449604865169393, within(1e-12));
        assertThat(layers.get(0).upper()[99]).isCloseTo(-0.160657109406542, within(1e-12));
        assertThat(sunspots.finding()).startsWith("123 of the 261 residuals lie outside");
        assertThat(sunspots.status(0.05)).isEqualTo(Status.INFO);
    }

    @Test
    void givesRsQuartiles() {
        // R: quantile(x), and the count above the upper quartile + 1.5 * IQR(x)
        double[] row = sunspots.tables().get(0).rows().get(0).stream()
                .mapToDouble(cell -> ((Number) cell.orElseThrow()).doubleValue())
                .toArray();
        assertThat(row).containsExactly(new double[] {0, 14.5, 38.5, 66.6, 190.2, 5}, within(1e-9));
        assertThat(sunspots.charts().get(2).layers().get(2).x()).hasSize(5);
    }

    @Test
    void countsEveryResidualInTheHistogram() {
        assertThat(DoubleStream.of(sunspots.charts().get(1).layers().get(0).y()).sum())
                .isEqualTo(261);
    }

    @Test
    void thinsALongSeriesButKeepsItsExtremes() {
        CheckContext context = Data.drawn(200_000, random -> random.nextGaussian() / random.nextGaussian());
        List<Chart> charts = NormalPlot.withDefaults().run(context).charts();
        for (Layer layer :
                charts.stream().flatMap(chart -> chart.layers().stream()).toList()) {
            assertThat(layer.y().length).isLessThanOrEqualTo(1000);
            assertThat(DoubleStream.concat(DoubleStream.of(layer.y()), DoubleStream.of(layer.upper())))
                    .allMatch(Double::isFinite);
        }
        double[] sorted = context.sortedStandardized();
        double[] points = charts.get(0).layers().get(2).y();
        assertThat(points[0]).isCloseTo(sorted[0], withinPercentage(1e-3));
        assertThat(points[999]).isCloseTo(sorted[199_999], withinPercentage(1e-3));
    }
}

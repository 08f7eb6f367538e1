package dev.residua.report.text;

import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Draws any chart in a few rows of characters. A bar that leaves its band is drawn solid. */
final class TextPlot {
    private static final int ROWS = 7;
    private static final int LABEL_WIDTH = 8;
    private static final int WIDEST_STEP = 3;
    private static final int TICK_SPACING = 12;

    private final Figure figure;
    private final List<Layer> layers;
    private final double left;
    private final double right;
    private final double bottom;
    private final double top;
    private final int columns;
    private final char[][] cells;

    private TextPlot(Figure figure, int width) {
        this.figure = figure;
        this.layers = figure.chart().layers();
        var xs = layers.stream()
                .flatMapToDouble(layer -> Arrays.stream(layer.x()))
                .summaryStatistics();
        var ys = values(layers).summaryStatistics();
        left = xs.getMin();
        right = xs.getMax();
        boolean bars = layers.stream().anyMatch(layer -> layer.kind() == Layer.Kind.BARS);
        top = bars ? Math.max(ys.getMax(), -ys.getMin()) : ys.getMax();
        bottom = !bars ? ys.getMin() : ys.getMin() < 0 ? -top : 0;
        int room = width - LABEL_WIDTH - 2;
        double span = right - left;
        // Whole x values, such as lags, get the same number of columns each.
        boolean whole = left == Math.rint(left) && span == Math.rint(span) && span >= WIDEST_STEP && span < room;
        columns = whole ? 1 + ((int) span) * Math.min(bars ? WIDEST_STEP : room, (room - 1) / (int) span) : room;
        cells = new char[ROWS][columns];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, ' '));
    }

    /** Returns printable rows of at most this width; none if the chart has no data. */
    static List<String> draw(Figure figure, int width) {
        return values(figure.chart().layers()).findAny().isEmpty() ? List.of() : new TextPlot(figure, width).draw();
    }

    private static DoubleStream values(List<Layer> layers) {
        return layers.stream()
                .flatMapToDouble(layer -> DoubleStream.concat(Arrays.stream(layer.y()), Arrays.stream(layer.upper())))
                .filter(Double::isFinite);
    }

    private List<String> draw() {
        for (Layer layer : layers) {
            if (layer.kind() == Layer.Kind.BAND || layer.kind() == Layer.Kind.REFERENCE) {
                trace(layer.x(), layer.y(), '·');
                trace(layer.x(), layer.upper(), '·');
            }
        }
        for (Layer layer : layers) {
            if (layer.kind() == Layer.Kind.BARS) {
                bars(layer);
            } else if (layer.kind() == Layer.Kind.LINE) {
                trace(layer.x(), layer.y(), '•');
                points(layer, '•');
            } else if (layer.kind() == Layer.Kind.POINTS) {
                points(layer, 'o');
            }
        }
        List<String> rows = new ArrayList<>();
        for (int row = ROWS - 1; row >= 0; row--) {
            double value = (bottom * (ROWS - 1 - row) + top * row) / (ROWS - 1);
            boolean labelled = row == 0 || row == ROWS - 1 || (bottom == -top && row == ROWS / 2);
            String label = labelled ? label(row == ROWS / 2 ? 0 : value) : "";
            rows.add((Printable.padding(label, LABEL_WIDTH) + label + (labelled ? " ┤" : " │") + new String(cells[row]))
                    .stripTrailing());
        }
        rows.add(axis());
        return rows;
    }

    private static String label(double value) {
        String twoDigits = Numbers.format(value, 2);
        return twoDigits.length() <= LABEL_WIDTH
                ? twoDigits
                : String.format(Locale.ROOT, "%.0e", value).replace("e+0", "e").replace("e+", "e");
    }

    private void trace(double[] x, double[] y, char mark) {
        for (int column = 0; column < columns && y.length > 0; column++) {
            plot(column, interpolate(x, y, xAt(column)), mark);
        }
    }

    private void points(Layer layer, char mark) {
        double[] x = layer.x();
        double[] y = layer.y();
        for (int i = 0; i < x.length; i++) {
            plot(column(x[i]), y[i], mark);
        }
    }

    private void plot(int column, double y, char mark) {
        if (Double.isFinite(y)) {
            cells[(int) Math.round(height(y))][column] = mark;
        }
    }

    private void bars(Layer layer) {
        int zero = (int) Math.round(height(0));
        Arrays.fill(cells[zero], '─');
        double[] x = layer.x();
        double[] y = layer.y();
        double[] tallest = new double[columns];
        boolean[] outside = new boolean[columns];
        List<double[][]> bands = layers.stream()
                .filter(band -> band.kind() == Layer.Kind.BAND)
                .map(band -> new double[][] {band.x(), band.y(), band.upper()})
                .toList();
        for (int i = 0; i < x.length; i++) {
            int column = column(x[i]);
            if (Double.isFinite(y[i]) && Math.abs(y[i]) > Math.abs(tallest[column])) {
                double at = x[i];
                double value = y[i];
                tallest[column] = value;
                outside[column] = bands.stream()
                        .allMatch(band ->
                                value < interpolate(band[0], band[1], at) || value > interpolate(band[0], band[2], at));
            }
        }
        for (int column = 0; column < columns; column++) {
            if (tallest[column] != 0) {
                bar(column, zero, tallest[column], outside[column]);
            }
        }
    }

    private void bar(int column, int zero, double value, boolean solid) {
        // The characters of the foot, a whole cell and a half cell.
        String marks = value > 0 ? (solid ? "▀█▄" : "┴│╷") : (solid ? "▄█▀" : "┬│╵");
        int direction = value > 0 ? 1 : -1;
        long halves = Math.round(2 * Math.abs(height(value) - zero));
        cells[zero][column] = marks.charAt(0);
        for (int step = 1; 2L * step <= halves; step++) {
            cells[zero + direction * step][column] = marks.charAt(2L * step == halves ? 2 : 1);
        }
    }

    /** Labels the markers first, since they are the places that matter, then the ends and evenly between them. */
    private String axis() {
        char[] axis = new char[columns + 1];
        Arrays.fill(axis, ' ');
        figure.chart().markers().stream()
                .filter(marker -> marker.x() >= left && marker.x() <= right)
                .forEach(marker -> tick(axis, marker.x()));
        tick(axis, left);
        tick(axis, right);
        double step = Math.pow(10, Math.floor(Math.log10((right - left) * TICK_SPACING / columns))) * 5;
        if (figure.chart().markers().isEmpty() && step > 0) {
            for (int i = 0; i < columns; i++) {
                double x = (Math.ceil(left / step) + i) * step;
                if (x < right) {
                    tick(axis, x);
                }
            }
        }
        String name = Printable.of(figure.chart().xLabel());
        boolean fits = Printable.width(name) <= LABEL_WIDTH;
        String ticks = new String(axis).stripTrailing();
        return fits ? Printable.padding(name, LABEL_WIDTH) + name + " " + ticks : " ".repeat(LABEL_WIDTH + 1) + ticks;
    }

    private void tick(char[] axis, double x) {
        String label = figure.chart().isOverTime() ? figure.series().label((int) Math.round(x)) : Numbers.format(x, 3);
        int start = Math.max(1, Math.min(1 + column(x) - (label.length() - 1) / 2, axis.length - label.length()));
        int end = start + label.length();
        int clearFrom = Math.max(0, start - 2);
        if (end <= axis.length && new String(axis, clearFrom, Math.min(axis.length, end + 2) - clearFrom).isBlank()) {
            label.getChars(0, label.length(), axis, start);
        }
    }

    private int column(double x) {
        return right > left ? (int) Math.round((x - left) / (right - left) * (columns - 1)) : 0;
    }

    private double xAt(int column) {
        return Math.min(right, left + (right - left) * column / (columns - 1));
    }

    private double height(double y) {
        return top > bottom ? Math.max(0, Math.min(1, (y - bottom) / (top - bottom))) * (ROWS - 1) : 0;
    }

    private static double interpolate(double[] x, double[] y, double at) {
        int found = Arrays.binarySearch(x, at);
        if (found >= 0) {
            return y[found];
        }
        int next = -found - 1;
        return next == 0 || next == x.length
                ? Double.NaN
                : y[next - 1] + (y[next] - y[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
    }
}

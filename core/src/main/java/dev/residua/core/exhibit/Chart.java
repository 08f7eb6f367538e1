package dev.residua.core.exhibit;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;

/**
 * What a chart shows, with nothing on how it looks. Immutable.
 *
 * @since 1.0
 */
public final class Chart {
    private final String id;
    private final String title;
    private final String guide;
    private final String xLabel;
    private final String yLabel;
    private final boolean overTime;
    private final boolean featured;
    private final List<Layer> layers;
    private final List<Marker> markers;

    private Chart(Builder builder) {
        id = builder.id;
        title = builder.title;
        guide = builder.guide;
        xLabel = builder.xLabel;
        yLabel = builder.yLabel;
        overTime = builder.overTime;
        featured = builder.featured;
        layers = List.copyOf(builder.layers);
        markers = List.copyOf(builder.markers);
    }

    /** Starts a chart with an id for programs, such as {@code acf}, and a title for people. */
    public static Builder builder(String id, String title) {
        return new Builder(id, title);
    }

    /** Returns the id. */
    public String id() {
        return id;
    }

    /** Returns the title. */
    public String title() {
        return title;
    }

    /** Returns one line on what a good chart looks like; may be empty. */
    public String guide() {
        return guide;
    }

    /** Returns the label of the horizontal axis; may be empty. */
    public String xLabel() {
        return xLabel;
    }

    /** Returns the label of the vertical axis; may be empty. */
    public String yLabel() {
        return yLabel;
    }

    /** Returns whether x values are 0-based indices of the series, to be shown as its dates or positions. */
    public boolean isOverTime() {
        return overTime;
    }

    /** Returns whether the chart belongs in a short report too. */
    public boolean isFeatured() {
        return featured;
    }

    /** Returns the layers, from back to front. */
    public List<Layer> layers() {
        return layers;
    }

    /** Returns the labelled places on the horizontal axis. */
    public List<Marker> markers() {
        return markers;
    }

    /** A labelled place on the horizontal axis, such as a seasonal lag or an outlier's date. */
    public static final class Marker {
        private final double x;
        private final String label;

        private Marker(double x, String label) {
            this.x = x;
            this.label = label;
        }

        /** Returns the place. */
        public double x() {
            return x;
        }

        /** Returns the label. */
        public String label() {
            return label;
        }
    }

    /** Collects a chart's parts. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final List<Layer> layers = new ArrayList<>();
        private final List<Marker> markers = new ArrayList<>();
        private String guide = "";
        private String xLabel = "";
        private String yLabel = "";
        private boolean overTime;
        private boolean featured;

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** Says in one line what a good chart looks like. */
        public Builder guide(String guide) {
            this.guide = guide;
            return this;
        }

        /** Labels both axes. */
        public Builder axes(String xLabel, String yLabel) {
            this.xLabel = xLabel;
            this.yLabel = yLabel;
            return this;
        }

        /** Labels the vertical axis, and declares that x values are 0-based indices of the series. */
        public Builder overTime(String yLabel) {
            this.overTime = true;
            return axes("", yLabel);
        }

        /**
         * Asks for a place in short reports, where bars and their band are drawn in text. A summary's chart always gets one.
         * A check's chart gets one if the check fails and there is no model for the report to describe instead.
         */
        public Builder featured() {
            this.featured = true;
            return this;
        }

        /** Adds a layer in front of the earlier ones. */
        public Builder layer(Layer layer) {
            layers.add(layer);
            return this;
        }

        /** Labels a place on the horizontal axis. */
        public Builder marker(double x, String label) {
            checkArgument(Double.isFinite(x), "marker %s has no finite place", label);
            markers.add(new Marker(x, label));
            return this;
        }

        /** Returns the chart. */
        public Chart build() {
            return new Chart(this);
        }
    }
}

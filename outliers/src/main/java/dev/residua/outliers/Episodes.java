package dev.residua.outliers;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.outliers.Episode.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Groups a model's outliers into events. They are one event if they are adjacent, or closer together than chance would
 * put so many. The denser the outliers, the less their closeness means, so scattered ones do not form a chain.
 */
final class Episodes {
    /** Neighbours are close if their gap is at most this share of the average one. */
    private static final double CLOSE = 0.2;

    /** A looser run must be as unlikely as this among outliers at random dates. */
    private static final double UNLIKELY = 0.01;

    /** A loose run over a larger share of the series is its ordinary state, and no event. */
    private static final double LONGEST_SHARE = 0.25;

    private static final int WIDEST_GAP = 12;
    private static final int WIDEST_GAP_WITHOUT_SEASONS = 2;

    private final int outliers;
    private final double observations;
    private final int widestGap;
    private final List<Episode> found = new ArrayList<>();

    private Episodes(TimeSeries series, int outliers) {
        this.outliers = outliers;
        observations = series.observedCount();
        // Half a cycle keeps the outliers of one season apart.
        widestGap = series.period() == 1 ? WIDEST_GAP_WITHOUT_SEASONS : Math.min(WIDEST_GAP, series.period() / 2);
    }

    /** Returns the events in order of time. An outlier of a fixed size was not fitted to the series, and is left out. */
    static List<Episode> of(FittedModel model) {
        List<Patch> patches = new ArrayList<>();
        for (Regressor regressor : model.spec().regressors()) {
            if (regressor.outlierType().isPresent() && !model.spec().fixed().containsKey(regressor.name())) {
                int index = regressor.onset(model.series()).orElseThrow();
                if (index >= 0 && index < model.series().length()) {
                    patches.add(new Patch(
                            regressor, index, model.estimate(regressor.name()).orElseThrow()));
                }
            }
        }
        patches.sort(Comparator.comparingInt(Patch::index));
        Episodes episodes = new Episodes(model.series(), patches.size());
        if (!patches.isEmpty()) {
            episodes.split(patches);
        }
        return episodes.found;
    }

    /** Cuts a run at its widest gap, until each part is one event. */
    private void split(List<Patch> run) {
        int gap = 0;
        int cut = 0;
        for (int i = 1; i < run.size(); i++) {
            if (run.get(i).index() - run.get(i - 1).index() > gap) {
                gap = run.get(i).index() - run.get(i - 1).index();
                cut = i;
            }
        }
        Episode whole = new Episode(List.copyOf(run));
        boolean close = gap <= CLOSE * observations / outliers;
        if (gap <= 1 || (gap <= widestGap && (close || isConcentrated(whole)))) {
            found.add(whole);
        } else {
            split(run.subList(0, cut));
            split(run.subList(cut, run.size()));
        }
    }

    /** Bounds the chance that any outlier is followed so soon by so many others. */
    private boolean isConcentrated(Episode run) {
        double share = (run.last() - run.first() + 1) / observations;
        return share <= LONGEST_SHARE
                && outliers
                                * Recurrence.binomialTail(
                                        outliers - 1, share, run.patches().size() - 1)
                        <= UNLIKELY;
    }
}

package dev.residua.report.batch;

import dev.residua.core.Diagnosis;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.batch.Shared.Member;
import dev.residua.report.document.Badge;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Entry;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Tone;
import dev.residua.report.json.JsonObject;
import dev.residua.report.subject.Subject;
import dev.residua.report.subject.SummarySubject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects what the series of a batch have in common: outliers at one date, or one cause of failure. */
public final class SharedFindings {
    /** A model may hold an outlier only because the user named it, so it counts only if the data bear it out. */
    private static final double SMALLEST_T = 3;

    private static final int MOST_OF_A_KIND = 5;
    private static final int MOST_NAMED = 4;

    private final SharedDates dates = new SharedDates();
    private final SharedCauses causes = new SharedCauses();
    private int count;

    public void add(Subject subject) {
        if (subject instanceof SummarySubject result) {
            Summary summary = result.summary();
            Member member = new Member(count, summary.series().name());
            if (summary.concern().isPresent()) {
                addMarkedValues(member, summary);
            } else {
                causes.add(member, summary);
                summary.model().ifPresent(model -> addOutliers(member, model.series(), outliersIn(model)));
            }
        }
        Subjects.diagnosis(subject).ifPresent(this::add);
        count++;
    }

    private void add(Diagnosis diagnosis) {
        Member member = new Member(count, diagnosis.series().name());
        causes.add(member, diagnosis);
        if (diagnosis.backtests().isEmpty()) {
            Set<Integer> outliers =
                    diagnosis.model().map(SharedFindings::outliersIn).orElseGet(TreeSet::new);
            diagnosis.outliers().forEach(outlier -> outliers.add(outlier.index()));
            addOutliers(member, diagnosis.series(), outliers);
        }
    }

    private static Set<Integer> outliersIn(FittedModel model) {
        return model.spec().regressors().stream()
                .filter(regressor -> regressor.outlierType().isPresent())
                .filter(regressor -> regressor.coefficientNames(model.series()).stream()
                        .flatMap(name -> model.coefficient(name).stream())
                        .anyMatch(coefficient -> Math.abs(coefficient.tValue().orElse(0)) >= SMALLEST_T))
                .flatMap(regressor -> regressor.onset(model.series()).stream().boxed())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void addOutliers(Member member, TimeSeries series, Set<Integer> outliers) {
        outliers.removeIf(index -> index < 0 || index >= series.length());
        double rate = (double) outliers.size() / series.observedCount();
        series.timeline().ifPresent(timeline -> dates.add(member, timeline, 0, series.length(), outliers, rate));
    }

    /**
     * A summary that judges new values draws their limits as a band, and marks those outside it as points. There may be
     * only one such value, so the chance of a mark is taken from the false alarm rate, and not from the series.
     */
    private void addMarkedValues(Member member, Summary summary) {
        Optional<Chart> chart =
                summary.charts().stream().filter(Chart::isOverTime).findFirst();
        List<Integer> judged = indices(chart, Layer.Kind.BAND);
        if (summary.values().get("alpha") instanceof Double alpha && !judged.isEmpty()) {
            int from = judged.get(0);
            int to = judged.get(judged.size() - 1) + 1;
            List<Integer> marked = indices(chart, Layer.Kind.POINTS).stream()
                    .filter(index -> index >= from && index < to)
                    .toList();
            summary.series().timeline().ifPresent(timeline -> dates.add(member, timeline, from, to, marked, alpha));
        }
    }

    private static List<Integer> indices(Optional<Chart> chart, Layer.Kind kind) {
        return chart.stream()
                .flatMap(each -> each.layers().stream())
                .filter(layer -> layer.kind() == kind)
                .flatMap(layer -> Arrays.stream(layer.x()).mapToObj(x -> (int) Math.round(x)))
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the dates and then the causes, each with the most widely shared first. */
    private List<Shared> mostShared(int limit) {
        return Stream.of(dates.find(), causes.find())
                .flatMap(found -> found.stream()
                        .sorted(Comparator.comparingInt(
                                shared -> -shared.members().size()))
                        .limit(limit))
                .toList();
    }

    List<Shared> shown() {
        return mostShared(MOST_OF_A_KIND);
    }

    Section section() {
        List<Shared> shown = shown();
        List<Block> blocks = new ArrayList<>();
        for (Shared shared : shown) {
            Badge rank = new Badge(blocks.size() + 1 + ".", Tone.PLAIN);
            blocks.add(Entry.of(rank, shared.label(), shared.text() + " " + names(shared)));
        }
        int more = mostShared(Integer.MAX_VALUE).size() - shown.size();
        if (!shown.isEmpty()) {
            blocks.add(Paragraph.aside("A finding is listed only if more series have it than chance would explain."
                    + (more == 0 ? "" : " The list leaves out " + more + " that fewer series share.")));
        }
        return new Section("What the series share", blocks);
    }

    private static String names(Shared shared) {
        List<String> names =
                shared.members().stream().limit(MOST_NAMED).map(Member::name).toList();
        return (shared.members().size() > MOST_NAMED ? "The series include " : "The series are ")
                + String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1) + ".";
    }

    /** Adds the field {@code shared} to the object that sums up a batch. */
    public JsonObject addTo(JsonObject summary) {
        return summary.putEach(
                "shared",
                mostShared(Integer.MAX_VALUE),
                shared -> new JsonObject()
                        .put("kind", shared.kind())
                        .put("key", shared.key())
                        .put("text", shared.text())
                        .put("byChance", shared.byChance())
                        .putEach("series", shared.members(), Member::name));
    }
}

package dev.residua.report.outline;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.report.document.Words;
import java.util.List;
import java.util.stream.Stream;

/** Shortens a model for a heading, and a regressor's name for a table. The options and the JSON keep them whole. */
public final class Abridged {
    private static final int LONGEST_NAME = 48;
    private static final int LONGEST_MODEL = 74;

    private Abridged() {}

    /** Where a model would not fit a line, its outliers are only counted, and if need be all its regressors. */
    public static String model(ModelSpec spec) {
        List<Regressor> outliers = spec.regressors().stream()
                .filter(each -> each.kind() == Regressor.Kind.OUTLIER)
                .toList();
        return Stream.of(counting(spec, List.of(), ""), counting(spec, outliers, "outlier"))
                .filter(text -> text.length() <= LONGEST_MODEL)
                .findFirst()
                .orElseGet(() -> counting(spec, spec.regressors(), "regressor"));
    }

    private static String counting(ModelSpec spec, List<Regressor> counted, String noun) {
        ModelSpec shown = spec;
        for (Regressor regressor : counted) {
            shown = shown.minus(regressor);
        }
        String text = shown.toString();
        for (Regressor regressor : shown.regressors()) {
            text = text.replace(regressor.name(), name(regressor.name()));
        }
        return counted.isEmpty() ? text : text + " with " + Words.count(counted.size(), noun);
    }

    /** Keeps both ends of a long name, such as that of an event with many dates, since coefficients differ at the end. */
    public static String name(String name) {
        int length = name.codePointCount(0, name.length());
        if (length <= LONGEST_NAME) {
            return name;
        }
        return name.substring(0, name.offsetByCodePoints(0, 3 * LONGEST_NAME / 4)) + "…"
                + name.substring(name.offsetByCodePoints(0, length - LONGEST_NAME / 4 + 1));
    }
}

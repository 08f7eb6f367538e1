package dev.residua.report.outline;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.List;

/** Shortens a model for a heading, and a regressor's name for a table. The options and the JSON keep them whole. */
public final class Abridged {
    private static final int LONGEST_NAME = 48;
    private static final int MOST_OUTLIERS_NAMED = 8;

    private Abridged() {}

    public static String model(ModelSpec spec) {
        List<Regressor> outliers = spec.regressors().stream()
                .filter(each -> each.kind() == Regressor.Kind.OUTLIER)
                .toList();
        ModelSpec shown = spec;
        boolean counted = outliers.size() > MOST_OUTLIERS_NAMED;
        if (counted) {
            for (Regressor outlier : outliers) {
                shown = shown.minus(outlier);
            }
        }
        String text = shown.toString();
        for (Regressor regressor : shown.regressors()) {
            text = text.replace(regressor.name(), name(regressor.name()));
        }
        return counted ? text + " with " + outliers.size() + " outliers" : text;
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

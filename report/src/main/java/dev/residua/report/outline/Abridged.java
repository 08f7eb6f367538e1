package dev.residua.report.outline;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.List;

/** Shortens long names and lists for headings and tables. The options and the JSON keep them whole. */
final class Abridged {
    private static final int LONGEST_NAME = 44;
    private static final int MOST_OUTLIERS_NAMED = 8;

    private Abridged() {}

    /** Cuts what a plugin's regressor has between its brackets, such as an event's many dates. */
    static String name(String name) {
        int close = name.lastIndexOf(']');
        return close > LONGEST_NAME && name.indexOf('[') < LONGEST_NAME && name.codePointCount(0, close) > LONGEST_NAME
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…" + name.substring(close)
                : name;
    }

    /** Counts a long list of outliers, which the table of coefficients names. */
    static String model(ModelSpec spec) {
        List<Regressor> outliers = spec.regressors().stream()
                .filter(each -> each.kind() == Regressor.Kind.OUTLIER)
                .toList();
        ModelSpec shown = spec;
        for (int i = 0; outliers.size() > MOST_OUTLIERS_NAMED && i < outliers.size(); i++) {
            shown = shown.minus(outliers.get(i));
        }
        String text = shown.toString();
        for (Regressor regressor : shown.regressors()) {
            text = text.replace(regressor.name(), name(regressor.name()));
        }
        return shown.equals(spec) ? text : text + " and " + outliers.size() + " outliers";
    }
}

package dev.residua.overfitting.terms;

import dev.residua.core.exhibit.Table;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Regressors that are tested together. */
public record RegressorGroup(String name, List<Regressor> members, Regression.FTest test) {
    /** Returns a group for each regressor, and one for the outliers, the calendar and the columns as wholes. */
    public static List<RegressorGroup> of(Regression regression, ModelSpec spec) {
        Map<String, List<Regressor>> groups = new LinkedHashMap<>();
        Map<String, List<Regressor>> wholes = new LinkedHashMap<>();
        for (Regressor regressor : spec.regressors()) {
            if (regressor.kind() != Regressor.Kind.OUTLIER) {
                groups.put(regressor.name(), List.of(regressor));
            }
            wholes.computeIfAbsent(whole(regressor), name -> new ArrayList<>()).add(regressor);
        }
        wholes.forEach((name, members) ->
                groups.putIfAbsent(members.size() > 1 ? name : members.get(0).name(), members));
        return groups.entrySet().stream()
                .map(group -> new RegressorGroup(
                        group.getKey(), group.getValue(), regression.dropping(group.getValue(), List.of())))
                .filter(group -> group.test.isDefined())
                .toList();
    }

    private static String whole(Regressor regressor) {
        return switch (regressor.kind()) {
            case TRADING_DAY, LEAP_YEAR, EASTER -> "all calendar effects";
            case OUTLIER -> "all outliers";
            case COLUMN -> "all columns";
            default -> regressor.name();
        };
    }

    public static Table.Builder withColumns(Table.Builder table) {
        return table.guide("A group that the model needs has a small p-value.")
                .column("group", "Group")
                .column("f", "F")
                .column("df", "df")
                .column("denominatorDf", "Denom. df")
                .column("pValue", "p")
                .column("chiSquared", "χ²")
                .column("chiSquaredPValue", "p of χ²");
    }

    public List<Object> cells() {
        return List.of(
                name,
                test.statistic(),
                test.numerator(),
                test.denominator(),
                test.pValue(),
                test.chiSquared(),
                Tails.chiSquared(test.chiSquared(), test.numerator()));
    }
}

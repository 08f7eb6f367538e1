package dev.residua.overfitting.comparison;

import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import java.util.ArrayList;
import java.util.List;

/** Splits models into the groups within which AICC compares. */
public final class Peers {
    private Peers() {}

    /** Keeps the order of the models. */
    public static List<List<FittedModel>> groups(List<FittedModel> models) {
        List<List<FittedModel>> groups = new ArrayList<>();
        for (FittedModel model : models) {
            groups.stream()
                    .filter(group -> Comparability.obstacle(group.get(0), model).isEmpty())
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(model), () -> groups.add(new ArrayList<>(List.of(model))));
        }
        return groups;
    }
}

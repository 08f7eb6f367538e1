package dev.residua.heteroscedasticity;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.model.Transform;
import java.util.List;

/** The powers that people can interpret, and the remedy of moving to one. */
final class Ladder {
    static final List<Transform> STEPS =
            List.of(Transform.none(), Transform.sqrt(), Transform.log(), Transform.boxCox(-1));

    private Ladder() {}

    static String name(Transform step) {
        if (step.power() == 1) {
            return "untransformed values";
        }
        return step.power() > 0 ? "square roots" : step.power() == 0 ? "logarithms" : "reciprocals";
    }

    /** Returns the advice to change the transform, with the changed model where there is one. */
    static Remedy remedy(Transform step, String reason, CheckContext context) {
        Remedy remedy = Remedy.of(Cause.TRANSFORM, "Model the " + name(step) + ", as " + reason + ".");
        return context.model()
                .filter(model -> !fixesRegression(model))
                .map(model -> remedy.withModel(model.spec().withTransform(step)))
                .orElse(remedy);
    }

    /** Returns whether a mean or regression coefficient is held at a value that has a meaning on one scale only. */
    static boolean fixesRegression(FittedModel model) {
        List<String> names = model.spec().coefficientNames(model.series());
        return names.subList(model.process().coefficientCount(), names.size()).stream()
                .filter(name -> !TransferFunction.isDecay(name))
                .anyMatch(name -> model.spec().fixed().getOrDefault(name, 0.0) != 0);
    }
}

package dev.residua.report.effects;

import dev.residua.core.math.Tails;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.Regressor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Coefficients that say little one by one, such as Fourier terms, and that a short table shows as one row.
 *
 * @param rows the names of the coefficients, with any that the others imply
 * @param terms the number of coefficients, without those that are implied
 * @param pValue that of Wald's test that all are zero
 */
public record CoefficientGroup(String name, List<String> rows, int terms, OptionalDouble pValue) {
    private static final int FEWEST = 2;

    /** A few outliers, categories or lags are worth a row each. */
    private static final int FEWEST_OF_NAMED = 5;

    public static List<CoefficientGroup> in(FittedModel model) {
        Map<String, List<Term>> byName = new LinkedHashMap<>();
        for (Regressor regressor : model.spec().regressors()) {
            Term term = new Term(regressor, model);
            groupOf(term)
                    .ifPresent(name -> byName.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(term));
        }
        List<CoefficientGroup> groups = new ArrayList<>();
        byName.forEach((name, terms) -> {
            List<String> own =
                    terms.stream().flatMap(term -> term.coefficients().stream()).toList();
            Term first = terms.get(0);
            boolean areNamed = first.kind() == Regressor.Kind.OUTLIER || first.kind() == Regressor.Kind.COLUMN;
            if (own.size() >= (areNamed ? FEWEST_OF_NAMED : FEWEST)) {
                // Outliers are found by their size, so a test of them would mean nothing.
                OptionalDouble p = first.kind() == Regressor.Kind.OUTLIER ? OptionalDouble.empty() : wald(model, own);
                String title = terms.size() == 1 ? first.regressor().name() : name;
                groups.add(new CoefficientGroup(title, withImplied(model, own), own.size(), p));
            }
        });
        List<String> skipped = skippedLags(model);
        if (skipped.size() >= FEWEST_OF_NAMED) {
            groups.add(new CoefficientGroup("lags fixed at 0", skipped, skipped.size(), OptionalDouble.empty()));
        }
        return groups;
    }

    /** A model reaches one distant lag by fixing all those before it at zero. */
    private static List<String> skippedLags(FittedModel model) {
        return model.coefficients().stream()
                .filter(each -> each.origin() == Coefficient.Origin.FIXED && each.estimate() == 0)
                .map(Coefficient::name)
                .filter(name -> name.matches("s?(ar|ma)\\d+"))
                .toList();
    }

    /** A plugin's occasions are grouped by their keyword, so that all holidays share a row. */
    private static Optional<String> groupOf(Term term) {
        String name = term.regressor().name();
        return switch (term.kind()) {
            case OUTLIER -> Optional.of("outliers (all)");
            case TRANSFER -> Optional.empty();
            case CONTRIBUTED ->
                Optional.of(term.is(Meaning.Shape.OCCASION) ? name.substring(0, name.indexOf('[')) + " (all)" : name);
            default -> Optional.of(name);
        };
    }

    /** A model lists an implied coefficient right after those that imply it. */
    private static List<String> withImplied(FittedModel model, List<String> own) {
        List<String> rows = new ArrayList<>();
        boolean followsOwn = false;
        for (Coefficient coefficient : model.coefficients()) {
            followsOwn = own.contains(coefficient.name())
                    || (followsOwn && coefficient.origin() == Coefficient.Origin.DERIVED);
            if (followsOwn) {
                rows.add(coefficient.name());
            }
        }
        return rows;
    }

    /** Sums the squares of the estimates once Cholesky's factor of their covariance has made them independent. */
    private static OptionalDouble wald(FittedModel model, List<String> own) {
        List<String> free =
                own.stream().filter(model.freeCoefficientNames()::contains).toList();
        double[][] factor = new double[free.size()][free.size()];
        double[] independent = new double[free.size()];
        double statistic = 0;
        for (int i = 0; i < free.size(); i++) {
            double rest = model.estimate(free.get(i)).orElseThrow();
            for (int j = 0; j <= i; j++) {
                double entry = model.covariance(free.get(i), free.get(j)).orElse(Double.NaN);
                for (int k = 0; k < j; k++) {
                    entry -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = j < i ? entry / factor[j][j] : Math.sqrt(entry);
                rest -= j < i ? factor[i][j] * independent[j] : 0;
            }
            independent[i] = rest / factor[i][i];
            statistic += independent[i] * independent[i];
        }
        return free.isEmpty() || !Double.isFinite(statistic)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Tails.chiSquared(statistic, free.size()));
    }
}

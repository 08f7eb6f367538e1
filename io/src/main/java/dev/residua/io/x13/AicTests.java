package dev.residua.io.x13;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What {@code aictest} asks: whether a variable lowers AICC by more than {@code aicdiff}.
 *
 * @param aicc fits the model with these variables
 */
record AicTests(SpecFile file, Argument tests, ToDoubleFunction<List<String>> aicc, Consumer<String> notes) {
    /** The order in which X-13 tests, whatever that of {@code aictest}. It is also that of the values of {@code aicdiff}. */
    private static final List<String> FAMILIES = List.of("td.*", "lom|loq|lpyear", "easter.*", RegressionSpec.USER);

    List<String> run(List<String> stated) {
        List<String> variables = stated;
        for (String test : tests.words().stream()
                .map(this::target)
                .distinct()
                .sorted(Comparator.comparingInt(this::family))
                .toList()) {
            boolean suitsPeriod =
                    !test.matches("lom|loq") || file.series.dates().period() == (test.equals("lom") ? 12 : 4);
            if (suitsPeriod) {
                variables = test(test, variables);
            } else {
                notes.accept("aictest = " + test + " does not apply to a series of this period, so that test is"
                        + " skipped.");
            }
        }
        return variables;
    }

    /** User variables of the type {@code td} take the place of X-13's own in the test. */
    private String target(String test) {
        List<String> types = file.block("regression").words("usertype");
        if (family(test) == 1 && types.stream().anyMatch(type -> type.matches(FAMILIES.get(1)))) {
            throw file.block("regression").get("usertype").orElseThrow().unsupported();
        }
        boolean hasOwn = file.regression.variables().stream().anyMatch(word -> word.matches("td(?!stock).*"));
        return family(test) == 0 && types.contains("td") && !hasOwn ? RegressionSpec.USER : test;
    }

    private int family(String test) {
        for (int i = 0; i < FAMILIES.size(); i++) {
            if (test.matches(FAMILIES.get(i))) {
                return i;
            }
        }
        throw tests.unsupported(test);
    }

    private List<String> test(String test, List<String> variables) {
        int family = family(test);
        String pattern = family == 1 ? test + ".*" : FAMILIES.get(family);
        List<String> stated =
                variables.stream().filter(word -> word.matches(pattern)).toList();
        List<String> without =
                variables.stream().filter(word -> !stated.contains(word)).toList();
        double margin = margin(family);
        // The margin also stands between the rivals. It favours the later of td and td1coef, and the earlier Easter.
        double needed = family == 0 ? -margin : margin;
        List<String> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (List<String> rival : rivals(test, stated)) {
            double own = aicc.applyAsDouble(joined(without, rival));
            if (least - own > needed) {
                least = own;
                best = rival;
            }
        }
        boolean keeps = aicc.applyAsDouble(without) - least > margin;
        notes.accept("aictest = " + test + " kept " + (keeps ? String.join(", ", best) : "nothing") + ".");
        return keeps ? joined(without, best) : without;
    }

    private double margin(int family) {
        return file.block("regression")
                .get("aicdiff")
                .map(given -> {
                    List<String> items = given.items();
                    if (items.size() > FAMILIES.size()) {
                        throw given.fault("takes one value, or one each for td, lom, easter and user");
                    }
                    int place = items.size() == 1 ? 0 : family;
                    return place < items.size() && !items.get(place).isEmpty() ? given.number(items.get(place)) : 0;
                })
                .orElse(0.0);
    }

    /** What is stated is tested as it is, but six stock trading days are always set against one. */
    private List<List<String>> rivals(String test, List<String> stated) {
        if (stated.isEmpty()) {
            return candidates(test).stream().map(List::of).toList();
        }
        List<String> single = stated.stream()
                .map(word -> word.replace("tdstock[", "tdstock1coef["))
                .toList();
        return Stream.of(stated, single).distinct().toList();
    }

    private List<String> candidates(String test) {
        boolean isStock = file.series.isStock();
        return switch (test) {
            case "td" -> isStock ? candidates("tdstock") : List.of("td", "td1coef");
            case "tdnolpyear" -> List.of(test, "td1nolpyear");
            case "tdstock" -> List.of("tdstock[31]", "tdstock1coef[31]");
            case "tdstock1coef" -> List.of("tdstock1coef[31]");
            case "easter", "easterstock" -> {
                String kind = isStock ? "easterstock" : test;
                yield List.of(kind + "[1]", kind + "[8]", kind + "[15]");
            }
            case "td1coef", "td1nolpyear", "lom", "loq", "lpyear", RegressionSpec.USER -> List.of(test);
            default -> throw tests.unsupported(test);
        };
    }

    static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ModelSpec;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One model: its orders, if they are given, and its other terms. */
final class ModelOptions {
    private static final Pattern ORDERS = Pattern.compile("\\(? *(\\d{1,9})[ ,]+(\\d{1,9})[ ,]+(\\d{1,9}) *\\)?");

    @Option(names = "--order", paramLabel = "p,d,q", description = "AR order, differences and MA order.")
    @Nullable
    String order;

    @Option(names = "--seasonal", paramLabel = "P,D,Q", description = "The same for the seasonal part.")
    @Nullable
    String seasonal;

    @Mixin
    TermOptions terms;

    boolean hasOrders() {
        return order != null || seasonal != null;
    }

    boolean isEmpty() {
        return !hasOrders() && terms.isEmpty();
    }

    /** Orders that are not given are zero. */
    ModelSpec spec() {
        int[] regular = orders("--order", order);
        int[] cyclic = orders("--seasonal", seasonal);
        return terms.applyTo(
                ModelSpec.arima(regular[0], regular[1], regular[2]).withSeasonal(cyclic[0], cyclic[1], cyclic[2]));
    }

    private static int[] orders(String option, @Nullable String text) {
        if (text == null) {
            return new int[3];
        }
        Matcher numbers = ORDERS.matcher(text);
        if (!numbers.matches()) {
            throw new ResiduaException(option + " takes three whole numbers, like 0,1,1, not '" + text + "'"
                    + (option.equals("--seasonal") && text.split(",", -1).length == 4
                            ? "; the period goes in --period"
                            : ""));
        }
        return IntStream.rangeClosed(1, 3)
                .map(group -> Integer.parseInt(numbers.group(group)))
                .toArray();
    }
}

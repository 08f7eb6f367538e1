package dev.residua.io.x13;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Which specs and arguments are read or make no difference to the model. Anything else is refused. */
final class Vocabulary {
    private static final Set<String> FOR_ADJUSTMENT =
            Set.of("x11", "seats", "force", "slidingspans", "spectrum", "identify", "metadata");
    private static final Set<String> OUTPUT = Set.of("print", "save", "savelog", "title");
    private static final Map<String, String> ALLOWED = Map.of(
            "series",
                    "data file format start period span modelspan name missingcode missingval divpower type trimzero"
                            + " decimals precision saveprecision comptype compwt appendfcst appendbcst yr2000 spectrumstart"
                            + " diffspectrum maxspecar peakwidth spectrumtype",
            "transform", "function power adjust aicdiff data file format start mode type name precision trimzero",
            "regression", "variables user data file format start b aictest aicdiff tcrate usertype noapply centeruser",
            "arima", "model ar ma",
            "automdl", "maxorder maxdiff diff mixed checkmu",
            "outlier", "types critical span tcrate lsrun almost",
            "estimate", "exact tol maxiter outofsample",
            "check", "maxlag qtype qlimit acflimit",
            "forecast", "maxlead maxback probability lognormal",
            "history",
                    "start estimates endtable fixmdl fixreg fixx11reg fstep sadjlags trendlags target outlier outlierwin"
                            + " refresh transformfcst x11outlier additivesa");
    /** Arguments that are not read, with the values at which they change nothing. */
    private static final Map<String, String> DEFAULTS = Map.ofEntries(
            Map.entry("automdl.balanced", "no"),
            Map.entry("automdl.acceptdefault", "no"),
            Map.entry("automdl.exactdiff", "first"),
            Map.entry("automdl.hrinitial", "no"),
            Map.entry("automdl.rejectfcst", "no"),
            Map.entry("outlier.method", "addone"),
            Map.entry("estimate.fix", "none"),
            Map.entry("forecast.exclude", "0"),
            Map.entry("regression.eastermeans", "yes"),
            Map.entry("regression.chi2test", "no"),
            Map.entry("regression.testalleaster", "no"));

    private Vocabulary() {}

    static boolean isForAdjustment(String block) {
        return FOR_ADJUSTMENT.contains(block);
    }

    static void check(Map<String, Block> blocks, Consumer<String> notes) {
        List<String> passedOver = new ArrayList<>();
        for (Block block : blocks.values()) {
            String allowed = ALLOWED.get(block.name());
            if (isForAdjustment(block.name())) {
                // X-11's own Easter effect is taken out of the series before the model sees it.
                block.get("x11easter").filter(Argument::isYes).ifPresent(easter -> {
                    throw easter.unsupported();
                });
                passedOver.add(block.name());
            } else if (allowed == null) {
                throw block.fault(
                        block.name().matches("pickmdl|composite|x11regression")
                                ? "would change the model, and is not supported"
                                : "is not a spec of X-13");
            } else {
                block.arguments().values().forEach(argument -> check(argument, List.of(allowed.split(" ", -1))));
            }
        }
        if (!passedOver.isEmpty()) {
            notes.accept("passed over " + String.join(", ", passedOver) + ": only the regARIMA model is read");
        }
    }

    private static void check(Argument argument, List<String> allowed) {
        String neutral = DEFAULTS.get(argument.block() + "." + argument.name());
        if (!allowed.contains(argument.name())
                && !OUTPUT.contains(argument.name())
                && !String.join(" ", argument.words()).equals(neutral)) {
            throw argument.unsupported();
        }
    }
}

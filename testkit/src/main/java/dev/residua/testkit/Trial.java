package dev.residua.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.sessions.JqwikSession;

/** What one replicate simulates: a number of residuals, a model, and the seed of its shocks. */
record Trial(int n, TrueModel model, long seed) {
    private static final int GENERATOR_SIZE = 1000;

    /** Synchronised because jqwik keeps its generators in one store for all threads. */
    static synchronized List<Trial> draw(Setup setup, Arbitrary<TrueModel> defaultModels) {
        List<Trial> trials = new ArrayList<>();
        Runnable drawing = () -> {
            Random random = new Random(setup.seed);
            SplittableRandom seeds = new SplittableRandom(setup.seed);
            var generator = Combinators.combine(
                            Arbitraries.integers()
                                    .between(setup.shortest, setup.longest)
                                    .withDistribution(RandomDistribution.uniform()),
                            setup.model == null ? defaultModels : Arbitraries.just(setup.model))
                    .as(Map::entry)
                    .generator(GENERATOR_SIZE);
            while (trials.size() < setup.replicates) {
                var drawn = generator.next(random).value();
                trials.add(new Trial(drawn.getKey(), drawn.getValue(), seeds.nextLong()));
            }
        };
        // Generators need a session. One cannot start on a thread that runs a jqwik test, so it gets its own.
        CompletableFuture.runAsync(() -> JqwikSession.run(drawing::run), task -> new Thread(task).start())
                .join();
        return trials;
    }
}

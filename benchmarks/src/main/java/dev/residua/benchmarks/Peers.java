package dev.residua.benchmarks;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import ec.tstoolkit.modelling.arima.tramo.TramoSpecification;
import ec.tstoolkit.timeseries.simplets.TsData;
import ec.tstoolkit.timeseries.simplets.TsFrequency;
import java.util.function.ObjIntConsumer;
import jdplus.toolkit.base.api.arima.SarimaOrders;
import jdplus.toolkit.base.api.data.DoubleSeq;
import jdplus.toolkit.base.core.regarima.RegArimaModel;
import jdplus.toolkit.base.core.regsarima.RegSarimaComputer;
import jdplus.toolkit.base.core.sarima.SarimaModel;

/** The other side of each race, in the form of {@link Jobs}. A failure counts for the time that it took. */
final class Peers {
    private Peers() {}

    /** JDemetra+ 3's fit, which delivers the likelihood and the standard errors. */
    static ObjIntConsumer<double[]> jdemetra(String model, boolean severalStarts) {
        ModelSpec spec = ModelSpec.parse(model);
        SarimaOrders orders = new SarimaOrders(12);
        orders.setRegular(spec.order(ArmaFactor.AR), spec.differences(), spec.order(ArmaFactor.MA));
        orders.setSeasonal(spec.order(ArmaFactor.SAR), spec.seasonalDifferences(), spec.order(ArmaFactor.SMA));
        SarimaModel shape = SarimaModel.builder(orders).setDefault().build();
        RegSarimaComputer computer = severalStarts
                ? RegSarimaComputer.PROCESSOR
                : RegSarimaComputer.builder().build();
        return forgiving((values, month) -> {
            RegArimaModel.Builder<SarimaModel> problem = RegArimaModel.builder();
            problem.y(DoubleSeq.of(values));
            problem.arima(shape);
            computer.process(problem.build(), null);
        });
    }

    /** JDemetra+ 2's TRAMO, choosing logs, calendar effects, outliers and orders. */
    static ObjIntConsumer<double[]> tramo() {
        return forgiving((values, month) -> TramoSpecification.TRfull.build()
                .process(new TsData(TsFrequency.Monthly, month / 12, month % 12, values, true), null));
    }

    private static ObjIntConsumer<double[]> forgiving(ObjIntConsumer<double[]> job) {
        return (values, month) -> {
            try {
                job.accept(values, month);
            } catch (RuntimeException failure) {
                System.err.println("the peer failed on a series: " + failure);
            }
        };
    }
}

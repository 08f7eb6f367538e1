package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "List the values of regressors, so that another program can fit a model with them.",
        footer = "  residua regressors sales.csv --regressors td1,easter[8],LS1983-02 --horizon 12 -o columns.csv")
final class RegressorsCommand extends SeriesCommand {
    private static final int LONGEST_HORIZON = 10_000;

    @Option(
            names = "--regressors",
            paramLabel = "LIST",
            required = true,
            description = "The regressors to list," + " written as for 'residua check'.")
    List<String> names = new ArrayList<>();

    @Option(names = "--horizon", paramLabel = "H", description = "Add this many rows after the series (default: 0).")
    int horizon;

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        if (horizon < 0 || horizon > LONGEST_HORIZON) {
            throw new ResiduaException("--horizon must be from 0 to " + LONGEST_HORIZON + ", not " + horizon);
        }
        for (Regressor regressor : regressors(diagnostics.catalog())) {
            if (regressor.kind() == Regressor.Kind.TRANSFER
                    || regressor.outlierType().equals(Optional.of(OutlierType.IO))) {
                throw new ResiduaException(
                        regressor + " depends on a model's coefficients, so it has no values of its own");
            }
        }
        return diagnostics;
    }

    @Override
    List<Regressor> regressors(Catalog catalog) {
        return spec(catalog).regressors();
    }

    private ModelSpec spec(Catalog catalog) {
        TermOptions terms = new TermOptions();
        terms.regressors = names;
        return terms.applyTo(ModelSpec.arima(0, 0, 0), catalog);
    }

    @Override
    Outcome analyse(TimeSeries given, Engine engine) {
        ModelSpec spec = spec(engine.diagnostics().catalog());
        TimeSeries series = spec.prepare(given);
        int length = series.length() + horizon;
        Table.Builder table = Table.builder("regressors", "Regressors").column("time", "Time");
        List<double[]> columns = new ArrayList<>();
        for (Regressor regressor : spec.regressors()) {
            for (String name : regressor.coefficientNames(series)) {
                table.column(name.equals("time") ? "time (regressor)" : name, name);
            }
            columns.addAll(List.of(regressor.columns(series, length, ArimaProcess.of(spec, series.period()))));
        }
        for (int t = 0; t < length; t++) {
            List<Object> row = new ArrayList<>(List.of(series.label(t)));
            for (double[] column : columns) {
                row.add(column[t]);
            }
            table.row(row.toArray());
        }
        return Outcome.of(
                Summary.builder("regressors", "Regressors", series)
                        .conclusion("These are the columns before any differencing.")
                        .table(table.build())
                        .build(),
                List.of());
    }
}

package dev.residua.cli.input;

import dev.residua.cli.input.ReadOptions.DateOrder;
import dev.residua.cli.input.ReadOptions.Decimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about a file once it has been surveyed.
 *
 * @param numeric the value columns, then the covariates
 * @param dateOrder null where each series has to show it by its spacing
 */
record Format(
        ReadOptions options,
        Layout layout,
        Columns columns,
        Roles roles,
        List<Integer> numeric,
        Decimal decimal,
        @Nullable DateOrder dateOrder) {}

package dev.residua.io.layout;

import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that is known about a file once it has been surveyed.
 *
 * @param numeric the value columns, then the covariates
 * @param categorical the covariates that hold words
 * @param dateOrder null if no date settles it; each series then takes the order that spaces its dates evenly
 */
public record Plan(
        ReadOptions options,
        Layout layout,
        Columns columns,
        Roles roles,
        List<Integer> numeric,
        Set<Integer> categorical,
        MissingCodes missing,
        DecimalMark decimal,
        @Nullable DateOrder dateOrder) {}

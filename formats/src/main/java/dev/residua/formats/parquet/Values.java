package dev.residua.formats.parquet;

import com.google.common.io.BaseEncoding;
import com.google.common.primitives.UnsignedLong;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** What a stored value means. A file says so with a logical type, with the older converted type, or with both. */
final class Values {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    /** More digits than any writer's decimals have. */
    private static final int MOST_DIGITS = 100;

    private Values() {}

    /** Returns what makes a cell of the reader's current value, or null if it would be neither number, time nor text. */
    static @Nullable Function<ColumnReader, Object> of(SchemaElement column, ZoneId zone) {
        LogicalType logical = column.isSetLogicalType() ? column.getLogicalType() : new LogicalType();
        String converted =
                column.isSetConverted_type() ? column.getConverted_type().name() : "";
        Type stored = column.getType();
        if (logical.isSetDECIMAL() || converted.equals("DECIMAL")) {
            return decimal(stored, logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : column.getScale());
        }
        if (logical.isSetDATE() || converted.equals("DATE")) {
            return reader -> LocalDate.ofEpochDay(reader.getInteger());
        }
        if (logical.isSetTIMESTAMP()) {
            return timestamp(unit(logical.getTIMESTAMP().getUnit()), logical.getTIMESTAMP().isAdjustedToUTC, zone);
        }
        if (converted.startsWith("TIMESTAMP_")) {
            return timestamp(unit(converted), true, zone);
        }
        if (logical.isSetTIME() || converted.startsWith("TIME_")) {
            ChronoUnit unit = logical.isSetTIME() ? unit(logical.getTIME().getUnit()) : unit(converted);
            return reader ->
                    LocalTime.MIDNIGHT.plus(stored == Type.INT32 ? reader.getInteger() : reader.getLong(), unit);
        }
        if (logical.isSetUUID()) {
            return reader ->
                    BaseEncoding.base16().lowerCase().encode(reader.getBinary().getBytes());
        }
        boolean isUnsigned =
                converted.startsWith("UINT_") || (logical.isSetINTEGER() && !logical.getINTEGER().isSigned);
        boolean isOpaque = logical.isSetBSON() || logical.isSetGEOMETRY() || logical.isSetGEOGRAPHY();
        return isOpaque ? null : plain(stored, isUnsigned, zone);
    }

    private static @Nullable Function<ColumnReader, Object> plain(Type stored, boolean isUnsigned, ZoneId zone) {
        return switch (stored) {
            case BOOLEAN -> ColumnReader::getBoolean;
            case INT32 -> isUnsigned ? reader -> Integer.toUnsignedLong(reader.getInteger()) : ColumnReader::getInteger;
            case INT64 -> isUnsigned ? reader -> UnsignedLong.fromLongBits(reader.getLong()) : ColumnReader::getLong;
            case INT96 -> reader -> julianTimestamp(reader.getBinary().toByteBuffer(), zone);
            case FLOAT -> ColumnReader::getFloat;
            case DOUBLE -> ColumnReader::getDouble;
            case BYTE_ARRAY -> reader -> reader.getBinary().toStringUsingUTF8();
            case FIXED_LEN_BYTE_ARRAY -> null;
        };
    }

    private static Function<ColumnReader, Object> decimal(Type stored, int scale) {
        if (scale < -MOST_DIGITS || scale > MOST_DIGITS) {
            throw Damage.of("a column has " + scale + " decimal places");
        }
        return switch (stored) {
            case INT32 -> reader -> BigDecimal.valueOf(reader.getInteger(), scale);
            case INT64 -> reader -> BigDecimal.valueOf(reader.getLong(), scale);
            default ->
                reader -> {
                    byte[] digits = reader.getBinary().getBytes();
                    if (digits.length > MOST_DIGITS) {
                        throw Damage.of("a decimal number takes " + digits.length + " bytes");
                    }
                    return new BigDecimal(new BigInteger(digits), scale);
                };
        };
    }

    private static Function<ColumnReader, Object> timestamp(ChronoUnit unit, boolean isInstant, ZoneId zone) {
        return reader -> onClock(Instant.EPOCH.plus(reader.getLong(), unit), isInstant ? zone : ZoneOffset.UTC);
    }

    /** Spark's and Impala's form: the nanoseconds of the day, then the Julian day. */
    private static Object julianTimestamp(ByteBuffer bytes, ZoneId zone) {
        long nanoseconds = bytes.order(ByteOrder.LITTLE_ENDIAN).getLong();
        return onClock(
                Instant.EPOCH
                        .plus(bytes.getInt() - JULIAN_DAY_OF_1970, ChronoUnit.DAYS)
                        .plusNanos(nanoseconds),
                zone);
    }

    private static Object onClock(Instant instant, ZoneId zone) {
        return zone.equals(ZoneOffset.UTC)
                ? LocalDateTime.ofInstant(instant, zone)
                : instant.atZone(zone).toOffsetDateTime();
    }

    private static ChronoUnit unit(TimeUnit unit) {
        return unit.isSetMILLIS() ? ChronoUnit.MILLIS : unit.isSetMICROS() ? ChronoUnit.MICROS : ChronoUnit.NANOS;
    }

    private static ChronoUnit unit(String convertedType) {
        return convertedType.endsWith("MILLIS") ? ChronoUnit.MILLIS : ChronoUnit.MICROS;
    }
}

import org.jspecify.annotations.NullMarked;

/** Holidays, events and long cycles, as regressors and as checks. */
@NullMarked
module dev.residua.calendar {
    requires transitive dev.residua.core;
    requires com.google.common;
    requires commons.math3;
    requires de.focus_shift.jollyday.core;
    requires org.shredzone.commons.suncalc;

    exports dev.residua.calendar;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.calendar.OmittedCycle,
            dev.residua.calendar.OmittedHolidays;
    provides dev.residua.core.model.RegressorProvider with
            dev.residua.calendar.regressors.FourierProvider,
            dev.residua.calendar.regressors.HolidaysProvider,
            dev.residua.calendar.regressors.EventProvider,
            dev.residua.calendar.regressors.DayOfMonthProvider,
            dev.residua.calendar.regressors.MonthEndProvider;
}

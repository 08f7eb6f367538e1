module org.example.tsay {
    requires dev.residua.core;

    provides dev.residua.core.check.DiagnosticCheck with
            org.example.tsay.TsayCheck,
            org.example.tsay.PaydayCheck;
    provides dev.residua.core.model.RegressorProvider with
            org.example.tsay.Paydays.Provider;
}

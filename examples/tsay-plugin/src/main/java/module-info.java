module org.example.tsay {
    requires dev.residua.core;

    provides dev.residua.core.check.DiagnosticCheck with
            org.example.tsay.TsayCheck;
}

module org.example.whiteness {
    requires dev.residua.core;
}

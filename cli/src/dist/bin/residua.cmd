@echo off
rem Starts Residua. JAVA_HOME chooses the Java runtime, and JAVA_OPTS adds options to it.
setlocal
set "RESIDUA_HOME=%~dp0.."
set "RESIDUA_JAVA=java"
if defined JAVA_HOME set "RESIDUA_JAVA=%JAVA_HOME%\bin\java"
"%RESIDUA_JAVA%" "@%RESIDUA_HOME%\lib\jvm.options" "-Dresidua.plugins=%RESIDUA_HOME%\plugins" %JAVA_OPTS% -cp "%RESIDUA_HOME%\lib\*" dev.residua.cli.Main %*
exit /b %ERRORLEVEL%

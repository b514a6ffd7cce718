@echo off
rem Runs the command line on the Java of JAVA_HOME or the PATH, and passes JAVA_OPTS to it.
setlocal EnableExtensions DisableDelayedExpansion
for %%F in ("%~dp0..") do set "LSAR_HOME=%%~fF"

set "LSAR_JAVA=java"
if defined JAVA_HOME set "LSAR_JAVA=%JAVA_HOME%\bin\java"

set LSAR_COLLECTOR="@%LSAR_HOME%\bin\collector.options"
for %%V in (JAVA_OPTS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do if defined %%V set "LSAR_COLLECTOR="

rem The JVM logs to standard output unless told otherwise.
"%LSAR_JAVA%" -Xlog:disable "-Xlog:all=warning:stderr" -XX:+DisplayVMOutputToStderr -XX:-UsePerfData %LSAR_COLLECTOR% "@%LSAR_HOME%\bin\compiler.options" %JAVA_OPTS% -jar "%LSAR_HOME%\lsar.jar" %*
set "LSAR_CODE=%ERRORLEVEL%"

rem The program itself ends with 0 or 2.
if not %LSAR_CODE%==0 if not %LSAR_CODE%==2 >&2 echo lsar: If Java did not start, install Java 17 or later, or set JAVA_HOME to its folder.
exit /b %LSAR_CODE%

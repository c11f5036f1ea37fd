@echo off
rem Runs Hepgrid. JAVA_HOME picks the JDK; HEPGRID_OPTS holds options for the JVM, such as -Xmx2g.
setlocal DisableDelayedExpansion

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if exist "%JAVA%" goto run) else (where java >nul 2>nul && goto run)
echo hepgrid: java was not found. Install JDK 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1

:run
rem A few long jobs repay the optimising compiler; the rest end before it has.
set "TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="study" set "TUNING="
if "%~1"=="synthesis" set "TUNING="
"%JAVA%" %TUNING% -XX:MaxRAMPercentage=50 -Xlog:disable -XX:-UsePerfData %HEPGRID_OPTS% -jar "%~dp0..\lib\hepgrid-cli.jar" %*
exit /b %ERRORLEVEL%

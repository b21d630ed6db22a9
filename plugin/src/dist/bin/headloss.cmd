@echo off
rem Starts headloss. JAVA_HOME chooses the Java, and HEADLOSS_OPTS adds options for it, such as -Xmx8g.
setlocal
set "JAR=%~dp0..\lib\headloss.jar"
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Java exits with 1 when it cannot start, and to a script that would read as the verdict FAIL.
"%JAVA%" %HEADLOSS_OPTS% --dry-run -jar "%JAR%" >nul 2>&1
if not "%ERRORLEVEL%"=="0" goto cannot_start

"%JAVA%" -Xlog:disable -XX:-UsePerfData -XX:MaxRAMPercentage=75 %HEADLOSS_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:cannot_start
echo headloss: Java cannot start. Install Java 17 or later or set JAVA_HOME, and check HEADLOSS_OPTS. 1>&2
exit /b 2
